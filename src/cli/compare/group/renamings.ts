// Edits that give a name another throughout a snapshot, and so change no link between its parts.
import { groupBy } from '../../../core/lists';
import type { Edit } from '../edits/edit';
import { wordsOf } from '../tokens';
import type { EditedText } from './change';

/** For so few, a search for each is quicker than cutting the text into words. */
const FEW_NAMES = 300;
const CLASS_SELECTOR = /\.([a-zA-Z_][\w-]*)(?=[^{};\n]*(?:\{|,\n))/g;

const bare = (name: string): string => name.replace(/^#/, '');

/**
 * Picks the candidates that rename a name everywhere, and keep it apart from all others. Where a
 * label is renumbered and its field isn't, a link has changed and not just a name.
 */
export function renamingsAmong(
  candidates: readonly Edit[],
  { before, edits }: Pick<EditedText, 'before' | 'edits'>,
  /** How many places may disagree, for each that agrees. Those are never picked. */
  leeway: number,
): Edit[] {
  if (candidates.length === 0) return [];
  const isKept = keptWords(edits, before, candidates.length <= FEW_NAMES);
  const byFrom = groupBy(candidates, ({ from }) => bare(from));
  const byTo = groupBy(candidates, ({ to }) => bare(to));
  const pairOf = ({ from, to }: Edit): string => `${bare(from)} ${bare(to)}`;
  return [...groupBy(candidates, pairOf).values()].flatMap((same) => {
    const [from, to] = [bare(same[0]!.from), bare(same[0]!.to)];
    const rivals = Math.max(byFrom.get(from)!.length, byTo.get(to)!.length) - same.length;
    return (rivals === 0 || rivals < leeway * same.length) && !isKept(from) && !isKept(to)
      ? same
      : [];
  });
}

/** Tells whether a word stands in the part of the text that no edit touches. */
function keptWords(
  edits: readonly Edit[],
  before: string,
  searches: boolean,
): (word: string) => boolean {
  const splices = edits.flatMap((one) => one.splices).sort((a, b) => a.start - b.start);
  let [kept, at] = ['', 0];
  for (const { start, end } of [...splices, { start: before.length, end: 0 }]) {
    kept += `${before.slice(at, start)}\n`;
    at = Math.max(at, end);
  }
  let words: Set<string> | undefined;
  return (word) =>
    (!searches || kept.includes(word)) && (words ??= new Set(wordsOf(kept).map(bare))).has(word);
}

/**
 * Where `emotion-0` becomes `style-2` in the markup, `.emotion-0 {` is the rule `.style-2 {` wherever
 * that stands. So the earlier text is given the new names, and compared again.
 */
export function withClassesRenamed(
  text: EditedText,
  compare: (before: string, after: string) => EditedText,
): EditedText {
  const { before, after, edits } = text;
  const classes = edits.filter(({ kind, from, to }) => kind === 'class' && from && to);
  if (!classes.some(({ from }) => before.includes(`.${from} {`))) return text;
  const [selectors, later] = [
    [...before.matchAll(CLASS_SELECTOR)],
    [...after.matchAll(CLASS_SELECTOR)],
  ];
  const [had, has] = [selectors, later].map((all) => new Set(all.map(([, name]) => name)));
  const markup = before.replace(CLASS_SELECTOR, (selector) => ' '.repeat(selector.length));
  const styled = classes.filter(({ from, to }) => had!.has(from) && has!.has(to));
  const renamed = renamingsAmong(styled, { before: markup, edits }, 0);
  if (renamed.length === 0) return text;

  const names = new Map(renamed.map(({ from, to }) => [from, to]));
  const places = [
    ...renamed.map(({ from, before: { end } }) => ({ name: from, start: end - from.length })),
    ...selectors.map(({ 1: name, index }) => ({ name: name!, start: index + 1 })),
  ].sort((a, b) => a.start - b.start);
  let [rewritten, at] = ['', 0];
  for (const { name, start } of places.filter(({ name }) => names.has(name))) {
    rewritten += before.slice(at, start) + names.get(name)!;
    at = start + name.length;
  }
  const rest = compare(rewritten + before.slice(at), after);
  // Their ranges in the earlier text no longer hold.
  const own = renamed.map((edit) => ({ ...edit, splices: [] }));
  return { ...rest, edits: [...own, ...rest.edits], renamedClasses: new Set(own) };
}
