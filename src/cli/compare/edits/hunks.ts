import { commonItems } from '../../../core/diff/common-items';
import { differInCounters, tokensOf } from '../tokens';

/** The offsets of a stretch that differs, in the old text and in the new. */
interface Hunk {
  old: [number, number];
  now: [number, number];
}

const WORD = /[\p{L}\p{N}]/u;
const SHORT_VALUE = 40;
const LONGEST_SLIDE = 100;

/** The stretches in which two lines differ, by whole words. Their key is `keyLength` long. */
export function hunksOf(before: string, after: string, keyLength: number): Hunk[] {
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
  return isRewritten
    ? [whole]
    : hunks.map((_, at) => (hunks[at] = betweenItems(hunks, at, before, after)));
}

/** Slides what was only added or removed to where an item starts: `a":1,"` is really `"a":1,`. */
function betweenItems(hunks: Hunk[], at: number, before: string, after: string): Hunk {
  const { old, now } = hunks[at]!;
  if (old[0] < old[1] && now[0] < now[1]) return { old, now };
  const [text, [start, end]] = old[0] === old[1] ? [after, now] : [before, old];
  const roomBefore = Math.min(LONGEST_SLIDE, old[0] - (hunks[at - 1]?.old[1] ?? 0));
  const roomAfter = Math.min(LONGEST_SLIDE, (hunks[at + 1]?.old[0] ?? before.length) - old[1]);
  const shifts = [0];
  for (let by = 1; by <= roomBefore && text[start - by] === text[end - by]; by++) shifts.push(-by);
  for (let by = 0; by < roomAfter && text[start + by] === text[end + by];) shifts.push(++by);
  const isWhole = (by: number): boolean =>
    (/[,;]/.test(text[end + by - 1]!) && /[,;{[(]/.test(text[start + by - 1] ?? ',')) ||
    (/[,;]/.test(text[start + by]!) && /[,;}\])]/.test(text[end + by] ?? ','));
  const by = shifts.find(isWhole) ?? 0;
  return { old: [old[0] + by, old[1] + by], now: [now[0] + by, now[1] + by] };
}

function offsetsOf(tokens: readonly string[]): number[] {
  const offsets = [0];
  for (const token of tokens) offsets.push(offsets.at(-1)! + token.length);
  return offsets;
}
