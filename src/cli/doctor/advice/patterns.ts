// Learns from a few samples of a slot what the next hundred will look like, as a RegExp.
import { groupBy } from '../../../core/lists';
import { escapeRegExp } from '../../../core/rules/patterns';
import { nameOf, type Noise } from '../classify/findings';
import { MIN_ID_LENGTH, sortOf, type Slot } from '../classify/slots';
import type { Shape } from '../masks/noise-kinds';

/** Seconds, milliseconds or less since 1970. */
const INSTANT = /^[12]\d{9}(?:\d{3})*$/;

/** Gives each slot its shape. Slots in like places pool their samples, and so get one pattern. */
export function shapesOf(allNoise: readonly Noise[]): (slot: Slot) => Shape {
  const slots = allNoise.flatMap(
    ({ template, place }) => template?.all.map((slot) => ({ slot, place })) ?? [],
  );
  const pools = groupBy(slots, ({ slot, place }) => {
    const { before, after } = anchorsOf(slot, 1);
    const where = /\p{L}/u.test(before) ? before : `${before}\0${after}\0${nameOf(place)}`;
    return `${slot.kind?.label ?? slot.isClock} ${sortOf(slot.texts)} ${where.replace(/\d+/g, '0')}`;
  });
  const shapes = new Map<Slot, Shape>();
  for (const pool of pools.values()) {
    const { kind, isClock, texts: sample } = pool[0]!.slot;
    const given = isClock ? { placeholder: '[TIME]' } : kind?.shape;
    const texts = pool.flatMap(({ slot }) => slot.texts);
    const learnt = (): Shape =>
      given ? formOf(texts, given.placeholder!) : shapeOf(texts, sortOf(sample));
    const shape = given?.source ? (given as Shape) : learnt();
    for (const { slot } of pool) shapes.set(slot, shape);
  }
  return (slot) => shapes.get(slot)!;
}

/** The sources of the shapes, and then the narrow ones if there are any. */
export function widths(shapes: readonly Shape[]): string[][] {
  const wide = shapes.map(({ source }) => source);
  return shapes.some(({ narrow }) => narrow)
    ? [wide, shapes.map((one) => one.narrow ?? one.source)]
    : [wide];
}

/** `k3x9q2` and `p0lw7t` give `[a-z\d]{3,}`: more lengths and letters than the samples show. */
export function shapeOf(texts: readonly string[], sort: ReturnType<typeof sortOf>): Shape {
  if (sort === 'number') return numberShape(texts);
  if (sort === 'token') return tokenShape(texts);
  // It must not run on into the next field or element.
  const ends = [...'"<>,;|'].filter((end) => !texts.some((text) => text.includes(end))).join('');
  return { source: `[^${ends}\\n]${texts.includes('') ? '*' : '+'}?`, placeholder: '[TEXT]' };
}

/** Whether whole numbers are so large that they can only be ids. */
export const areIdNumbers = (texts: readonly string[]): boolean =>
  texts.every((text) => /^\d+$/.test(text) && text.length >= MIN_ID_LENGTH && !INSTANT.test(text));

function numberShape(texts: readonly string[]): Shape {
  const some = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  const rest = some(/,|\..*\./) ? '(?:[.,]\\d+)*' : some(/\./) ? '(?:\\.\\d+)?' : '';
  return { source: `${some(/^-/) ? '-?' : ''}\\d+${rest}`, placeholder: '[NUMBER]' };
}

function tokenShape(texts: readonly string[]): Shape {
  const lengths = [...new Set(texts.map(({ length }) => length))];
  const [shortest, longest] = [Math.min(...lengths), Math.max(...lengths)];
  const alphabet = alphabetOf(texts);
  // What Math.random().toString() gives loses its last digits where they are zeros.
  const fewest = Math.max(1, shortest - 3);
  const isFraction = shortest >= 9 && longest >= 10 && longest <= 14 && !/A|\\w/.test(alphabet);
  const isFixed = shortest === longest && !isFraction;
  // One made from the clock alone repeats within a millisecond.
  const isClock =
    longest <= 9 && texts.slice(0, 2).every((one) => one.startsWith(texts[0]!.slice(0, 4)));
  const least = longest - shortest <= 1 || shortest >= 8 ? fewest : Math.ceil(fewest / 2);
  return {
    source: `${alphabet}${least > 1 ? `{${Math.min(least, 16)},}` : '+'}`,
    narrow: `${alphabet}{${isFixed ? shortest : `${Math.max(1, shortest - 2)},${longest + 2}`}}`,
    placeholder: '[ID]',
    isUnique: shortest >= MIN_ID_LENGTH && !isClock,
  };
}

function alphabetOf(texts: readonly string[]): string {
  const all = texts.join('');
  const signs = new Set(all.replace(/[a-z\d]/gi, ''));
  const [hasLower, hasUpper] = [/[a-z]/.test(all), /[A-Z]/.test(all)];
  let letters = hasUpper ? 'A-Z\\d' : hasLower ? 'a-z\\d' : '\\d';
  if (hasLower && hasUpper) {
    // Base64 has two signs besides, in one of two spellings, which a few samples may not show.
    const { length } = texts[0]!;
    const isEven =
      texts.every((text) => text.length === length) && (length % 4 === 0 || length > 20);
    const mayBePlain = /[+/]/.test(all) || (isEven && !/[-_]/.test(all));
    // In the hash of a password, a dot stands for the plus.
    for (const sign of mayBePlain ? `+/-${length > 40 ? '.' : ''}` : '-') signs.add(sign);
    signs.delete('_');
    letters = '\\w';
  } else if ((hasLower || hasUpper) && all.replace(/\W/g, '').length >= 18 && !/[g-z]/i.test(all)) {
    letters = hasUpper ? '\\dA-F' : '\\da-f';
  }
  const dash = signs.delete('-') ? '-' : '';
  return `[${letters}${[...signs].sort().join('')}${dash}]`;
}

/** For a time: any digits for digits, and any letters for letters. */
function formOf(texts: readonly string[], placeholder: string): Shape {
  const general = (part: string): string => {
    if (/^\d/.test(part)) return '\\d+';
    if (/^[a-z]/i.test(part)) return '[A-Za-z]+';
    if (part.length > 1 && part.startsWith('(')) return '\\([^)]*\\)';
    return /\s/.test(part) ? '\\s+' : part === '+' ? '[+-]' : escapeRegExp(part);
  };
  const parts = /\d+|[a-z]+|\([^)]*\)|\s+|./gis;
  const forms = [...new Set(texts.map((text) => text.replace(parts, general)))];
  return { source: forms.length > 1 ? `(?:${forms.join('|')})` : forms[0]!, placeholder };
}

/** The steady text around a slot, such as `pid ` and ` and`. Each side ends in a line feed if it reaches the end of its line. */
export interface Anchors {
  before: string;
  after: string;
}

const MAX_ANCHOR_LENGTH = 48;

/** Up to `words` words on each side of a slot, within its line. */
export function anchorsOf({ before, after, isFirst, isLast }: Slot, words: number): Anchors {
  const left = `${isFirst ? '\n' : ''}${before}`.slice(-MAX_ANCHOR_LENGTH);
  const right = `${after}${isLast ? '\n' : ''}`.slice(0, MAX_ANCHOR_LENGTH);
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
