import { diffArrays } from 'diff';

/** The indexes of two items that belong together, in the old list and the new. */
export type Match = readonly [old: number, now: number];

type Key = string | number;

/** The cost of a diff grows with the square of its edits. */
const MOST_EDITS = 300;

/** The items that two lists share, in order. For very unlike lists it may miss some. */
export function commonItems(old: readonly Key[], now: readonly Key[]): Match[] {
  const shorter = Math.min(old.length, now.length);
  const matches: Match[] = [];
  let [head, tail] = [0, 0];
  for (; head < shorter && old[head] === now[head]; head++) matches.push([head, head]);
  while (head + tail < shorter && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  if (head + tail < shorter) {
    const middle = (list: readonly Key[]): Key[] => list.slice(head, list.length - tail);
    for (const [a, b] of inMiddle(middle(old), middle(now))) matches.push([head + a, head + b]);
  }
  for (; tail > 0; tail--) matches.push([old.length - tail, now.length - tail]);
  return matches;
}

function inMiddle(old: Key[], now: Key[]): Match[] {
  const sharedWith = (list: Key[], other: Set<Key>): number[] =>
    [...list.keys()].filter((at) => other.has(list[at]!));
  const [inOld, inNow] = [sharedWith(old, new Set(now)), sharedWith(now, new Set(old))];
  const [a, b] = [inOld.map((at) => old[at]!), inNow.map((at) => now[at]!)];
  const matches = shortestEdit(a, b) ?? longerOf(uniqueInOrder(a, b), byWindows(a, b));
  // Among equal items, those that kept their places are the likeliest to be the same.
  if (old.length === now.length) {
    const inPlace = inOld.filter((at) => old[at] === now[at]);
    if (inPlace.length >= matches.length) return inPlace.map((at) => [at, at]);
  }
  return matches.map(([x, y]) => [inOld[x]!, inNow[y]!]);
}

function shortestEdit(old: Key[], now: Key[]): Match[] | undefined {
  const blocks = diffArrays(old, now, { maxEditLength: MOST_EDITS });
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
function byWindows(old: Key[], now: Key[]): Match[] {
  const size = MOST_EDITS / 3;
  const matches: Match[] = [];
  for (let [a, b] = [0, 0]; a < old.length && b < now.length;) {
    const found = shortestEdit(old.slice(a, a + size), now.slice(b, b + size))!;
    const trusted = found.filter(([x, y]) => Math.max(x, y) < size / 2);
    for (const [x, y] of trusted) matches.push([a + x, b + y]);
    const [x, y] = trusted.at(-1) ?? [size / 2 - 1, size / 2 - 1];
    [a, b] = [a + x + 1, b + y + 1];
  }
  return matches;
}

/** The longest series of items that occur once in each list, and in the same order. */
export function uniqueInOrder(old: readonly Key[], now: readonly Key[]): Match[] {
  const [inOld, inNow] = [placesOfUnique(old), placesOfUnique(now)];
  interface Link {
    match: Match;
    previous?: Link;
  }
  const ends: Link[] = [];
  for (const [key, a] of inOld) {
    const b = inNow.get(key) ?? -1;
    if (a < 0 || b < 0) continue;
    let [low, high] = [0, ends.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle]!.match[1] < b) low = middle + 1;
      else high = middle;
    }
    ends[low] = { match: [a, b], previous: ends[low - 1] };
  }
  const matches: Match[] = [];
  for (let link = ends.at(-1); link; link = link.previous) matches.push(link.match);
  return matches.reverse();
}

function placesOfUnique(list: readonly Key[]): Map<Key, number> {
  const places = new Map<Key, number>();
  list.forEach((key, at) => places.set(key, places.has(key) ? -1 : at));
  return places;
}
