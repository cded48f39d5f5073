import { COLOR_CODE } from './escape-codes';

/** For a pattern: no letter or digit stands before, unless it ends an escape (`%2F`, `\n`). */
export const WORD_START = `(?:(?<![A-Za-z\\d])|(?<=%[\\dA-Fa-f]{2}|\\\\[nt]|${COLOR_CODE}))`;

/** The part of a line before `index`. It is cut short, so that looking back takes constant time. */
export function lineBefore(text: string, index: number, maxLength: number): string {
  const before = text.slice(Math.max(0, index - maxLength), index);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** For patterns: a number that is no part of a name, a path or a longer number. */
export const AMOUNT_START = `(?:(?<![\\w./\\\\#$%-]|\\d[,:])|(?<=\\.\\.\\.|\\\\[nt]|${COLOR_CODE}))`;
export const AMOUNT = '(?:\\d{1,3}(?:,\\d{3}){1,4}|\\d{1,15})(?:[.,]\\d{1,15})?';
export const UNIT_GAP = '[ \\u00a0\\u202f]?';

export function hasDigit(text: string): boolean {
  return /\d/.test(text);
}

/** For a pattern that must skip it: the data of an SVG path, parts of which read as anything. */
export const SVG_PATH = `(?<=^|["'])[Mm] ?-?[\\d.]{1,20}[ ,-][\\d\\s.,+MmLlHhVvCcSsQqTtAaZze-]*`;
