// `printColors` reads colour codes before any other rule cleans a text, and writes tags after them.
// In between, the styles stand in the text as marks, which `stripAnsi` leaves alone. A mark holds
// until the next one or the end of its line, so lines can be removed and sorted.
import { CURSOR_CONTROL } from '../../shapes/escape-codes';
import { showsOnSpaces, type StyledText } from './styles';

// Unicode keeps these two for a program's own use.
const START = '\ufdd0';
const SEPARATOR = '\ufdd1';
const MARK = /\ufdd0styles\ufdd1([^\ufdd0]*)\ufdd0/g;
/** The source of a RegExp, without capturing groups. */
export const ANY_MARK = MARK.source.replace(/[()]/g, '');

const markOf = (styles: readonly string[]): string =>
  `${START}styles${SEPARATOR}${styles.join(SEPARATOR)}${START}`;

export function hasMarks(text: string): boolean {
  return text.includes(`${START}styles${SEPARATOR}`);
}

export function withoutMarks(text: string): string {
  return text.replace(MARK, '');
}

export function writeMarks(pieces: readonly StyledText[]): string {
  let current: string[] = [];
  let marked = '';
  for (const { text, styles } of pieces) {
    // Spaces that look plain get no mark, so that those at the end of a line can still be trimmed.
    const looksPlain = text.trim() === '' && !showsOnSpaces(styles) && !showsOnSpaces(current);
    if (text.endsWith('\n')) {
      marked += endOfLine(current);
      current = [];
    } else if (!looksPlain && styles.join() !== current.join()) {
      marked += markOf(styles);
      current = styles;
    }
    marked += text;
  }
  return marked + endOfLine(current);
}

/** Keeps a coloured block of spaces from being trimmed. */
const endOfLine = (styles: readonly string[]): string => (showsOnSpaces(styles) ? markOf([]) : '');

/** For a text in which the cursor moves: any character may be overwritten, so each has its own mark. */
export function markEachCharacter(pieces: readonly StyledText[]): string {
  const marksSpaces = pieces.some(({ styles }) => showsOnSpaces(styles));
  const part = new RegExp(`(${CURSOR_CONTROL})|${marksSpaces ? '.' : '\\S'}\\p{M}*`, 'gu');
  const marked = ({ text, styles }: StyledText): string =>
    text.replace(part, (found, control?: string) => {
      return control === undefined ? markOf(styles) + found + endOfLine(styles) : found;
    });
  return pieces.map(marked).join('');
}

export function readMarks(marked: string): StyledText[] {
  const pieces: StyledText[] = [];
  let styles: string[] = [];
  marked.split(MARK).forEach((part, index) => {
    if (index % 2 === 1) styles = part === '' ? [] : part.split(SEPARATOR);
    else {
      const lineEnd = part.search(/\r?\n|$/);
      pieces.push(
        { text: part.slice(0, lineEnd), styles },
        { text: part.slice(lineEnd), styles: [] },
      );
    }
  });
  return pieces.filter(({ text }) => text !== '');
}
