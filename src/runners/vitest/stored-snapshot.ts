// The private parts of Vitest that hold its stored snapshots and the state of a poll.
import { usageError } from '../../core/options/errors';
import type { MatchAnswer } from '../../matchers/domain';
import { POLLED, SnapshotPoll, type PolledSnapshot } from '../../matchers/snapshot-poll';

export interface MatcherContext {
  assertion: object;
  /** A new object for each call of a matcher. */
  utils: object;
  poll?: boolean;
  error?: Error;
  snapshotState?: unknown;
  task?: { id: string; context: { onTestFinished(listener: () => void): void } };
}

interface Flags {
  _name: string;
  error?: Error;
  '_poll.fn'?: unknown;
  /** Where the file matchers keep their one snapshot. */
  [POLLED]?: PolledSnapshot;
}

export interface Probe {
  key: string;
  count: number;
  data: string | undefined;
  markAsChecked(): void;
}

export interface MatchRequest {
  testId: string;
  testName?: string;
  received: unknown;
  rawSnapshot?: { file: string; content: string | undefined };
}

export interface SnapshotState {
  testFilePath: string;
  snapshotUpdateState: string;
  unmatched: { increment(testId: string): void };
  environment: {
    resolveRawPath(testPath: string, path: string): Promise<string>;
  };
  probeExpectedSnapshot(request: object): Probe;
  match(request: MatchRequest): MatchAnswer;
  processDomainSnapshot(
    request: MatchRequest & {
      expectedSnapshot: Probe;
      matchResult?: { pass: boolean; resolved: string; expected?: string };
    },
  ): MatchAnswer;
  _snapshotFormat: object;
}

/** Vitest's `Snapshots`. A named import of it would fail to load before 4.1.4. */
export function composableMatchers<Matchers>(): Matchers | undefined {
  const vitest = (globalThis as { __vitest_index__?: { Snapshots?: Matchers } }).__vitest_index__;
  return vitest?.Snapshots;
}

export function stateOf(context: MatcherContext): SnapshotState {
  const state = context.snapshotState as Partial<SnapshotState> | undefined;
  if (!state) throw usageError('a snapshot can only be taken inside a test.');
  if (state.probeExpectedSnapshot && state.processDomainSnapshot && state._snapshotFormat) {
    return state as SnapshotState;
  }
  throw usageError("can't read the stored snapshots from this Vitest. Use Vitest 4.1.4 or 5.");
}

/** The text that `toMatchSnapshot` would store, with the registered serializers. */
export function print(state: SnapshotState, received: unknown): string {
  const State = state.constructor as new (...args: unknown[]) => SnapshotState;
  const options = { updateSnapshot: 'none', snapshotFormat: state._snapshotFormat };
  return new State('', '', null, options).match({ testId: '', testName: '', received }).actual;
}

/** Chai's flags on the assertion, where Vitest keeps the call site and the polled function. */
export function flagsOf(context: Pick<MatcherContext, 'assertion'>): Flags {
  return (context.assertion as { __flags: Flags }).__flags;
}

/** Whether Vitest leaves the polling to the matcher, which then gets no received value. */
export function pollsItself(context: MatcherContext): boolean {
  if (!context.poll) return false;
  const matcher: object = Reflect.get(context.assertion, flagsOf(context)._name);
  return Object.hasOwn(matcher, '__vitest_poll_takeover__');
}

const POLL = Symbol.for('snapsmith.poll');

type PollOwner = { [POLL]?: { poll: SnapshotPoll; attempt?: object } };

/** The poll that a matcher runs in, if any. */
export function pollOf(context: MatcherContext): SnapshotPoll | undefined {
  if (!context.poll || !context.task) return undefined;
  // Vitest makes one error for each polled assertion, and keeps it through all its attempts.
  const owner = flagsOf(context).error as PollOwner;
  if (!owner[POLL]) {
    const poll = new SnapshotPoll();
    owner[POLL] = { poll };
    // A matcher isn't told which attempt is the last.
    context.task.context.onTestFinished(() => poll.end());
  }
  const running = owner[POLL];
  if (running.attempt !== context.utils) running.poll.startAttempt();
  running.attempt = context.utils;
  return running.poll;
}

/** Makes the assertion's snapshots start over, after an attempt that gave no value. */
export function interruptPoll(assertion: object): void {
  const flags = flagsOf({ assertion });
  (flags.error as PollOwner | undefined)?.[POLL]?.poll.forget();
  flags[POLLED]?.forget();
}
