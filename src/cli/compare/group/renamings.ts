import type { Edit } from '../edits/edit';
import { groupBy } from '../../../core/lists';
import { wordsOf } from '../tokens';

/** For so few, a search for each is quicker than cutting the text into words. */
const FEW_NAMES = 300;

const bare = (name: string): string => name.replace(/^#/, '');

/**
 * Picks the edits of one snapshot that give a name another everywhere, and keep it apart from all
 * others. Where a label is renumbered and its field isn't, a link has changed and not just a name.
 */
export function renamingsAmong(
  candidates: readonly Edit[],
  all: readonly Edit[],
  before: string,
  /** How many places may disagree, for each that agrees. Those are never picked. */
  leeway: number,
): Edit[] {
  if (candidates.length === 0) return [];
  const isKept = keptWords(all, before, candidates.length <= FEW_NAMES);
  const [byOld, byNew] = [
    groupBy(candidates, ({ from }) => bare(from)),
    groupBy(candidates, ({ to }) => bare(to)),
  ];
  const pairOf = ({ from, to }: Edit): string => `${bare(from)} ${bare(to)}`;
  return [...groupBy(candidates, pairOf).values()].flatMap((same) => {
    const [from, to] = [bare(same[0]!.from), bare(same[0]!.to)];
    const rivals = Math.max(byOld.get(from)!.length, byNew.get(to)!.length) - same.length;
    return (rivals === 0 || rivals < leeway * same.length) && !isKept(from) && !isKept(to)
      ? same
      : [];
  });
}

/** Tells whether a word stands in the part of the text that no edit touches. */
function keptWords(
  occurrences: readonly Edit[],
  before: string,
  searches: boolean,
): (word: string) => boolean {
  const splices = occurrences.flatMap((one) => one.splices).sort((a, b) => a.start - b.start);
  let [kept, at] = ['', 0];
  for (const { start, end } of [...splices, { start: before.length, end: 0 }]) {
    kept += `${before.slice(at, start)}\n`;
    at = Math.max(at, end);
  }
  let words: Set<string> | undefined;
  return (word) =>
    (!searches || kept.includes(word)) && (words ??= new Set(wordsOf(kept).map(bare))).has(word);
}
