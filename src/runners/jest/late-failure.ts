// The private parts of Jest through which a test that goes on is made to fail at its end.
import { expect } from '@jest/globals';
import { usageError } from '../../core/options/errors';
import { currentTest, type JestTest } from './internals';

const LATE = Symbol.for('snapsmith.lateFailures');

interface CircusTest {
  errors: unknown[];
  invocations: number;
  status: string | null;
  [LATE]?: LateFailures;
}

/** The failures that one attempt at a test reports when it ends. */
export class LateFailures {
  private readonly waiting = new Set<Error>();
  private endedAttempt?: number;

  private constructor(
    private readonly test: CircusTest,
    /** Declared with `test.failing`. */
    readonly expected: boolean,
    /** Jest 29 retries a concurrent test by looking at the outcome of its one run again. */
    private readonly runsOnce: boolean,
  ) {}

  static ofRunningTest(caller: string): LateFailures {
    const state = expect.getState();
    const running = currentTest(state);
    if (!running) throw usageError(`${caller}() can only be used inside a test.`);
    const test = running.identity as CircusTest;
    if (!Array.isArray(test.errors) || test.status === undefined) {
      throw usageError("can't read a test's failures from this Jest. Use Jest 29.7 or 30.");
    }
    const known = test[LATE];
    if (known && (!known.hasEnded || known.endedAttempt === test.invocations)) return known;

    const runsOnce = running.concurrent && !('testFailing' in state);
    const failures = (test[LATE] = new LateFailures(test, running.failing, runsOnce));
    if (isOver(running)) failures.end();
    else onEnd(test, () => failures.end());
    return failures;
  }

  get hasEnded(): boolean {
    return this.endedAttempt !== undefined;
  }

  /** After the end it goes straight to the test, unless a retry has begun. */
  add(error: Error): void {
    if (!this.hasEnded) this.waiting.add(error);
    else if (this.endedAttempt === this.test.invocations) this.test.errors.push(error);
  }

  /** Takes a failure back, unless the test has ended with it. */
  withdraw(error: Error): void {
    if (!this.hasEnded) this.waiting.delete(error);
  }

  private end(): void {
    if (this.hasEnded && !this.runsOnce) return;
    this.test.errors.unshift(...this.waiting);
    this.endedAttempt = this.test.invocations;
  }
}

/** A timer can outlive its test. The status alone won't tell: it stays `done` in a retry. */
function isOver({ identity, concurrent, attempt }: JestTest): boolean {
  if ((identity as CircusTest).status !== 'done') return false;
  return concurrent ? attempt === 1 : currentTest({})?.identity !== identity;
}

/**
 * Jest sets the status before it reads the errors for a report or a retry. An error added sooner
 * would make it skip the test's body, and a suppressed one goes to whichever test ends next.
 */
function onEnd(test: CircusTest, listener: () => void): void {
  let { status } = test;
  Object.defineProperty(test, 'status', {
    get: () => status,
    set(next: string) {
      status = next;
      if (next === 'done') listener();
    },
  });
}
