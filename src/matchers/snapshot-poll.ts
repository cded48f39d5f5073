import { sharedStart } from '../core/lists';
import { describe, usageError } from '../core/options/errors';

/** What one poll saw of a snapshot. */
export interface Sighting<Result> {
  printed: string;
  /** A snapshot is stored, this value doesn't match it, and the run may not update it. */
  differs: boolean;
  /** Passes, writes or fails for good, and counts that in the runner's summary. */
  record(): Result;
  /** The failure to show if no later poll does better. It must leave no trace. */
  mismatch(): Result;
  /** Counts that failure in the summary, once it is final. */
  countMismatch(): void;
}

/** One snapshot of a polled matcher, which is recorded once however often the matcher runs. */
export class PolledSnapshot {
  private printed?: string;
  private recorded?: { printed: string; result: unknown };
  private countMismatch?: () => void;
  private reservation?: unknown;
  private ended = false;

  /** Takes the snapshot's number on the first poll, so that it doesn't depend on timing. */
  reserve<Reservation>(take: () => Reservation): Reservation {
    return (this.reservation ??= take()) as Reservation;
  }

  /** Throws while the value is still changing. */
  see<Result>(sighting: Sighting<Result>): Result {
    if (this.ended) {
      throw usageError(
        "this poll's test has ended. Await the poll, and in a concurrent Vitest test use that test's own expect.",
      );
    }
    const { printed } = sighting;
    const before = this.printed;
    this.printed = printed;
    this.countMismatch = undefined;
    if (printed !== before) throw unsettled(before, printed);
    if (this.recorded) {
      if (printed !== this.recorded.printed) throw unsettled(this.recorded.printed, printed);
    } else if (sighting.differs) {
      this.countMismatch = sighting.countMismatch;
      return sighting.mismatch();
    } else {
      this.recorded = { printed, result: sighting.record() };
    }
    return this.recorded.result as Result;
  }

  forget(): void {
    this.printed = this.countMismatch = undefined;
  }

  /** An async matcher that is still running records nothing after this. */
  end(): void {
    if (!this.ended) this.countMismatch?.();
    this.ended = true;
  }
}

/** The snapshots of one `expect.poll`, in the order in which its matcher takes them. */
export class SnapshotPoll {
  private readonly snapshots: PolledSnapshot[] = [];
  private taken = 0;

  /** Call before each poll. A snapshot that the last one didn't reach starts over. */
  startAttempt(): void {
    for (const missed of this.snapshots.slice(this.taken)) missed.forget();
    this.taken = 0;
  }

  forget(): void {
    for (const snapshot of this.snapshots) snapshot.forget();
  }

  next(): PolledSnapshot {
    return (this.snapshots[this.taken++] ??= new PolledSnapshot());
  }

  end(): void {
    for (const snapshot of this.snapshots) snapshot.end();
  }
}

const SHOWN_BEFORE_CHANGE = 30;

function unsettled(before: string | undefined, after: string): Error {
  const problem = 'The value did not settle: a snapshot needs two polls in a row that print alike.';
  if (before === undefined) return new Error(`${problem} Only one gave a value.`);
  const [linesBefore, linesAfter] = [before.split('\n'), after.split('\n')];
  let line = 0;
  while (linesBefore[line] === linesAfter[line]) line++;
  const column = sharedStart(linesBefore[line] ?? '', linesAfter[line] ?? '');
  const start = Math.max(0, column - SHOWN_BEFORE_CHANGE);
  const show = (text?: string): string =>
    text === undefined ? 'nothing' : describe((start > 0 ? '…' : '') + text.slice(start));
  return new Error(
    `${problem} Line ${line + 1} last changed from ${show(linesBefore[line])} to ${show(linesAfter[line])}.`,
  );
}

/** The flag under which a Vitest assertion keeps what its polls have seen. */
export const POLLED = 'snapsmith.polled';
