/** How regular the random part of an id must be. Chance meets each limit less than once in a million. */
const LIMITS = {
  short: { run: 7, steps: 11, distinct: 3 },
  long: { run: 10, steps: 18, distinct: 6 },
};

/**
 * Whether someone typed these 16 or 32 digits, which a generator would have drawn at random. They
 * hold a long run (`seedtrams0000000`), mostly repeat or count up (`1122334456789abc`), or use few
 * characters (`deadbeefdeadbeef…`). Dashes don't count.
 */
export function isPatterned(digits: string): boolean {
  const limits = digits.length < 32 ? LIMITS.short : LIMITS.long;
  let previous = -2;
  let run = 0;
  let steps = 0;
  let distinct = 0;
  let seen = 0;
  for (let index = 0; index < digits.length; index++) {
    const code = digits.charCodeAt(index);
    if (code === 45) continue;
    // 0 to 9, then a to z in either case
    const digit = code <= 57 ? code - 48 : (code | 32) - 87;
    run = digit === previous ? run + 1 : 1;
    if (run === limits.run) return true;
    if (digit === previous || digit === previous + 1 || (previous === 9 && digit === 0)) steps++;
    const bit = 1 << (digit % 32);
    if ((seen & bit) === 0) distinct++;
    seen |= bit;
    previous = digit;
  }
  return steps >= limits.steps || distinct <= limits.distinct;
}
