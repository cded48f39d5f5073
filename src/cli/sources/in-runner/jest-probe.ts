import { usageError } from '../../../core/options/errors';
import { host } from '../../../files/host';
import { watch, type SnapshotState } from './probe';

export function probeJest(): void {
  host();
  const matchers = Reflect.get(globalThis, Symbol.for('$$jest-matchers-object')) as
    { state: { snapshotState?: SnapshotState; testPath: string } } | undefined;
  if (!matchers?.state.snapshotState) {
    throw usageError("the doctor can't read the snapshots of this Jest. Use Jest 29.7 or 30.");
  }
  watch(matchers.state.snapshotState, {
    project: Reflect.get(globalThis, '__snapsmith_project__'),
    file: matchers.state.testPath,
    expectsFailure: (request) => request.testFailing === true,
    trims: false,
  });
}
