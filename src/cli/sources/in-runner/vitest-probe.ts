import { usageError } from '../../../core/options/errors';
import { host } from '../../../files/host';
import { FILE_MATCHERS, FILE_MISMATCH } from '../../file-matchers';
import { watch, type SnapshotState } from './probe';

type Vitest = typeof import('vitest');
type Method = (this: object, ...args: unknown[]) => unknown;

interface Worker {
  config: { snapshotOptions: { snapshotEnvironment: object } };
}

const GOES_ON = Symbol.for('snapsmith.doctor.goesOn');

export function probeVitest(testGlobals: object): void {
  host();
  const vitest = Reflect.get(testGlobals, '__vitest_index__') as Vitest | undefined;
  const worker = Reflect.get(testGlobals, '__vitest_worker__') as Worker | undefined;
  if (!vitest || !worker) {
    throw usageError("the doctor can't read the snapshots of this Vitest. Use Vitest 3.2, 4 or 5.");
  }
  // The state is within reach only once a test runs, and a file may skip all of its tests.
  Object.assign(worker.config.snapshotOptions.snapshotEnvironment, {
    async saveSnapshotFile() {},
    async removeSnapshotFile() {},
  });

  const expectedToFail = new Set<unknown>();
  vitest.beforeEach(({ task }) => {
    if (task.fails) expectedToFail.add(task.id);
    const { snapshotState } = vitest.expect.getState() as { snapshotState?: unknown };
    watch(snapshotState as SnapshotState, {
      project: task.file.projectName ?? '',
      file: task.file.filepath,
      expectsFailure: (request) => expectedToFail.has(request.testId),
      trims: true,
    });
    goOnAfterFileMismatches(vitest.chai);
  });
}

/** The file store has recorded such a mismatch, and the test may have more snapshots to take. */
function goOnAfterFileMismatches({ Assertion, util }: Vitest['chai']): void {
  const methods = Assertion.prototype as unknown as Record<string, Method | undefined>;
  for (const name of FILE_MATCHERS) {
    const method = methods[name];
    if (!method || GOES_ON in method) continue;
    const ignoreMismatch = (error: unknown): void => {
      if (!FILE_MISMATCH.test(String((error as Error | undefined)?.message))) throw error;
    };
    const goingOn: Method = function (...args) {
      if (util.flag(this, 'poll') || util.flag(this, 'vitest-test')?.fails) {
        return method.apply(this, args);
      }
      try {
        return (method.apply(this, args) as Promise<void> | undefined)?.catch(ignoreMismatch);
      } catch (error) {
        return ignoreMismatch(error);
      }
    };
    methods[name] = Object.assign(goingOn, { [GOES_ON]: true });
  }
}
