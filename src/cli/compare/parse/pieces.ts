// Cuts a text into pieces, and finds for each opening tag or bracket the piece that closes it.
import { EntryScanner } from './entries';
import type { Hints } from './hints';
import { TagScanner, type Range, type Tag } from './tags';

/** A tag, a closing bracket, or what else a line holds. Only white space lies between pieces. */
export interface Piece extends Range {
  /** The width of the white space before it, or -1 if it doesn't start a line. */
  indent: number;
  /** Behind its key, if it has one. */
  valueStart: number;
  tag?: Tag;
  /** For an entry whose value is a string or an error, the text inside. */
  string?: Range;
  closer?: Piece;
}

export interface Context {
  hints: Hints;
  isInString: boolean;
}

/** An element or bracket that is waiting for its closer. */
interface Open {
  piece: Piece;
  /** Names that closer: `div`, or a bracket with its indentation and its element. */
  awaits: string;
  /** Where the innermost element starts. No bracket reaches out of an element. */
  element: number;
  holds: 'markup' | 'items' | 'entries';
}

const CLOSER_OF: Record<string, string | undefined> = { '{': '}', '[': ']', '(': ')' };
const CLOSING = /^[}\])]+(?:;|,|>)?(?=$|\s)/;
const PRINTED_VALUE = /(?:[A-Z][\w.]* )?([{[])\n/y;

export function piecesOf(text: string, range: Range, { hints, isInString }: Context): Piece[] {
  const tags = new TagScanner(text, range, !isInString);
  const entries = new EntryScanner(text, range.end, hints);
  const open = new OpenPieces();
  const isOpen = (name: string): boolean => open.has(name);
  const lastBracket = lastBracketOfValue(text, range);
  const pieces: Piece[] = [];
  let [lineStart, lineEnd] = [range.start, -1];

  function pieceAt(start: number, indent: number): Piece {
    const holds = open.innermost?.holds ?? 'markup';
    const isEntry = holds !== 'markup' && (indent > 0 || text.startsWith('=> ', start));
    const valueStart = isEntry && holds === 'entries' ? entries.valueStart(start) : start;
    if (lineEnd < valueStart) lineEnd = text.indexOf('\n', valueStart);
    if (lineEnd < 0 || lineEnd > range.end) lineEnd = range.end;
    const string = isEntry ? entries.stringAt(valueStart, lineEnd, open.indent) : undefined;
    if (string) {
      const end = string.end + (text[string.end + 1] === ',' ? 2 : 1);
      return { start, end, indent, valueStart, string };
    }
    const tag = tags.find(valueStart, lineEnd, isOpen);
    if (tag?.start === start) return { start, end: tag.end, indent, valueStart, tag };
    let end = tag?.start ?? lineEnd;
    // `} else {` closes one block and opens another, and `} => 1,` goes on to a Map's value.
    if (indent >= 0 && '}])'.includes(text[start]!)) {
      const goesOn = CLOSER_OF[text[end - 1]!] || text.startsWith(' => ', start + 1);
      if (goesOn) end = start + (CLOSING.exec(text.slice(start, end))?.[0].length ?? end - start);
    }
    return { start, end, indent, valueStart };
  }

  for (let at = range.start; at < (lastBracket ?? range.end);) {
    if (text[at] === '\n') lineStart = at + 1;
    if (text[at] === '\n' || text[at] === ' ' || text[at] === '\t') {
      at++;
      continue;
    }
    if (lineStart >= 0) open.indent = at - lineStart;
    const piece = pieceAt(at, lineStart < 0 ? -1 : open.indent);
    open.take(piece, text, pieces.length === 0 && lastBracket !== undefined);
    pieces.push(piece);
    [lineStart, at] = [-1, piece.end];
  }
  if (lastBracket !== undefined && pieces.at(-1)!.end <= lastBracket) {
    const closer = { start: lastBracket, end: range.end, indent: 0, valueStart: lastBracket };
    pieces.push((pieces[0]!.closer = closer));
  }
  return pieces;
}

/** The outer brackets of a printed value belong together, whatever the strings between them hold. */
function lastBracketOfValue(text: string, { start, end }: Range): number | undefined {
  PRINTED_VALUE.lastIndex = start;
  const opener = PRINTED_VALUE.exec(text)?.[1];
  const isClosed = opener && end > PRINTED_VALUE.lastIndex && text[end - 2] === '\n';
  return isClosed && text[end - 1] === CLOSER_OF[opener] ? end - 1 : undefined;
}

class OpenPieces {
  /** The indentation of the line that is being read. */
  indent = 0;
  private readonly stack: Open[] = [];
  private readonly counts = new Map<string, number>();

  get innermost(): Open | undefined {
    return this.stack.at(-1);
  }

  has(awaits: string): boolean {
    return Boolean(this.counts.get(awaits));
  }

  /** A bracket at the end of a line is closed by one that starts a line of the same indentation. */
  take(piece: Piece, text: string, staysOpen: boolean): void {
    const { tag, start, end } = piece;
    const element = this.innermost?.element ?? -1;
    if (tag?.type === 'closing') return this.close(tag.name, piece);
    if (tag?.type === 'opening') {
      return this.push({ piece, awaits: tag.name, element: start, holds: 'markup' });
    }
    if (tag || piece.string) return;
    if ('}])'.includes(text[start]!)) {
      const closes = `${text[start]}${piece.indent} ${element}`;
      if (this.has(closes)) return this.close(closes, piece);
    }
    const bracket = text[end] === '\n' ? CLOSER_OF[text[end - 1]!] : undefined;
    if (!bracket) return;
    const isList = bracket !== '}' || isSet(text.slice(piece.valueStart, end - 2));
    const awaits = staysOpen ? '' : `${bracket}${this.indent} ${element}`;
    this.push({ piece, awaits, element, holds: isList ? 'items' : 'entries' });
  }

  private push(open: Open): void {
    this.stack.push(open);
    this.counts.set(open.awaits, (this.counts.get(open.awaits) ?? 0) + 1);
  }

  /** What was opened later and is still open stays without a closer. */
  private close(awaits: string, closer: Piece): void {
    for (let open; (open = this.stack.pop());) {
      this.counts.set(open.awaits, this.counts.get(open.awaits)! - 1);
      if (open.awaits === awaits) return void (open.piece.closer = closer);
    }
  }
}

/** A Set prints in braces, though its members have no keys. */
export const isSet = (className: string): boolean => /(?:^|\.|Ordered)Set$/.test(className);
