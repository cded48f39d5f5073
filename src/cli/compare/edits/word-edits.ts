// The edits inside one line or value: `"total": 40` that became `"total": 45` has `40 → 45`.
import type { Side } from '../align/steps';
import type { Range } from '../parse/tags';
import { differInCounters, differingStretches, wordsOf } from '../tokens';
import type { Edit } from './edit';
import type { Recorder } from './recorder';

/** Where a line or value stands. */
export interface Setting {
  /** Its key, attribute or element. */
  where: string;
  within: string;
  attribute?: string;
  /** The length of the key that the line starts with, with its colon. */
  keyLength?: number;
}

type Line = Record<Side, string>;
/** A stretch in which two lines differ. */
type Hunk = Record<Side, Range>;

// The key in `"a":1`, `a: 1` or `a=1` whose value has begun and not ended.
const NEAR_KEY =
  /(\\*"[^"\\]+\\*"(?=:)|(?<=^|[\s;,{(?&"'])[A-Za-z_-][\w-]*)(?::(?![/:])\s*\[?[^,;:=&{}[\]]*|=[^\s,;=&]*)$/;
// A whole entry in a line of JSON or CSS, with the separator that it brings along: `,"a":1`.
const ENTRY = /^[,;] ?([^\s:]+:.*[^,; ])$|^ ?([^\s:]+:.*[^,; ])[,;] ?$/;
const QUOTE = /\\?["']/g;
const SHORT_VALUE = 40;
const MAX_SLIDE = 100;

/** Records the words that differ between here and these offsets. */
export function recordWords(
  recorder: Recorder,
  endBefore: number,
  endAfter: number,
  setting: Setting,
): void {
  if (recorder.skipIfEqual(endBefore, endAfter)) return;
  const [before, after] = recorder.peek(endBefore, endAfter);
  const line = { before, after };
  const start = { ...recorder.at };
  const isOfQuotes = before.replace(QUOTE, '"') === after.replace(QUOTE, '"');
  const isBeforeTag = recorder.texts.before[endBefore] === '<';
  for (const hunk of isOfQuotes ? quotesIn(line) : hunksIn(line, setting.keyLength ?? 0)) {
    recorder.skipIfEqual(start.before + hunk.before.start, start.after + hunk.after.start);
    recorder.advance(start.before + hunk.before.end, start.after + hunk.after.end, (from, to) => {
      const { where, within, attribute } = setting;
      // Another style of quotes is one edit, whatever stands between them.
      if (isOfQuotes)
        return recorder.add({ kind: 'words', where: 'quotes', from, to }, where || within);
      const isAtEnd = hunk.before.end === before.length && (from + to).trim() === '';
      // Before a tag it is part of the text, and no mask of line ends would remove it.
      if (isAtEnd && isBeforeTag) {
        return recorder.add({ kind: 'space', where: 'end of text', from, to }, where);
      }
      const edit = describe(before, hunk.before, { from, to }, setting);
      if (isAtEnd && attribute === undefined) edit.where = 'line end';
      return recorder.add({ kind: 'words', ...edit }, edit.within, { ...line, attribute });
    });
  }
  recorder.skipIfEqual(endBefore, endAfter);
}

type Description = Pick<Edit, 'where' | 'within' | 'from' | 'to'>;

/** Words the edit of a `range` in a `line` so that it reads the same wherever it is made. */
function describe(
  line: string,
  range: Range,
  { from, to }: Pick<Edit, 'from' | 'to'>,
  { where, within, attribute }: Setting,
): Description {
  const isOneSided = !from || !to;
  // A word brings one space along, before or after it as its place demands.
  const trim = (text: string): string =>
    isOneSided && text.trim() && text.startsWith(' ') !== text.endsWith(' ')
      ? text.replace(/^ | $/, '')
      : text;
  const sides = { from: trim(from), to: trim(to) };
  // Jest 29 stopped printing these names, under every key.
  if (isOneSided && /^(Object \{|Array \[)$/.test(from + to + (line[range.end] ?? ''))) {
    return { where: '', within: where, ...sides };
  }
  const [, leading, trailing] = (isOneSided && ENTRY.exec(from + to)) || [];
  const entry = leading ?? trailing;
  if (entry) return { where, within, from: from && entry, to: to && entry };

  const lead = line.slice(Math.max(0, range.start - 120), range.start);
  const key = NEAR_KEY.exec(lead)?.[1]?.replaceAll('\\', '');
  if (key)
    return { where: attribute === undefined ? key : `${attribute} ${key}`, within, ...sides };
  if (where) return { where, within, ...sides };
  // A number says nothing of what it counts, so the word before it must: `failed: 40 → 45`.
  const name = /\p{L}{3}/u.test(from + to) ? undefined : lead.match(/\p{L}[\p{L}_-]+/gu)?.at(-1);
  if (name) return { where: name, within, ...sides };
  const words = /(?:\S+ +){0,2}\S* *$/.exec(lead.slice(-40))![0].replace(/^[\s"+-]+|[\s"]+$/g, '');
  return { where, within: within || (/\p{L}/u.test(words) ? `${words} …` : ''), ...sides };
}

function quotesIn(line: Line): Hunk[] {
  const rangesIn = (text: string): Range[] =>
    Array.from(text.matchAll(QUOTE), ({ 0: quote, index }) => ({
      start: index,
      end: index + quote.length,
    }));
  const after = rangesIn(line.after);
  return rangesIn(line.before).map((before, at) => ({ before, after: after[at]! }));
}

/** The stretches in which two lines differ, by whole words. Their key is `keyLength` long. */
function hunksIn(line: Line, keyLength: number): Hunk[] {
  const words = [wordsOf(line.before), wordsOf(line.after)] as const;
  const isRenumbered = differInCounters(...words);
  const hunks: Hunk[] = [];
  for (const [before, after] of differingStretches(words, () => isRenumbered) as [Range, Range][]) {
    const last = hunks.at(-1);
    const gap = last && line.before.slice(last.before.end, before.start);
    // Changed words with only a space or a sign between them are one edit.
    if (last && !isRenumbered && /^[^\p{L}\p{N};]{0,3}$/u.test(gap!)) {
      [last.before.end, last.after.end] = [before.end, after.end];
    } else hunks.push({ before, after });
  }
  if (isRenumbered) return hunks;

  const textOf = ({ before, after }: Hunk): string =>
    line.before.slice(before.start, before.end) + line.after.slice(after.start, after.end);
  const spanning = (range: (side: Side) => Range): Hunk => ({
    before: range('before'),
    after: range('after'),
  });
  const [first, last] = [hunks[0]!, hunks.at(-1)!];
  const isShort = Math.max(line.before.length, line.after.length) - keyLength <= SHORT_VALUE;
  // A lone quote or sign means nothing without its value: `"40" → 40`.
  const isCryptic = (hunk: Hunk): boolean =>
    /^[^\p{L}\p{N}]*$/u.test(textOf(hunk)) && /\S/.test(textOf(hunk));
  if (isShort && first.before.start >= keyLength && hunks.some(isCryptic)) {
    return [spanning((side) => ({ start: keyLength, end: line[side].length }))];
  }
  const whole = spanning((side) => ({ start: first[side].start, end: last[side].end }));
  const changed = hunks.reduce((sum, hunk) => sum + textOf(hunk).length, 0);
  if (hunks.length > 2 && changed > 0.6 * textOf(whole).length) return [whole];
  hunks.forEach((hunk, at) => slideToItem(hunk, hunks[at - 1], hunks[at + 1], line));
  return hunks;
}

/** Slides what was only added or removed to where an item starts: `a":1,"` is really `"a":1,`. */
function slideToItem(
  hunk: Hunk,
  previous: Hunk | undefined,
  next: Hunk | undefined,
  line: Line,
): void {
  const { before, after } = hunk;
  if (before.start < before.end && after.start < after.end) return;
  const side = before.start === before.end ? 'after' : 'before';
  const [text, { start, end }] = [line[side], hunk[side]];
  const roomLeft = Math.min(MAX_SLIDE, before.start - (previous?.before.end ?? 0));
  const roomRight = Math.min(MAX_SLIDE, (next?.before.start ?? line.before.length) - before.end);
  const shifts = [0];
  for (let by = 1; by <= roomLeft && text[start - by] === text[end - by]; by++) shifts.push(-by);
  for (let by = 0; by < roomRight && text[start + by] === text[end + by];) shifts.push(++by);
  const isWhole = (by: number): boolean =>
    (/[,;]/.test(text[end + by - 1]!) && /[,;{[(]/.test(text[start + by - 1] ?? ',')) ||
    (/[,;]/.test(text[start + by]!) && /[,;}\])]/.test(text[end + by] ?? ','));
  const by = shifts.find(isWhole) ?? 0;
  for (const range of [before, after])
    [range.start, range.end] = [range.start + by, range.end + by];
}
