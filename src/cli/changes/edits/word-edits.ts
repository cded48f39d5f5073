import { commonItems } from '../align/common-items';
import { differInCounters, tokensOf } from '../words';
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

/** The offsets of a stretch that differs, in the old text and in the new. */
interface Hunk {
  old: [number, number];
  now: [number, number];
}

const WORD = /[\p{L}\p{N}]/u;
const NEAR_KEY = /(\\?"[^"\\]+\\?"|(?<![\w-])[A-Za-z_-][\w-]*)(?::(?![/:])|=)\s*\[?[^,;:=&{}[\]]*$/;
const SHORT_VALUE = 40;

/** Records the words that differ between here and these offsets. */
export function recordWords(recorder: Recorder, old: number, now: number, setting: Setting): void {
  if (recorder.skipIfEqual(old, now)) return;
  const [before, after] = recorder.peek(old, now);
  const [oldStart, nowStart] = [recorder.old, recorder.now];
  const context = { before, after, attribute: setting.attribute };
  for (const hunk of hunksOf(before, after, setting.keyLength ?? 0)) {
    recorder.skipIfEqual(oldStart + hunk.old[0], nowStart + hunk.now[0]);
    recorder.advance(oldStart + hunk.old[1], nowStart + hunk.now[1], (from, to) => {
      const isAtEnd = hunk.old[1] === before.length && (from + to).trim() === '';
      const lead = before.slice(Math.max(0, hunk.old[0] - 120), hunk.old[0]);
      const { where, within } = placeAfter(lead, from + to, setting);
      const edit = isAtEnd && setting.attribute === undefined ? { where: 'line end' } : { where };
      return recorder.add({ kind: 'words', ...edit, ...withoutSpacer(from, to) }, within, context);
    });
  }
  recorder.skipIfEqual(old, now);
}

/** A word brings one space along, before or after it as its place demands. */
function withoutSpacer(from: string, to: string): { from: string; to: string } {
  if (from && to) return { from, to };
  const trim = (text: string): string =>
    text.trim() ? text.replace(/^ (?!.* $)|(?<!^ .*) $/s, '') : text;
  return { from: trim(from), to: trim(to) };
}

function placeAfter(lead: string, edited: string, { where, within, attribute }: Setting): Setting {
  const key = NEAR_KEY.exec(lead)?.[1]?.replaceAll('\\', '');
  if (key) return { where: attribute === undefined ? key : `${attribute} ${key}`, within };
  if (where) return { where, within };
  const words = /(?:\S+ +){0,2}\S* *$/.exec(lead.slice(-40))![0].trim();
  // A number says nothing of what it counts, so the word before it must.
  const name = /\p{L}{3}/u.test(edited) ? undefined : lead.match(/\p{L}[\p{L}_-]+/gu)?.at(-1);
  return name ? { where: name, within } : { where, within: within || (words && `${words} …`) };
}

function hunksOf(before: string, after: string, keyLength: number): Hunk[] {
  const [old, now] = [tokensOf(before), tokensOf(after)];
  const [oldAt, nowAt] = [offsetsOf(old), offsetsOf(now)];
  if (differInCounters(old, now)) {
    const changed = [...old.keys()].filter((at) => old[at] !== now[at]);
    return changed.map((at) => ({
      old: [oldAt[at]!, oldAt[at + 1]!],
      now: [nowAt[at]!, nowAt[at + 1]!],
    }));
  }
  const hunks: Hunk[] = [];
  let [a, b] = [0, 0];
  for (const [x, y] of [...commonItems(old, now), [old.length, now.length] as const]) {
    if (x > a || y > b) {
      const last = hunks.at(-1);
      const between = last && before.slice(last.old[1], oldAt[a]);
      if (last && between!.length <= 3 && !/[\p{L}\p{N};]/u.test(between!)) {
        [last.old[1], last.now[1]] = [oldAt[x]!, nowAt[y]!];
      } else hunks.push({ old: [oldAt[a]!, oldAt[x]!], now: [nowAt[b]!, nowAt[y]!] });
    }
    [a, b] = [x + 1, y + 1];
  }
  const [first, last] = [hunks[0]!, hunks.at(-1)!];
  const textOf = ({ old, now }: Hunk): string => before.slice(...old) + after.slice(...now);
  const isShort = Math.max(before.length, after.length) - keyLength <= SHORT_VALUE;
  // A lone quote or sign means nothing without its value.
  const isCryptic = (hunk: Hunk): boolean => !WORD.test(textOf(hunk)) && /\S/.test(textOf(hunk));
  if (isShort && first.old[0] >= keyLength && hunks.some(isCryptic)) {
    return [{ old: [keyLength, before.length], now: [keyLength, after.length] }];
  }
  const whole: Hunk = { old: [first.old[0], last.old[1]], now: [first.now[0], last.now[1]] };
  const changed = hunks.reduce((sum, hunk) => sum + textOf(hunk).length, 0);
  const isRewritten = hunks.length > 2 && changed > 0.6 * textOf(whole).length;
  return isRewritten ? [whole] : hunks.map((hunk) => fromItsQuote(hunk, before, after));
}

/** `"a":1,` put before `"b"` is first found as `a":1,"`. */
function fromItsQuote(hunk: Hunk, before: string, after: string): Hunk {
  const { old, now } = hunk;
  const last = old[0] === old[1] ? after[now[1] - 1] : now[0] === now[1] && before[old[1] - 1];
  if (!last || !`"'<`.includes(last) || before[old[0] - 1] !== last) return hunk;
  return { old: [old[0] - 1, old[1] - 1], now: [now[0] - 1, now[1] - 1] };
}

function offsetsOf(tokens: readonly string[]): number[] {
  const offsets = [0];
  for (const token of tokens) offsets.push(offsets.at(-1)! + token.length);
  return offsets;
}
