// The private parts of Jest that say which test runs and what it may write.
import { usageError } from '../../core/options/errors';
import type { SnapshotCount, UpdateMode } from '../../files/runner';

interface CircusBlock {
  name: string;
  parent?: CircusBlock;
  children?: CircusBlock[];
  concurrent?: boolean;
  failing?: boolean;
  invocations?: number;
  startedAt?: number | null;
  status?: string | null;
}

interface CircusState {
  hasStarted: boolean;
  currentlyRunningTest: CircusBlock | null;
  rootDescribeBlock: CircusBlock;
}

interface SnapshotState extends Record<SnapshotCount, number> {
  _updateSnapshot?: unknown;
  _rootDir?: unknown;
  _incrementSnapshotCount?(count: SnapshotCount, test: unknown): void;
}

/** A matcher's `this`, or what `expect.getState()` returns. */
export interface JestContext {
  testPath?: string;
  snapshotState?: unknown;
  currentConcurrentTestName?(): string | undefined;
  currentTestIdentity?(): unknown;
}

export interface JestTest {
  /** The same object for as long as one test runs, its retries included. */
  identity: object;
  /** The titles of the enclosing `describe` blocks, then the test's own. */
  titles: string[];
  /** Grows with each retry. */
  attempt: number;
  /** Jest books a suppressed error on whichever test ends next, so a concurrent one must throw. */
  concurrent: boolean;
  /** Declared with `test.failing`. */
  failing: boolean;
}

function unsupported(what: string): Error {
  return usageError(
    `can't read ${what} from this Jest. Use Jest 29.7 or 30 with its default test runner, jest-circus.`,
  );
}

function snapshotStateOf(context: JestContext): SnapshotState {
  const state = context.snapshotState as SnapshotState | null | undefined;
  if (typeof state?.unmatched !== 'number') throw unsupported('the snapshot state');
  return state;
}

export function updateMode(context: JestContext): UpdateMode {
  const mode = snapshotStateOf(context)._updateSnapshot;
  if (mode === 'new' || mode === 'none' || mode === 'all') return mode;
  throw unsupported('the update mode');
}

/** The project's `rootDir`. */
export function rootFolder(context: JestContext): string {
  const root = snapshotStateOf(context)._rootDir;
  if (typeof root === 'string') return root;
  throw unsupported('the root folder');
}

/** Adds one to a figure of Jest's summary. Any `unmatched` makes the run exit 1. */
export function countSnapshot(context: JestContext, count: SnapshotCount): void {
  const state = snapshotStateOf(context);
  // Where Jest books counts by test, it takes back only those before a retry.
  if (state._incrementSnapshotCount) {
    state._incrementSnapshotCount(count, context.currentTestIdentity?.());
  } else {
    state[count]++;
  }
}

/** The test that is running, or `undefined` outside one, as in `beforeAll`. */
export function currentTest(context: JestContext): JestTest | undefined {
  const test = context.currentTestIdentity
    ? (context.currentTestIdentity() as CircusBlock | undefined)
    : findRunningTest(context);
  if (!test) return undefined;
  if (typeof test.name !== 'string' || !test.parent) throw unsupported('the current test');
  return {
    identity: test,
    titles: titlesOf(test),
    attempt: test.invocations ?? 0,
    concurrent: test.concurrent === true,
    failing: test.failing === true,
  };
}

/** The full names of this test file's `test.failing` tests. */
export function failingTests(): string[] {
  return testsIn(circusState().rootDescribeBlock)
    .filter((test) => test.failing)
    .map((test) => titlesOf(test).join(' '));
}

/** Whether hooks may still be added: Jest runs jest-circus, and no test has started. */
export function takesHooks(): boolean {
  return findCircusState()?.hasStarted === false;
}

function titlesOf(block: CircusBlock): string[] {
  return block.parent ? [...titlesOf(block.parent), block.name] : [];
}

function findRunningTest(context: JestContext): CircusBlock | undefined {
  const state = circusState();
  const name = context.currentConcurrentTestName?.();
  const running = state.currentlyRunningTest ?? undefined;
  if (name === undefined) {
    if (running && !running.concurrent) return running;
    // Jest 30.0 and 30.1 run concurrent tests beside the others, and note whichever came last.
    const isUnderWay = (test: CircusBlock): boolean =>
      !test.concurrent && !!test.startedAt && !test.status;
    return testsIn(state.rootDescribeBlock).find(isUnderWay) ?? running;
  }
  const isNamed = (test: CircusBlock): boolean => titlesOf(test).join(' ') === name;
  if (running && isNamed(running)) return running;
  return testsIn(state.rootDescribeBlock).find((test) => test.concurrent && isNamed(test));
}

function testsIn(block: CircusBlock): CircusBlock[] {
  return block.children ? block.children.flatMap(testsIn) : [block];
}

function findCircusState(): CircusState | undefined {
  return Object.getOwnPropertySymbols(globalThis)
    .filter((key) => key.description === 'JEST_STATE_SYMBOL')
    .map((key) => (globalThis as Record<symbol, CircusState | undefined>)[key])
    .find((candidate) => candidate?.rootDescribeBlock);
}

function circusState(): CircusState {
  const state = findCircusState();
  if (!state) throw unsupported('the current test');
  return state;
}
