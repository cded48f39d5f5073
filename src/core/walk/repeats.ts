import { usageError } from '../options/errors';
import type { Notes } from '../rules/rule';

/** A snapshot writes an object once for each way to it, and the ways can be beyond counting. */
const MAX_REPEATS = 1_000_000;

const OVERRUN = Symbol.for('snapsmith.tooManyRepeats');

/** Counts the values that a walk meets again because it came to their holder by another way. */
export class RepeatCount {
  count = 0;

  constructor(private readonly limit = MAX_REPEATS) {}

  /** Deep values count for more, as their indentation outgrows them. */
  add(values: number, depth: number): void {
    this.count += values * (1 + (depth >> 3));
    if (this.count <= this.limit) return;
    const error = usageError(
      `the value reaches the same objects in so many ways that its snapshot would repeat over ${MAX_REPEATS.toLocaleString('en')} values (fewer, if they are deeply nested). Cut the links between them first, with removeProperty() or replaceProperty(), or snapshot a part.`,
    );
    throw Object.defineProperty(error, OVERRUN, { value: true });
  }
}

/** The count of a whole pass. The first call may set a lower limit. */
export function repeatsOf(notes: Notes, limit?: number): RepeatCount {
  return notes.memo(RepeatCount, () => new RepeatCount(limit));
}

export function isOverrun(error: unknown): boolean {
  return OVERRUN in Object(error);
}
