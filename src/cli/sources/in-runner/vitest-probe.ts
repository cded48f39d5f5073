import { unframe } from '../../../core/print/framing';
import type { RunnerTestCase } from 'vitest';
import { usageError } from '../../../core/options/errors';
import { host } from '../../../files/host';
import { WATCHER } from '../../../files/watcher';
import type { Location, Plan } from '../protocol';
import { Probe } from './probe';
import { Recorder } from './recorder';
import type { MatchResult, MatchRequest, RunnerAccess, SnapshotState } from './snapshot-state';

type Vitest = typeof import('vitest');

interface SnapshotEnvironment {
  getHeader(): string;
  readSnapshotFile(file: string): Promise<string | null>;
  /** Vitest 5 calls it if it is there, and otherwise executes the file itself. */
  readSnapshotFileData?(file: string): Promise<object | null>;
}

interface Worker {
  config: { snapshotOptions: { snapshotEnvironment: SnapshotEnvironment } };
}

interface Position {
  file: string;
  line: number;
  /** From 0. */
  column: number;
}

interface DomainRequest extends MatchRequest {
  expectedSnapshot: { data?: string };
}

interface VitestState extends SnapshotState {
  snapshotPath: string;
  _snapshotFormat?: { escapeString?: boolean };
  _inlineSnapshotStacks: Position[];
  /** These two came with Vitest 4.1.4. */
  _resolveInlineStack?(request: MatchRequest): Position;
  processDomainSnapshot?(request: DomainRequest): MatchResult;
}

export function probeVitest(testGlobals: object, { command, folder, detail }: Plan): void {
  host();
  const vitest = Reflect.get(testGlobals, '__vitest_index__') as Vitest | undefined;
  const worker = Reflect.get(testGlobals, '__vitest_worker__') as Worker | undefined;
  if (!vitest || !worker) {
    throw usageError(`${command} can't read the snapshots of this Vitest. Use Vitest 3.2, 4 or 5.`);
  }
  const environment = worker.config.snapshotOptions.snapshotEnvironment;
  // The state is within reach only once a test runs, and a file may skip all of its tests.
  Object.assign(environment, { async saveSnapshotFile() {}, async removeSnapshotFile() {} });
  readBrokenAsEmpty(environment);

  const tests = new Map<unknown, RunnerTestCase>();
  let state: VitestState;
  let origin = { project: '', file: '' };
  const runner: RunnerAccess = {
    trims: true,
    snapFile: () => ({ file: state.snapshotPath }),
    print(received) {
      const options = {
        updateSnapshot: 'none',
        snapshotFormat: state._snapshotFormat,
        snapshotEnvironment: environment,
      };
      const blank: VitestState = Reflect.construct(state.constructor, ['', '', null, options]);
      return blank.match({ testId: '', testName: '', received }).actual;
    },
    escapesStrings: () => state._snapshotFormat?.escapeString,
    testOf({ testId }) {
      const test = tests.get(testId);
      const attempt = test?.result?.retryCount ?? 0;
      return { identity: test, attempt, expectsFailure: !!test?.fails, mayRetry: mayRetry(test) };
    },
    locationOf(request, key) {
      if (request.isInline) return callOf(state, request);
      const header = key in state._snapshotData ? undefined : environment.getHeader();
      return { kind: 'snap', file: state.snapshotPath, key, header };
    },
    passesFile: ({ identity }) => identity !== undefined && !mayRetry(identity as RunnerTestCase),
  };
  const probe = new Probe(runner, new Recorder(folder, () => origin), detail);
  // In a `vm` pool this module and the matchers may each have globals of their own.
  for (const globals of [globalThis, testGlobals]) Reflect.set(globals, WATCHER, probe);

  vitest.beforeEach(({ task }) => {
    tests.set(task.id, task);
    if (state) return;
    origin = { project: task.file.projectName ?? '', file: task.file.filepath };
    state = (vitest.expect.getState() as unknown as { snapshotState: VitestState }).snapshotState;
    compareEachCallAlone(state);
    probe.watch(state);
    watchDomains(state, probe);
  });
}

/** Vitest 5 runs no test of a `.snap` file that doesn't parse, where older ones take it for empty. */
function readBrokenAsEmpty(environment: SnapshotEnvironment): void {
  environment.readSnapshotFileData ??= async (file) => {
    const text = await environment.readSnapshotFile(file);
    if (text === null) return null;
    const entries = Object.create(null);
    try {
      new Function('exports', text)(entries);
      return entries;
    } catch {
      return Object.create(null);
    }
  };
}

function mayRetry(test: RunnerTestCase | undefined): boolean {
  const retries = typeof test?.retry === 'object' ? test.retry.count : test?.retry;
  return (test?.result?.retryCount ?? 0) < (retries ?? 0);
}

/** Vitest throws where one inline snapshot gets two values, which would keep the second unseen. */
function compareEachCallAlone(state: VitestState): void {
  for (const name of ['match', 'processDomainSnapshot'] as const) {
    const method = state[name];
    if (!method) continue;
    state[name] = function (this: VitestState, request: MatchRequest) {
      this._inlineSnapshotStacks = [];
      return method.call(this, request as DomainRequest);
    };
  }
}

function watchDomains(state: VitestState, probe: Probe): void {
  const { processDomainSnapshot } = state;
  if (!processDomainSnapshot) return;
  state.processDomainSnapshot = function (request) {
    const answer = processDomainSnapshot.call(this, request);
    const stored = request.expectedSnapshot.data;
    const beyondUpdate = stored !== undefined && answer.actual === unframe(stored);
    const passes = probe.sawOwn({ ...answer, request, stored, beyondUpdate });
    return passes ? { ...answer, pass: true } : answer;
  };
}

function callOf(state: VitestState, request: MatchRequest): Location | undefined {
  const view: VitestState = Object.assign(Object.create(state), { _inlineSnapshotStacks: [] });
  try {
    const { file, line, column } =
      (request.error && view._resolveInlineStack?.(request)) || state._inlineSnapshotStacks[0]!;
    const matcher = request.assertionName;
    return { kind: 'inline', file, line, column: column + 1, matcher, isInChain: true };
  } catch {
    return undefined;
  }
}
