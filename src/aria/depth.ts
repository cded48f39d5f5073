import { isStackOverflow, usageError } from '../core/options/errors';

/** Reading and matching a tree recurse, so how deep a DOM may be depends on the call stack. */
export function withinDepth<Result>(caller: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    throw usageError(
      `${caller}() can't read a DOM that is nested this deeply (the call stack sets the limit, at over 1,000 levels). ` +
        'Snapshot a shallower part, detached from the rest of the page.',
      { cause: error },
    );
  }
}
