import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { findAll } from '../core/rules/patterns';
import type { Place } from '../core/rules/place';
import type { Pass } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { hasEscapeCode, mayOverwrite } from '../shapes/escape-codes';
import { hasMarks, markEachCharacter, readMarks, writeMarks } from './terminal/style-marks';
import { anyStyleName, LINK, readStyles, showsOnSpaces, type StyledText } from './terminal/styles';

// The `<` of a text that reads as one of our tags. It prints as `<lt>`.
const lookalike = lazy(
  () => new RegExp(`<(?=/?(?:${anyStyleName()}|${LINK}|lt)>|${LINK} to=")`, 'g'),
);
const escaped = (): string => '<lt>';

/** Has the masks read the text without its styles. A placeholder looks as its first character did. */
function masked(pieces: StyledText[], place: Place | undefined, pass: Pass): StyledText[] {
  const plain = pieces.map(({ text }) => text).join('');
  const spans = pass.findIn(plain, place) ?? [];
  let [read, pieceEnd, next] = [0, 0, 0];
  return pieces.map((piece) => {
    const styles = piece.styles.map((style) => maskTarget(style, pass));
    let text = '';
    pieceEnd += piece.text.length;
    for (let span = spans[next]; span && span.start < pieceEnd; span = spans[++next]) {
      text += plain.slice(read, span.start) + span.write(pass);
      read = span.end;
    }
    text += plain.slice(read, pieceEnd);
    read = Math.max(read, pieceEnd);
    return { text, styles };
  });
}

function maskTarget(style: string, pass: Pass): string {
  return style.replace(/(?<= to=").*(?="$)/s, (target) => pass.maskText(target));
}

/** Spaces that look plain take what both of their neighbours have, so `a b` in red is one tag. */
function withPlainSpacesJoined(pieces: StyledText[]): StyledText[] {
  const result: StyledText[] = [];
  let spaces = '';
  for (const { text, styles } of pieces) {
    const [start, end] = showsOnSpaces(styles)
      ? [0, text.length]
      : [text.length - text.trimStart().length, text.trimEnd().length];
    spaces += text.slice(0, start);
    if (start >= end) continue;
    const before = spaces.includes('\n') ? [] : (result.at(-1)?.styles ?? []);
    const shared = before.filter((style) => styles.includes(style) && !showsOnSpaces([style]));
    if (spaces) result.push({ text: spaces, styles: shared });
    result.push({ text: text.slice(start, end), styles });
    spaces = text.slice(end);
  }
  return [...result, { text: spaces, styles: [] }];
}

/** The last piece has no styles, and so closes every tag. */
function withTags(pieces: StyledText[]): string {
  const open: string[] = [];
  let tagged = '';
  for (const { text, styles } of pieces) {
    while (open.some((style) => !styles.includes(style)))
      tagged += `</${open.pop()!.split(' ')[0]}>`;
    for (const style of styles) {
      if (open.includes(style)) continue;
      open.push(style);
      tagged += `<${style}>`;
    }
    tagged += text;
  }
  return tagged;
}

/**
 * Prints a terminal's styles and links as tags. Codes that look the same print the same. It wins
 * over `stripAnsi`, and other masks read the words as if they had no colours.
 *
 * ```ts
 * printColors();
 * // '\x1b[31mfailed\x1b[39m' prints "<red>failed</red>"
 * ```
 */
export function printColors(options: EditionOption = {}): Serializer {
  checkOptions('printColors', options, { edition: anEdition });
  return toSerializer({
    name: 'printColors',
    // Before the moves of the cursor are carried out, `stripAnsi` and every mask.
    stage: 'filter',
    clean(text) {
      if (!hasEscapeCode(text)) return text;
      return (mayOverwrite(text) ? markEachCharacter : writeMarks)(readStyles(text));
    },
    find(text, place, pass) {
      if (!hasMarks(text)) return findAll(text, lookalike(), () => escaped);
      const write = (): string =>
        withTags(withPlainSpacesJoined(masked(readMarks(text), place, pass)));
      return [{ start: 0, end: text.length, write }];
    },
  });
}
