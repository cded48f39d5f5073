// Learns from a few samples what the next hundred will look like.
import { escapeRegExp } from '../../../core/rules/patterns';

export interface Shape {
  /** The source of a RegExp. */
  source: string;
  /** One that allows fewer lengths, for where `source` would take steady values too. */
  narrow?: string;
  placeholder: string;
  /** Two are never equal by chance, so equal ones can get equal numbers. */
  isUnique?: boolean;
}

export type Sort = 'number' | 'token' | 'phrase';

const NUMBER = /^-?\d+(?:[.,]\d+)*$/;
const TOKEN = /^[\w+/=.:%~-]+$/;
const WORDS = /^\p{Lu}?\p{Ll}+$/u;
/** Seconds, milliseconds or less since 1970. */
const INSTANT = /^[12]\d{9}(?:\d{3})*$/;
const SHORTEST_ID = 6;

/** Whether the texts are words or more, as names are, and not random characters. */
export function isPhrase(texts: readonly string[]): boolean {
  if (!texts.every((text) => TOKEN.test(text))) return !texts.every((text) => NUMBER.test(text));
  const isRandom = texts.every(
    ({ length }) => length >= SHORTEST_ID && length === texts[0]!.length,
  );
  return texts.every((text) => WORDS.test(text) && !(isRandom && /^[a-z]/.test(text)));
}

export function sortOf(texts: readonly string[]): Sort {
  if (texts.every((text) => NUMBER.test(text))) return 'number';
  return isPhrase(texts) ? 'phrase' : 'token';
}

export function shapeOf(texts: readonly string[], sort: Sort): Shape {
  if (sort === 'number') return numberShape(texts);
  if (sort === 'token') return tokenShape(texts);
  // It must not run on into the next field or element.
  const ends = [...'"<>,;|'].filter((end) => !texts.some((text) => text.includes(end))).join('');
  return { source: `[^${ends}\\n]${texts.includes('') ? '*' : '+'}?`, placeholder: '[TEXT]' };
}

/** Whether whole numbers are so large that they can only be ids. */
export const areIdNumbers = (texts: readonly string[]): boolean =>
  texts.every((text) => /^\d+$/.test(text) && text.length >= SHORTEST_ID && !INSTANT.test(text));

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
    isUnique: shortest >= SHORTEST_ID && !isClock,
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
export function formOf(texts: readonly string[], placeholder: string): Shape {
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
