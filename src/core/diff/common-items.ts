// Every comparison of two sequences starts here: lines, words, classes, or the children of a node.
import { diffArrays } from 'diff';
import { firstIndex } from '../lists';

/** The indexes of two items that belong together. */
export type Match = readonly [before: number, after: number];

type Key = string | number;

/** The cost of an exact diff grows with the square of its edits. */
const MAX_EDITS = 300;

/**
 * The items that two lists share, in order: `[a, b, c]` and `[a, c]` give `[[0, 0], [2, 1]]`.
 * For very unlike lists it may miss some, so that it never takes quadratic time.
 */
export function commonItems(before: readonly Key[], after: readonly Key[]): Match[] {
  const shorter = Math.min(before.length, after.length);
  const matches: Match[] = [];
  let [head, tail] = [0, 0];
  for (; head < shorter && before[head] === after[head]; head++) matches.push([head, head]);
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  if (head + tail < shorter) {
    const middle = (list: readonly Key[]): Key[] => list.slice(head, list.length - tail);
    for (const [a, b] of inMiddle(middle(before), middle(after))) {
      matches.push([head + a, head + b]);
    }
  }
  for (; tail > 0; tail--) matches.push([before.length - tail, after.length - tail]);
  return matches;
}

function inMiddle(before: Key[], after: Key[]): Match[] {
  // An item that only one list has can't match, and would use up an edit.
  const sharedWith = (list: Key[], other: Set<Key>): number[] =>
    [...list.keys()].filter((at) => other.has(list[at]!));
  const inBefore = sharedWith(before, new Set(after));
  const inAfter = sharedWith(after, new Set(before));
  const [a, b] = [inBefore.map((at) => before[at]!), inAfter.map((at) => after[at]!)];
  const matches = exactDiff(a, b) ?? longerOf(uniqueInOrder(a, b), diffByWindows(a, b));
  // Among equal items, those that kept their places are the likeliest to be the same.
  if (before.length === after.length) {
    const inPlace = inBefore.filter((at) => before[at] === after[at]);
    if (inPlace.length >= matches.length) return inPlace.map((at) => [at, at]);
  }
  return matches.map(([x, y]) => [inBefore[x]!, inAfter[y]!]);
}

function exactDiff(before: Key[], after: Key[]): Match[] | undefined {
  if (before.length === 0) return [];
  const blocks = diffArrays(before, after, { maxEditLength: MAX_EDITS });
  if (!blocks) return undefined;
  const matches: Match[] = [];
  let [a, b] = [0, 0];
  for (const { added, removed, count } of blocks) {
    if (added) b += count;
    else if (removed) a += count;
    else for (let n = 0; n < count; n++) matches.push([a++, b++]);
  }
  return matches;
}

const longerOf = (a: Match[], b: Match[]): Match[] => (a.length >= b.length ? a : b);

/** Diffs the start of both lists, trusts the first half of that, and goes on from there. */
function diffByWindows(before: Key[], after: Key[]): Match[] {
  const size = MAX_EDITS / 3;
  const matches: Match[] = [];
  for (let [a, b] = [0, 0]; a < before.length && b < after.length;) {
    const found = exactDiff(before.slice(a, a + size), after.slice(b, b + size))!;
    const trusted = found.filter(([x, y]) => Math.max(x, y) < size / 2);
    for (const [x, y] of trusted) matches.push([a + x, b + y]);
    const [x, y] = trusted.at(-1) ?? [size / 2 - 1, size / 2 - 1];
    [a, b] = [a + x + 1, b + y + 1];
  }
  return matches;
}

/** The longest series of items that occur once in each list, and in the same order. */
export function uniqueInOrder(before: readonly Key[], after: readonly Key[]): Match[] {
  interface Chain {
    match: Match;
    previous?: Chain;
  }
  const inAfter = uniquePositions(after);
  // Patience sorting: for each length, the chain of that length that ends earliest.
  const chains: Chain[] = [];
  for (const [key, a] of uniquePositions(before)) {
    const b = inAfter.get(key);
    if (b === undefined) continue;
    const length = firstIndex(chains, ({ match }) => match[1] >= b);
    chains[length] = { match: [a, b], previous: chains[length - 1] };
  }
  const matches: Match[] = [];
  for (let chain = chains.at(-1); chain; chain = chain.previous) matches.push(chain.match);
  return matches.reverse();
}

/** The position of each item that occurs once. */
export function uniquePositions<Item>(list: readonly Item[]): Map<Item, number> {
  const positions = new Map<Item, number>();
  list.forEach((item, at) => positions.set(item, positions.has(item) ? -1 : at));
  for (const [item, at] of positions) if (at < 0) positions.delete(item);
  return positions;
}
