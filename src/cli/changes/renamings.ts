import type { Occurrence } from './change';
import { groupBy } from './lists';
import { tokensOf } from './words';

const bare = (name: string): string => name.replace(/^#/, '');

/**
 * Picks the edits of one snapshot that give a name another everywhere, and keep it apart from all
 * others. Where a label is renumbered and its field isn't, a link has changed and not just a name.
 */
export function renamingsAmong(
  candidates: readonly Occurrence[],
  all: readonly Occurrence[],
  before: string,
  /** How many places may disagree, for each that agrees. Those are never picked. */
  leeway: number,
): Occurrence[] {
  if (candidates.length === 0) return [];
  const kept = wordsKept(all, before);
  const [byOld, byNew] = [
    groupBy(candidates, ({ from }) => bare(from)),
    groupBy(candidates, ({ to }) => bare(to)),
  ];
  const pairOf = ({ from, to }: Occurrence): string => `${bare(from)} ${bare(to)}`;
  return [...groupBy(candidates, pairOf).values()].flatMap((same) => {
    const [from, to] = [bare(same[0]!.from), bare(same[0]!.to)];
    const rivals = Math.max(byOld.get(from)!.length, byNew.get(to)!.length) - same.length;
    return (rivals === 0 || rivals < leeway * same.length) && !kept.has(from) && !kept.has(to)
      ? same
      : [];
  });
}

function wordsKept(occurrences: readonly Occurrence[], before: string): Set<string> {
  const splices = occurrences.flatMap((one) => one.splices).sort((a, b) => a.start - b.start);
  const kept = new Set<string>();
  let at = 0;
  for (const { start, end } of [...splices, { start: before.length, end: 0 }]) {
    for (const token of tokensOf(before.slice(at, start))) kept.add(bare(token));
    at = Math.max(at, end);
  }
  return kept;
}
