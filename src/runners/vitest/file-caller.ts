// The private parts of Vitest that say which test runs and what it may write.
import { chai, type RunnerTask, type RunnerTestCase } from 'vitest';
import { usageError } from '../../core/options/errors';
import type { Caller, SnapshotCount, UpdateMode } from '../../files/runner';
import { logRecording, logUsage } from '../../files/usage-log';

interface Worker {
  filepath: string;
  current?: RunnerTask;
  config: {
    root: string;
    snapshotOptions: { updateSnapshot: UpdateMode; snapshotEnvironment?: SnapshotEnvironment };
  };
}

interface SnapshotEnvironment {
  resolvePath(testFile: string): Promise<string>;
  resolveRawPath(testFile: string, path: string): Promise<string>;
}

type Counters = Record<SnapshotCount, { increment(testId: string): void }>;

function unsupported(what: string): Error {
  return usageError(`can't read ${what} from this Vitest. Use Vitest 3.2, 4 or 5 in Node.`);
}

function worker(): Worker {
  const state = Reflect.get(globalThis, '__vitest_worker__') as Worker | undefined;
  if (state?.filepath && state.config?.root && state.config.snapshotOptions?.updateSnapshot) {
    return state;
  }
  throw unsupported('the update mode');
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

const IS_RECORDING = Symbol.for('snapsmith.isRecording');

/**
 * Logs each file that Vitest's `toMatchFileSnapshot`, or a matcher built on it, looks up. Each test
 * file that starts with this in place logs that it is recording.
 */
export function recordForReporter(): void {
  const environment = worker().config.snapshotOptions.snapshotEnvironment;
  if (!environment?.resolveRawPath) throw unsupported('the snapshot environment');
  // Without isolation this module loads once, while each test file may get a new environment.
  const owner: SnapshotEnvironment = Object.hasOwn(environment, 'resolveRawPath')
    ? environment
    : Object.getPrototypeOf(environment);
  if (Object.hasOwn(owner, IS_RECORDING)) return;
  Object.defineProperty(owner, IS_RECORDING, { value: true });
  const { resolvePath, resolveRawPath } = owner;
  // Vitest asks for the path of a test file's `.snap` file once, before its first test.
  owner.resolvePath = function (testFile) {
    logRecording({ testFile, failing: [] });
    return resolvePath.call(this, testFile);
  };
  owner.resolveRawPath = async function (testFile, path) {
    const { current } = worker();
    const file = await resolveRawPath.call(this, testFile, path);
    // The index must not change from run to run, as a guess among concurrent tests would.
    const isCertain = current?.type === 'test' && !current.concurrent;
    logUsage({ testFile, file, test: isCertain ? titlesOf(current).join(' ') : '' });
    return file;
  };
}
