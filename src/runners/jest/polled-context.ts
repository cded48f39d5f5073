import { frame, unframe } from '../../core/print/framing';
import type { Capture, MatchAnswer } from '../../matchers/domain';
import type { SnapshotPoll } from '../../matchers/snapshot-poll';
import {
  intercepted,
  print,
  StoredSnapshot,
  type MatcherContext,
  type MatchRequest,
} from './stored-snapshot';

const POLL = Symbol.for('snapsmith.poll');

type PolledContext = MatcherContext & { [POLL]?: SnapshotPoll };

/** The poll that a matcher runs in, if any. */
export function pollOf(context: object): SnapshotPoll | undefined {
  return (context as PolledContext)[POLL];
}

/** Compares a capture with the test's next snapshot. In a poll, it waits for it to settle. */
export function matchCapture(
  context: MatcherContext,
  request: MatchRequest,
  capture: Capture,
): MatchAnswer & { reason?: string } {
  const polled = pollOf(context)?.next();
  const reserve = (): StoredSnapshot => new StoredSnapshot(context, request);
  const stored = polled ? polled.reserve(reserve) : reserve();
  const comparison = capture.compareWith(stored.text);
  const answer = polled
    ? polled.see({
        printed: capture.printed,
        differs: stored.differs(comparison),
        record: () => stored.record(comparison),
        mismatch: () => stored.answer(comparison),
        countMismatch: () => stored.count('unmatched'),
      })
    : stored.record(comparison);
  return { ...answer, reason: comparison.reason };
}

/**
 * A matcher's `this` for one poll. The waiting happens in the snapshot state, so it works for
 * every matcher that ends up there: Jest's own, ours, and those built on jest-snapshot.
 */
export function polledContext(context: MatcherContext, poll: SnapshotPoll): MatcherContext {
  const plain: PolledContext = { ...context, [POLL]: poll };
  const snapshotState = intercepted(context, {
    match(request) {
      const printed = print(context, request.received);
      return matchCapture(plain, request, {
        printed,
        compareWith: (stored) => ({
          pass: stored === frame(printed),
          actual: printed,
          expected: stored && unframe(stored),
        }),
      });
    },
    // Jest calls this when property matchers don't hold.
    fail(testName, _received, _key, testIdentity) {
      const polled = poll.next();
      polled.forget();
      return polled.reserve(() => new StoredSnapshot(context, { testName, testIdentity })).key;
    },
  });
  return { ...plain, snapshotState };
}
