// The private parts of Jest through which a test that goes on is made to fail at its end.
import { expect } from '@jest/globals';
import { usageError } from '../../core/errors';
import { currentTest, type JestTest } from './internals';

interface CircusTest {
  errors: unknown[];
  startedAt: number | null;
  fn(...args: unknown[]): unknown;
}

const WAITING = Symbol.for('snapsmith.lateFailures');

export function runningTest(caller: string): JestTest {
  const test = currentTest(expect.getState());
  if (!test) throw usageError(`${caller}() can only be used inside a test.`);
  if (!Array.isArray((test.identity as CircusTest).errors)) {
    throw usageError("can't read a test's failures from this Jest. Use Jest 29.7 or 30.");
  }
  return test;
}

/** Makes `test` fail with `error` when it ends, unless the returned function is called first. */
export function failAtEnd(test: JestTest, error: Error): () => void {
  const failures = failuresOf(test);
  failures.push(error);
  return () => {
    if (failures.includes(error)) failures.splice(failures.indexOf(error), 1);
  };
}

function failuresOf({ identity, concurrent }: JestTest): unknown[] {
  const test = identity as CircusTest & { [WAITING]?: unknown[] };
  const state = expect.getState();
  // Jest hands these to whichever test ends next.
  if (!concurrent && currentTest(state)?.identity === test) return state.suppressedErrors;
  if (test.startedAt !== null) return test.errors;

  // Jest 29 starts a concurrent test ahead of its turn, and won't wait for one that has errors.
  if (!test[WAITING]) {
    const waiting: unknown[] = (test[WAITING] = []);
    const finished = test.fn;
    test.fn = () => Promise.resolve(finished()).finally(() => test.errors.unshift(...waiting));
  }
  return test[WAITING];
}
