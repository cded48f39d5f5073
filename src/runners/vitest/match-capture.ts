import { watcher } from '../../files/watcher';
import { frame } from '../../core/print/framing';
import type { Capture, MatchAnswer } from '../../matchers/domain';
import { withOverrides } from '../../matchers/overrides';
import { withReason, type SnapshotResult } from '../../matchers/snapshots';
import {
  flagsOf,
  pollOf,
  stateOf,
  type MatcherContext,
  type MatchRequest,
  type Probe,
} from './stored-snapshot';

/**
 * Runs one of Vitest's snapshot matchers, which names the snapshot, writes it and words the
 * failure, while the capture decides whether it matches. In a poll, it waits for that to settle.
 */
export function matchCapture(
  context: MatcherContext,
  captureOf: (received: unknown) => Capture,
  callNative: () => SnapshotResult,
): SnapshotResult {
  const state = stateOf(context);
  const probeNext = state.probeExpectedSnapshot.bind(state);
  const process = state.processDomainSnapshot.bind(state);
  const polled = pollOf(context)?.next();
  let probe: Probe;
  let reason: string | undefined;
  let compared = false;

  function probeExpectedSnapshot(request: object): Probe {
    const reserve = (): Probe => {
      const next = probeNext(request);
      next.markAsChecked();
      // Vitest 4 takes an empty snapshot for a missing one, and would overwrite it.
      return { ...next, data: next.data === '' ? '\n' : next.data, markAsChecked() {} };
    };
    return (probe = polled ? polled.reserve(reserve) : reserve());
  }

  function match(request: MatchRequest): MatchAnswer {
    const capture = captureOf(request.received);
    const { pass, actual, expected, beyondUpdate, ...rest } = capture.compareWith(probe.data);
    const mayUpdate = state.snapshotUpdateState === 'all' && !beyondUpdate;
    const differs = !pass && expected !== undefined && !mayUpdate;
    reason = rest.reason;
    compared = true;

    const countMismatch = (): void => state.unmatched.increment(request.testId);
    const mismatch = (): MatchAnswer => {
      const seen = { request, key: probe.key, stored: probe.data, pass, actual, expected };
      const letsPass = watcher()?.sawOwn({ ...seen, beyondUpdate }) && !polled;
      return { ...probe, pass: letsPass ?? false, actual, expected };
    };
    const record = (): MatchAnswer => {
      if (differs) {
        countMismatch();
        return mismatch();
      }
      // Values that match one inline pattern must not count as different snapshots.
      const text = pass ? probe.data! : frame(actual);
      const matchResult = { pass, resolved: text };
      return process({ ...request, received: text, expectedSnapshot: probe, matchResult });
    };
    if (!polled) return record();
    return polled.see({ printed: capture.printed, differs, record, mismatch, countMismatch });
  }

  const overrides = { probeExpectedSnapshot, match, processDomainSnapshot: match };
  // With the polled function in sight, Vitest would poll it again, past the caller's matcher.
  const result = withOverrides(flagsOf(context), { '_poll.fn': undefined }, () =>
    withOverrides(state, overrides, callNative),
  );
  if (!compared) polled?.forget();
  return withReason(result, reason);
}
