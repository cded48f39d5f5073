import { usageError } from '../../core/options/errors';
import { aFunction, aString, checkArgument, checkOptions } from '../../core/options/checks';
import { SnapshotPoll } from '../../matchers/snapshot-poll';
import type { SnapshotResult } from '../../matchers/snapshots';
import {
  callMatcher,
  failureAt,
  matcherChain,
  unawaited,
  withOrigin,
  type MatcherCall,
} from './call-matcher';
import { LateFailures } from './late-failure';
import { polledContext } from './polled-context';
import { retry, timersAreFake, type Timing } from './retry';
import type { MatcherContext } from './stored-snapshot';

export interface PollOptions {
  /** Milliseconds between two polls. Default: 50. */
  interval?: number;
  /** Milliseconds until the assertion fails. Default: 1000. */
  timeout?: number;
  /** Shown before the failure. */
  message?: string;
}

// Node fires a timer at once if it is set for longer.
const MAX_WAIT = 2 ** 31 - 1;

const aDuration = {
  wants: `a number of milliseconds from 0 to ${MAX_WAIT}`,
  accepts: (value: unknown) => typeof value === 'number' && value >= 0 && value <= MAX_WAIT,
};

export function poll(fn: () => unknown, options: PollOptions = {}): never {
  checkArgument('expect.poll', 'fn', fn, aFunction);
  checkOptions('expect.poll', options, {
    interval: aDuration,
    timeout: aDuration,
    message: aString,
  });
  const { interval = 50, timeout = 1000, message } = options;
  const failures = LateFailures.ofRunningTest('expect.poll');
  const timing: Timing = { interval, timeout, isAbandoned: () => failures.hasEnded };

  return matcherChain((call) => {
    refuseUnsupported(call);
    const unstarted = unawaited('poll', call, 'unstarted');
    failures.add(unstarted);

    return whenAwaited(async () => {
      const unfinished = unawaited('poll', call, 'unfinished');
      failures.withdraw(unstarted);
      failures.add(unfinished);
      let failure: Error | undefined;
      try {
        // Jest sees one assertion, however many polls it takes.
        await callMatcher(call, undefined, function () {
          return pollMatcher(this, call, fn, timing);
        });
      } catch (thrown) {
        failure = failureAt(call.site, thrown, message);
      }
      // The test has failed for it. A rejection, or the rest of its code, would hit another test.
      if (failures.hasEnded) return new Promise(() => {});
      failures.withdraw(unfinished);
      if (failure) throw failure;
    });
  });
}

function refuseUnsupported({ modifiers, name }: MatcherCall): void {
  const promise = modifiers.find((modifier) => modifier !== 'not');
  if (promise) {
    throw usageError(
      `expect.poll() can't be used with .${promise}. It awaits its function already, and polls again when that rejects.`,
    );
  }
  if (/^toThrow(Error(Matching(Inline)?Snapshot)?)?$/.test(name)) {
    throw usageError(
      `expect.poll() can't be used with .${name}(), as it polls again when its function throws. Catch the error there and return it.`,
    );
  }
}

async function pollMatcher(
  context: MatcherContext,
  { matcher, args }: MatcherCall,
  fn: () => unknown,
  timing: Timing,
): Promise<SnapshotResult> {
  const snapshots = new SnapshotPoll();
  let waitingFor = 'function';
  let outcome = (): SnapshotResult => {
    const hint = timersAreFake() ? ' Fake timers stand still while it runs.' : '';
    throw new Error(
      `expect.poll() timed out: its ${waitingFor} took over ${timing.timeout} ms.${hint}`,
    );
  };

  await retry(timing, async (isOver) => {
    snapshots.startAttempt();
    waitingFor = 'function';
    try {
      const value = await fn();
      if (isOver()) return false;
      waitingFor = 'matcher';
      const result = await matcher.call(polledContext(context, snapshots), value, ...args);
      const passed = result.pass !== context.isNot;
      // Word it now: the value may change before the time is up.
      const words = passed || typeof result.message !== 'function' ? undefined : result.message();
      outcome = () => (words === undefined ? result : { ...result, message: () => words });
      return passed;
    } catch (thrown) {
      const failure = waitingFor === 'function' ? withOrigin(thrown) : thrown;
      outcome = () => {
        throw failure;
      };
      return false;
    }
  });
  // A mismatch counted now would fail the run even if a retry of the test passes.
  if (timing.isAbandoned()) snapshots.forget();
  snapshots.end();
  return outcome();
}

/** A promise that starts its work when it is first awaited. */
function whenAwaited(start: () => Promise<void>): Promise<void> {
  let started: Promise<void> | undefined;
  const promise = (): Promise<void> => (started ??= start());
  return {
    then: (onFulfilled, onRejected) => promise().then(onFulfilled, onRejected),
    catch: (onRejected) => promise().catch(onRejected),
    finally: (onFinally) => promise().finally(onFinally),
    [Symbol.toStringTag]: 'Promise',
  };
}
