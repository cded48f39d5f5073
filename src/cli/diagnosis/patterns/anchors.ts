// The steady text around a slot, as the look-arounds of a pattern.
import { escapeRegExp } from '../../../core/rules/patterns';
import type { Slot } from './template';

/** Each side ends in a line feed if it reaches the end of its line. */
export interface Anchors {
  before: string;
  after: string;
}

const WIDEST = 48;

/** Up to `words` words on each side of a slot, within its line. */
export function anchorsOf({ before, after, isFirst, isLast }: Slot, words: number): Anchors {
  const left = `${isFirst ? '\n' : ''}${before}`.slice(-WIDEST);
  const right = `${after}${isLast ? '\n' : ''}`.slice(0, WIDEST);
  const backwards = (text: string): string => [...text].reverse().join('');
  return { before: backwards(reach(backwards(left), words)), after: reach(right, words) };
}

function reach(text: string, words: number): string {
  const line = /^[^\n]*\n?/.exec(text)![0];
  const found = [...line.matchAll(/[\p{L}\p{N}]+/gu)].filter(([word]) => /\p{L}{2}/u.test(word));
  const last = found[words - 1];
  return last ? line.slice(0, last.index + last[0].length) : line;
}

/** What the anchors of many slots, such as those of a table's rows, have in common. */
export function sharedAnchors(all: readonly Anchors[]): Anchors {
  return all.reduce((shared, own) => {
    let { before, after } = shared;
    while (!own.before.endsWith(before)) before = before.slice(1);
    while (!own.after.startsWith(after)) after = after.slice(0, -1);
    return { before, after };
  });
}

export const hasWord = ({ before, after }: Anchors): boolean =>
  /\p{L}{2}/u.test(`${before} ${after}`);

/** The source of a pattern for a text with any numbers in place of its own. */
export const anyNumbers = (text: string): string => escapeRegExp(text).replace(/\d+/g, '\\d+');

/** A pattern that finds `source` between the anchors, and takes neither. */
export function between({ before, after }: Anchors, source: string): RegExp {
  // A number nearby may have been steady by chance, or be that of a row.
  const [left, right] = [
    anyNumbers(before).replace('\n', '^'),
    anyNumbers(after).replace('\n', '$'),
  ];
  const behind = left === '^' ? left : left ? `(?<=${left})` : '(?<![\\w.])';
  const ahead = right === '$' ? right : right ? `(?=${right})` : '(?!\\w)';
  return new RegExp(behind + source + ahead, (before + after).includes('\n') ? 'm' : '');
}
