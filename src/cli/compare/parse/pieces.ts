import { stringFinder } from './strings';
import type { Range, Tag } from './tag-reader';
import { findTags } from './tags';

/** A tag, a closing bracket, or what else a line holds. Only white space lies between pieces. */
export interface Piece extends Range {
  tag?: Tag;
  /** For an entry whose value is a string of several lines, what lies between the quotes. */
  string?: Range;
  /** The width of the white space before it, or -1 if it doesn't start a line. */
  indent: number;
  /** The piece that closes the element or bracket that this one opens. */
  closer?: Piece;
}

const CLOSING = /^[}\])]+(?:;|,|>)?(?=$|\s)/;
const CLOSER_OF: Record<string, string> = { '{': '}', '[': ']', '(': ')' };

export function piecesOf(text: string, range: Range): Piece[] {
  const pieces = cut(text, range);
  pair(text, pieces);
  return pieces;
}

function cut(text: string, range: Range): Piece[] {
  const tags = findTags(text, range);
  const stringIn = stringFinder(text, range);
  const pieces: Piece[] = [];
  let lineStart = range.start;
  let lineEnd = -1;
  for (let at = range.start, next = 0; at < range.end;) {
    const character = text[at];
    if (character === '\n') lineStart = at + 1;
    if (character === '\n' || character === ' ' || character === '\t') {
      at++;
      continue;
    }
    const indent = lineStart < 0 ? -1 : at - lineStart;
    if (lineEnd < at) lineEnd = text.indexOf('\n', at);
    if (lineEnd < 0) lineEnd = range.end;
    while (next < tags.length && tags[next]!.start < at) next++;
    const tag = tags[next]?.start === at ? tags[next++] : undefined;
    const string = !tag && indent > 0 ? stringIn({ start: at, end: lineEnd }) : undefined;
    let end = tag?.end ?? Math.min(lineEnd, tags[next]?.start ?? range.end);
    // `} else {` closes one block and opens another.
    if (!tag && indent >= 0 && '}])'.includes(character!) && text[end - 1]! in CLOSER_OF) {
      end = at + (CLOSING.exec(text.slice(at, end))?.[0].length ?? end - at);
    }
    if (string) end = string.end + '",'.length;
    pieces.push({ start: at, end, indent, tag, string });
    lineStart = -1;
    at = end;
  }
  return pieces;
}

/** A bracket at the end of a line is closed by one that starts a line of the same indentation. */
function pair(text: string, pieces: Piece[]): void {
  const open: { piece: Piece; awaits: Tag | string }[] = [];
  const counts = new Map<Tag | string, number>();
  let indent = 0;
  let inner = pieces;
  // The brackets of a printed value hold, whatever the strings between them contain.
  const [first, last] = [pieces[0], pieces.at(-1)];
  if (first && last && first !== last && !first.tag && last.indent === first.indent) {
    const bracket = /^(?:[A-Z]\w* )?([{[])$/.exec(text.slice(first.start, first.end))?.[1];
    if (bracket && CLOSER_OF[bracket] === text.slice(last.start, last.end)) {
      first.closer = last;
      inner = pieces.slice(1, -1);
    }
  }
  for (const piece of inner) {
    if (piece.indent >= 0) indent = piece.indent;
    const { tag, start, end } = piece;
    const closes = tag ?? text[start]! + piece.indent;
    if (counts.get(closes)) {
      for (let isFound = false; !isFound;) {
        const opener = open.pop()!;
        counts.set(opener.awaits, counts.get(opener.awaits)! - 1);
        isFound = opener.awaits === closes;
        if (isFound) opener.piece.closer = piece;
      }
      continue;
    }
    const bracket = text[end] === '\n' ? CLOSER_OF[text[end - 1]!] : undefined;
    const awaits = tag ? tag.closer : bracket && bracket + indent;
    if (!awaits) continue;
    open.push({ piece, awaits });
    counts.set(awaits, (counts.get(awaits) ?? 0) + 1);
  }
}
