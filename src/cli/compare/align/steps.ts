// An alignment is a list of steps through two lists at once.
import type { Match } from '../../../core/diff/common-items';

/** An item that stays, perhaps changed, or one that only one of two lists has. */
export interface Step<T> {
  before?: T;
  after?: T;
  /** Only this end of the item is meant: it wraps the steps between its two. */
  end?: 'head' | 'tail';
  /** For an item that has moved, its other version, which has a step of its own. */
  twin?: T;
}

export type Side = 'before' | 'after';

export function unmatched<T>(before: readonly T[], after: readonly T[]): Step<T>[] {
  return [...before.map((item) => ({ before: item })), ...after.map((item) => ({ after: item }))];
}

/** The steps through two lists by their matches, with `between` for the stretches that have none. */
export function stepsThrough<T>(
  [before, after]: readonly [readonly T[], readonly T[]],
  matches: readonly Match[],
  between: (before: T[], after: T[]) => Step<T>[] = unmatched,
): Step<T>[] {
  const steps: Step<T>[] = [];
  let [a, b] = [0, 0];
  for (const [x, y] of [...matches, [before.length, after.length] as const]) {
    if (x > a || y > b) {
      const fill = x > a && y > b ? between : unmatched;
      for (const step of fill(before.slice(a, x), after.slice(b, y))) steps.push(step);
    }
    if (x < before.length) steps.push({ before: before[x], after: after[y] });
    [a, b] = [x + 1, y + 1];
  }
  return steps;
}

/** So many pairs are weighed for each item, at most. */
const MAX_BAND = 120;

/**
 * For items that are alike and not equal: the matches, in order, with the highest sum of scores.
 * A score of 0 rules a match out.
 */
export function bestMatches<T>(
  before: readonly T[],
  after: readonly T[],
  score: (before: T, after: T) => number,
): { matches: Match[]; total: number } {
  interface Chain {
    match: Match;
    total: number;
    previous?: Chain;
  }
  const reach = Math.min(MAX_BAND / 2, Math.abs(before.length - after.length) + 8);
  const slope = after.length / before.length;
  // For each length of the new list's start, the best chain so far.
  const best: (Chain | undefined)[] = [];
  let filled = 0;
  before.forEach((item, a) => {
    const low = Math.max(0, Math.floor(a * slope) - reach);
    const high = Math.min(after.length, Math.ceil((a + 1) * slope) + reach);
    for (; filled < high; filled++) best[filled + 1] = best[filled];
    let diagonal = best[low];
    for (let b = low; b < high; b++) {
      const above = best[b + 1];
      let chain = (best[b]?.total ?? 0) > (above?.total ?? 0) ? best[b] : above;
      const gain = score(item, after[b]!);
      const total = gain + (diagonal?.total ?? 0);
      if (gain > 0 && total > (chain?.total ?? 0)) {
        chain = { match: [a, b], total, previous: diagonal };
      }
      best[b + 1] = chain;
      diagonal = above;
    }
  });
  const matches: Match[] = [];
  for (let chain = best[filled]; chain; chain = chain.previous) matches.push(chain.match);
  return { matches: matches.reverse(), total: best[filled]?.total ?? 0 };
}
