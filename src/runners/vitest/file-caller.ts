// The private parts of Vitest that say which test runs and what it may write.
import { chai, type RunnerTask, type RunnerTestCase } from 'vitest';
import { usageError } from '../../core/errors';
import type { Caller, SnapshotCount, UpdateMode } from '../../files/runner';

interface Worker {
  filepath: string;
  current?: RunnerTask;
  config: { root: string; snapshotOptions: { updateSnapshot: UpdateMode } };
}

type Counters = Record<SnapshotCount, { increment(testId: string): void }>;

function worker(): Worker {
  const state = Reflect.get(globalThis, '__vitest_worker__') as Worker | undefined;
  if (state?.filepath && state.config?.root && state.config.snapshotOptions?.updateSnapshot) {
    return state;
  }
  throw usageError("can't read the update mode from this Vitest. Use Vitest 3.2, 4 or 5 in Node.");
}

/** The test that made an assertion, where that is certain. */
export function testOf(assertion: object): RunnerTestCase | undefined {
  const task: RunnerTask | undefined = chai.util.flag(assertion, 'vitest-test');
  if (task?.type !== 'test') return undefined;
  // The global `expect` takes the test that started last, which is a guess among concurrent ones.
  return task.concurrent && Reflect.get(task.context, '_local') === false ? undefined : task;
}

function titlesOf(task: RunnerTask): string[] {
  return task.suite ? [...titlesOf(task.suite), task.name] : [task.name];
}

export function callerOf(assertion: object, snapshotState: unknown): Caller {
  const { filepath, current, config } = worker();
  const test = testOf(assertion);
  const titles = test && titlesOf(test);
  return {
    root: config.root,
    testFile: filepath,
    fileRun: test?.file ?? current?.file ?? {},
    updateMode: config.snapshotOptions.updateSnapshot,
    testName: titles?.join(' ') ?? '',
    identity: test,
    attempt: test?.result?.retryCount ?? 0,
    expectsFailure: test?.fails ?? false,
    isNot: chai.util.flag(assertion, 'negate') ?? false,
    titles() {
      if (titles) return titles;
      throw usageError(
        `a file snapshot is named after its test, and Vitest can't tell which one this is. Take it inside a test, and in a concurrent one use its own expect: test.concurrent('…', async ({ expect }) => …).`,
      );
    },
    count: (count) => (snapshotState as Counters | undefined)?.[count].increment(test?.id ?? ''),
  };
}
