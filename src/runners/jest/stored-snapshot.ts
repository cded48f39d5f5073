// The private parts of Jest that hold its matchers and its stored snapshots.
import { usageError } from '../../core/options/errors';
import { watcher } from '../../files/watcher';
import type { Comparison, MatchAnswer } from '../../matchers/domain';
import { withOverrides } from '../../matchers/overrides';
import type { SnapshotResult } from '../../matchers/snapshots';
import { countSnapshot, currentTest, updateMode, type JestContext } from './internals';

export interface MatcherContext extends JestContext {
  isNot?: boolean;
  error?: Error;
  dontThrow?(): void;
}

export type Matcher = (
  this: MatcherContext,
  received: unknown,
  ...rest: unknown[]
) => SnapshotResult | Promise<SnapshotResult>;

/** What Jest's snapshot matchers ask of the snapshot state. */
export interface MatchRequest {
  testName: string;
  received?: unknown;
  key?: string;
  isInline?: boolean;
  inlineSnapshot?: string;
  testFailing?: boolean;
  testIdentity?: unknown;
}

export interface SnapshotState {
  match(request: MatchRequest): MatchAnswer;
  fail(testName: string, received: unknown, key?: string, testIdentity?: unknown): string;
  snapshotFormat: object;
  _snapshotData: Record<string, string | undefined>;
  _counters: Map<string, number>;
  _uncheckedKeys: Set<string>;
}

function unsupported(what: string): Error {
  return usageError(`can't read ${what} from this Jest. Use Jest 29.7 or 30.`);
}

/** Every matcher that `expect` offers, by name. */
export function registeredMatchers(): Record<string, Matcher | undefined> {
  const globals = globalThis as Record<symbol, { matchers?: Record<string, Matcher> } | undefined>;
  const matchers = globals[Symbol.for('$$jest-matchers-object')]?.matchers;
  if (!matchers) throw unsupported('the list of matchers');
  return matchers;
}

const REAL = Symbol.for('snapsmith.realSnapshotState');

/** The test file's own snapshot state, also where a matcher was handed an intercepted one. */
function stateOf(context: MatcherContext): SnapshotState {
  const given = context.snapshotState as (SnapshotState & { [REAL]?: SnapshotState }) | undefined;
  const state = given?.[REAL] ?? given;
  if (state?._snapshotData && state._counters && state._uncheckedKeys) return state;
  throw unsupported('the stored snapshots');
}

/** The snapshot state with some methods replaced. All else reads and writes the real one. */
export function intercepted(context: MatcherContext, methods: Partial<SnapshotState>): object {
  const real = stateOf(context);
  const own = { ...methods, [REAL]: real };
  return new Proxy(real, {
    get: (state, key) => Reflect.get(Object.hasOwn(own, key) ? own : state, key),
  });
}

/** A view of the state that neither writes snapshots nor counts them. */
function silent(state: SnapshotState, fields: Partial<SnapshotState>): SnapshotState {
  const quiet = { _updateSnapshot: 'none', _incrementSnapshotCount() {} };
  return Object.assign(Object.create(state), quiet, fields);
}

/** The text that `toMatchSnapshot` would store, with the registered serializers. */
export function print(context: MatcherContext, received: unknown): string {
  const scratch = silent(stateOf(context), { _counters: new Map(), _uncheckedKeys: new Set() });
  return scratch.match({ testName: '', received, isInline: true }).actual;
}

const VERBATIM = { plugins: [{ test: () => true, serialize: (text: string) => text }] };

/** The next snapshot of a test, whether in the `.snap` file or inline. */
export class StoredSnapshot {
  readonly key: string;
  readonly text: string | undefined;
  /** A `test.failing` compares, but neither counts nor writes. */
  private readonly expectsFailure: boolean;

  constructor(
    private readonly context: MatcherContext,
    private readonly request: MatchRequest,
  ) {
    const state = stateOf(context);
    this.expectsFailure = currentTest(context)?.failing ?? false;
    // An entry that an inline snapshot has replaced must still be reported as obsolete.
    const view = silent(state, request.isInline ? { _uncheckedKeys: new Set() } : {});
    this.key = view.fail(request.testName, undefined, undefined, request.testIdentity);
    this.text = request.isInline ? request.inlineSnapshot : state._snapshotData[this.key];
  }

  /** Whether a snapshot is stored, differs, and will stay as it is. */
  differs({ pass, beyondUpdate }: Comparison): boolean {
    if (pass || this.text === undefined) return false;
    return beyondUpdate || this.expectsFailure || updateMode(this.context) !== 'all';
  }

  answer(comparison: Comparison): MatchAnswer {
    const { pass, actual, expected } = comparison;
    watcher()?.sawOwn({ ...comparison, request: this.request, key: this.key, stored: this.text });
    const count = Number(this.key.slice(this.key.lastIndexOf(' ')));
    return { pass, actual, expected, key: this.key, count };
  }

  count(outcome: 'matched' | 'unmatched'): void {
    if (!this.expectsFailure) countSnapshot(this.context, outcome);
  }

  /** Counts the outcome, and has Jest write the text where the update mode asks for it. */
  record(comparison: Comparison): MatchAnswer {
    if (comparison.pass || this.expectsFailure || this.differs(comparison)) {
      this.count(comparison.pass ? 'matched' : 'unmatched');
      return this.answer(comparison);
    }
    const state = stateOf(this.context);
    const request = {
      ...this.request,
      testFailing: false,
      key: this.key,
      received: comparison.actual,
    };
    // The number is taken already, and no serializer may touch the text.
    const overrides = { _counters: new Map(), snapshotFormat: VERBATIM };
    const { pass } = withOverrides(state, overrides, () => state.match(request));
    return this.answer({ ...comparison, pass });
  }
}
