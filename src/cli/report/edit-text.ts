import { escapeCharacter } from '../../core/print/invisible';
import type { ListedEdit, Listing } from '../compare/group/change';
import { visible } from './terminal';

const MAX_PLACES = 3;
const UNSEEN = /[\p{Default_Ignorable_Code_Point}\p{Cs}\u2800]/gu;
const LIKE_LATIN = /[\p{Script=Cyrillic}\p{Script=Greek}]/u;

/** Where an edit happens, such as `"total"` or `<button class`. It is the user's raw text. */
export function placeOf({ kind, where, within }: ListedEdit, gap = ' '): string {
  const isImplied = kind === 'words' && where.startsWith('"') && !within[0]?.startsWith('<');
  const around = isImplied ? [] : within.filter((place) => place !== where);
  const more = around.length - MAX_PLACES;
  const places = around.slice(0, MAX_PLACES).join(', ') + (more > 0 ? ` and ${more} more` : '');
  return [places, where].filter(Boolean).join(gap);
}

/** The lines of both sides of an edit, with all that an eye would miss spelled out. */
export function sidesOf(edit: Listing): [from: string[], to: string[]] {
  const { kind, delimiter } = edit;
  const closer = delimiter === '{' ? '}' : delimiter;
  const [from, to] = [edit.from, edit.to].map((text) =>
    delimiter ? delimiter + text + closer : text,
  ) as [string, string];
  const isDeceptive = looksAlike(from, to);
  const isInLine = kind === 'words' || kind === 'space';
  const linesOf = (text: string): string[] =>
    (kind === 'space' || text.trim() === '' ? [text] : text.split('\n')).map((line, at) => {
      const shown = visible(line).replace(UNSEEN, escapeCharacter);
      const marked = withDots(shown, isInLine && at === 0, kind === 'space');
      return isDeceptive ? marked.replace(/[^ -~·…]/gu, escapeCharacter) : marked;
    });
  return [from ? linesOf(from) : [], to ? linesOf(to) : []];
}

function withDots(line: string, atStart: boolean, everywhere: boolean): string {
  if (everywhere) return line.replaceAll(' ', '·');
  const body = line.trimEnd();
  const start = atStart ? body.length - body.trimStart().length : 0;
  return '·'.repeat(start) + body.slice(start) + '·'.repeat(line.length - body.length);
}

/** An accent may be one character or two, and other scripts have letters that look Latin. */
function looksAlike(from: string, to: string): boolean {
  if (from.normalize() === to.normalize()) return true;
  if (from.length !== to.length || !LIKE_LATIN.test(from + to)) return false;
  const differing = from
    .split('')
    .flatMap((letter, at) => (letter === to[at] ? [] : letter + to[at]));
  return (
    differing.length <= 2 && differing.every((two) => /[a-z]/i.test(two) && LIKE_LATIN.test(two))
  );
}
