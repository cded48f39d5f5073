import { lazy } from '../../../core/loading/lazy';
import { usageError } from '../../../core/options/errors';
import { path } from '../../../files/builtins';
import { host, withRealFs } from '../../../files/host';
import { WATCHER } from '../../../files/watcher';
import { currentTest, type JestContext, type JestTest } from '../../../runners/jest/internals';
import { PROBE_SETTINGS, type Location, type ProbeSettings } from '../protocol';
import { Probe } from './probe';
import { Recorder } from './recorder';
import type { MatchRequest, RunnerAccess, SnapshotState } from './snapshot-state';

interface JestState extends SnapshotState {
  snapshotFormat?: { escapeString?: boolean };
  _snapshotPath: string;
  _updateSnapshot: string;
  /** At the start, whether the file's header is one that `--ci` refuses. */
  _dirty: boolean;
  _inlineSnapshots: { frame: { file: string; line: number; column: number } }[];
  _addSnapshot(key: string, text: string, options: object): void;
}

type Matchers = { state: JestContext & { snapshotState?: JestState; testPath: string } };

// "at Object.throwingMatcher [as toBe]", or after `.resolves`, "at Object.toBe (expect/build/…)".
const MATCHER_FRAME = /throwingMatcher \[as ([\w$]+)\]|at Object\.([\w$]+) \(.*\bexpect[\\/]build/;

export function probeJest(): void {
  host();
  const settings: ProbeSettings = Reflect.get(globalThis, PROBE_SETTINGS);
  const { command, folder, detail, project } = settings;
  const matchers: Matchers | undefined = Reflect.get(
    globalThis,
    Symbol.for('$$jest-matchers-object'),
  );
  const state = matchers?.state.snapshotState;
  if (!matchers || !state?._snapshotData) {
    throw usageError(`${command} can't read the snapshots of this Jest. Use Jest 29.7 or 30.`);
  }
  state._updateSnapshot = 'none';
  const { save } = state;
  const usesRetries = watchRetries();
  const header = lazy(() => headerOf(state, save, folder));
  const newHeader = state._dirty ? header() : undefined;

  const runner: RunnerAccess = {
    trims: false,
    snapFile: () => ({ file: state._snapshotPath, newHeader }),
    print(received) {
      const options = { updateSnapshot: 'none', snapshotFormat: state.snapshotFormat };
      const blank: JestState = Reflect.construct(state.constructor, ['', options]);
      return blank.match({ testName: '', received }).actual;
    },
    escapesStrings: () => state.snapshotFormat?.escapeString,
    testOf(request) {
      const { identity, attempt = 0, failing = false } = runningTest(matchers.state) ?? {};
      const expectsFailure = request.testFailing ?? failing;
      return { identity, attempt, expectsFailure, mayRetry: usesRetries() };
    },
    locationOf(request, key) {
      if (request.isInline) return callOf(state, request);
      if (key in state._snapshotData) return { kind: 'snap', file: state._snapshotPath, key };
      return { kind: 'snap', file: state._snapshotPath, key, header: header() };
    },
    // A mismatch doesn't end a test in Jest.
    passesFile: () => false,
  };
  const origin = { project, file: matchers.state.testPath };
  const probe = new Probe(runner, new Recorder(folder, () => origin), detail);
  probe.watch(state);
  Reflect.set(globalThis, WATCHER, probe);
}

function runningTest(context: JestContext): JestTest | undefined {
  try {
    return currentTest(context);
  } catch {
    // Jest's older test runner has no retries, and no tests that are expected to fail.
    return undefined;
  }
}

/** Gives a function that tells whether this file has called `jest.retryTimes()`. */
function watchRetries(): () => boolean {
  const forDescribe = Symbol.for('RETRY_TIMES_SETTER');
  const set: ((options: object) => void) | undefined = Reflect.get(globalThis, forDescribe);
  let retriesDescribe = false;
  Reflect.set(globalThis, forDescribe, (options: object) => {
    retriesDescribe = true;
    set?.(options);
  });
  return () => retriesDescribe || Reflect.get(globalThis, Symbol.for('RETRY_TIMES')) > 0;
}

function viewOf(state: JestState, fields: object): JestState {
  return Object.assign(Object.create(state), { _inlineSnapshots: [] }, fields);
}

/** Jest finds the call when it queues a write, which it does here for a view of the state. */
function callOf(state: JestState, { error = new Error() }: MatchRequest): Location | undefined {
  const view = viewOf(state, {});
  try {
    view._addSnapshot('', '', { isInline: true, error });
  } catch {
    return undefined;
  }
  const { file, line, column } = view._inlineSnapshots[0]!.frame;
  const [, called, awaited] = MATCHER_FRAME.exec(error.stack ?? '') ?? [];
  return { kind: 'inline', file, line, column, matcher: called ?? awaited };
}

/** The header differs between versions, and each refuses the other's. So Jest writes a sample. */
function headerOf(state: JestState, save: JestState['save'], folder: string): string {
  const sample = path.join(folder, `sample-${process.pid}.snap`);
  return withRealFs((fs) => {
    save.call(viewOf(state, { _snapshotPath: sample, _snapshotData: { a: '' }, _dirty: true }));
    return fs.readFileSync(sample, 'utf8').split('\n')[0]!;
  });
}
