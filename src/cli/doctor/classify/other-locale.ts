// A snapshot from a machine with another locale has `1.234,5` where this one prints `1,234.5`.
// Intl is the judge: this machine's locale must write the new text, and one other locale the old.
import { lazy } from '../../../core/loading/lazy';
import { escapeRegExp } from '../../../core/rules/patterns';

const LOCALES =
  'en-US en-GB en-AU en-CA en-IN de de-CH fr es it nl pt pt-PT sv da nb fi pl cs hu ru uk tr ja ko zh'.split(
    ' ',
  );

const CURRENCIES: Record<string, string | undefined> = { '€': 'EUR', '£': 'GBP', $: 'USD' };

const DAY = { year: 'numeric', month: 'numeric', day: 'numeric' } as const;
const TIME = { hour: 'numeric', minute: 'numeric', second: 'numeric' } as const;
/** The longer formats first, since a shorter one may match a part of theirs. */
const DATE_FORMATS: Intl.DateTimeFormatOptions[] = [
  { ...DAY, ...TIME },
  { dateStyle: 'medium', timeStyle: 'short' },
  { dateStyle: 'short', timeStyle: 'short' },
  { dateStyle: 'full' },
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { ...DAY, month: 'short' },
  DAY,
  { dateStyle: 'short' },
  { ...DAY, month: '2-digit', day: '2-digit' },
  TIME,
  { timeStyle: 'short' },
];

type Writer = (locale?: string) => string;

/** Something that `toLocaleString` and its like write. */
interface Format {
  /** Finds it as this machine writes it. */
  pattern: RegExp;
  /** Gives the ways to write the same in any locale. None unless the match is really of this format. */
  read(match: RegExpExecArray): Writer[];
}

const plainSpaces = (text: string): string => text.replace(/[\u00a0\u202f]/g, ' ');

function dateFormat(options: Intl.DateTimeFormatOptions): Format {
  const formats = new Map<string | undefined, Intl.DateTimeFormat>();
  const formatIn = (locale?: string): Intl.DateTimeFormat =>
    formats.get(locale) ??
    formats
      .set(locale, new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC' }))
      .get(locale)!;
  const parts = formatIn()
    .formatToParts(0)
    .map(({ type, value }) => {
      if (type === 'literal') return escapeRegExp(plainSpaces(value));
      return `(?<${type}>${/^\d+$/.test(value) ? '\\d+' : '[\\p{L}.]+'})`;
    });
  return {
    pattern: new RegExp(`(?<![\\p{L}\\d])${parts.join('')}(?!\\d)`, 'gu'),
    read({ 0: text, groups: { year = 2000, day = 1, hour = 0, minute = 0, second = 0 } = {} }) {
      // The month may be a word, and the hour one of twelve, so each is tried.
      const times = Array.from({ length: 24 }, (_, nth) =>
        Date.UTC(
          +year < 100 ? 2000 + +year : +year,
          nth >> 1,
          +day,
          (+hour + 12 * (nth % 2)) % 24,
          +minute,
          +second,
        ),
      );
      const time = times.find((one) => plainSpaces(formatIn().format(one)) === text);
      return time === undefined ? [] : [(locale) => formatIn(locale).format(time)];
    },
  };
}

function numberFormat(): Format {
  const parts = new Intl.NumberFormat().formatToParts(1234567.5);
  const [group, decimal] = ['group', 'decimal'].map((wanted) =>
    escapeRegExp(plainSpaces(parts.find(({ type }) => type === wanted)!.value)),
  );
  const digits = `(?<whole>\\d+(?:${group}\\d{2,3})*)(?:${decimal}(?<fraction>\\d{1,20}))?`;
  return {
    pattern: new RegExp(
      `(?<![\\p{L}\\d]|\\d[.,])(?:(?<lead>[€£$]) ?)?${digits}(?![.,]?\\d)(?: ?(?<sign>[€£$%]))?`,
      'gu',
    ),
    read({ 0: text, groups = {} }) {
      const { whole = '', fraction = '', sign = groups.lead ?? '' } = groups;
      const number = Number(`${whole.replace(/\D/g, '')}.${fraction}`);
      const currency = CURRENCIES[sign];
      const places = {
        minimumFractionDigits: fraction.length,
        maximumFractionDigits: fraction.length,
      };
      const styled: Writer = (locale) =>
        (sign === '%' ? number / 100 : number).toLocaleString(locale, {
          style: sign === '%' ? 'percent' : currency ? 'currency' : 'decimal',
          currency,
          ...places,
        });
      // `$${total.toLocaleString()}`, where the code writes the sign.
      const bare: Writer = (locale) =>
        text.replace(/\d(?:.*\d)?/, number.toLocaleString(locale, places));
      const writers = sign && /\d\D+\d/.test(text) ? [styled, bare] : [styled];
      return writers.filter((write) => /\D/.test(text) && plainSpaces(write()) === text);
    },
  };
}

const formats = lazy(() => [...DATE_FORMATS.map(dateFormat), numberFormat()]);

interface Formatted {
  start: number;
  text: string;
  /** One for each format that reads it. */
  writers: Writer[];
}

/** The numbers and dates that this machine's locale has written into a text. */
function formattedIn(text: string): Formatted[] {
  const found: Formatted[] = [];
  for (const { pattern, read } of formats()) {
    for (const match of text.matchAll(pattern)) {
      const { 0: own, index: start } = match;
      const writers = read(match);
      const other = found.find(
        (one) => one.start < start + own.length && start < one.start + one.text.length,
      );
      if (writers.length > 0 && !other) found.push({ start, text: own, writers });
      else if (other?.text === own) other.writers.push(...writers);
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

export interface LocaleChange {
  /** The first locale that writes the stored text. */
  locale: string;
  /** Each number or date as it is stored, and as it is now, with plain spaces. */
  pairs: [stored: string, received: string][];
  /** The stored ones make sense in this locale too, as `3/1/2031` does beside `1/3/2031`. */
  isAmbiguous: boolean;
}

const MAX_LENGTH = 100_000;

/** Nothing unless another locale is all that makes two texts differ. */
export function localeChangeBetween(stored: string, received: string): LocaleChange | undefined {
  if (!/\d/.test(stored) || !/\d\D{1,12}\d|\d\s?[€£$%]|[€£$]\d/.test(received)) return undefined;
  if (received.length > MAX_LENGTH) return undefined;
  const [before, after] = [plainSpaces(stored), plainSpaces(received)];
  const found = formattedIn(after);
  for (const locale of found.length > 0 ? LOCALES : []) {
    const pairs: LocaleChange['pairs'] = [];
    let [inBefore, inAfter] = [0, 0];
    const fits = found.every(({ start, text, writers }) => {
      if (!before.startsWith(after.slice(inAfter, start), inBefore)) return false;
      const at = inBefore + start - inAfter;
      // A number that no locale wrote stays as it is.
      const forms = [...writers.map((write) => plainSpaces(write(locale))), text];
      const form = forms.find((one) => before.startsWith(one, at));
      if (form === undefined) return false;
      [inBefore, inAfter] = [at + form.length, start + text.length];
      if (form !== text) pairs.push([form, text]);
      return true;
    });
    if (!fits || pairs.length === 0 || before.slice(inBefore) !== after.slice(inAfter)) continue;
    const isOwn = ([one]: [string, string]): boolean => formattedIn(one)[0]?.text === one;
    return { locale, pairs, isAmbiguous: pairs.every(isOwn) };
  }
  return undefined;
}

/** The stored text with each number and date as the received text spells it. */
export function inReceivedLocale(
  stored: string,
  received: string,
  { pairs }: LocaleChange,
): string {
  let read = 0;
  for (const [from, to] of pairs) {
    const [at, inReceived] = [
      plainSpaces(stored).indexOf(from, read),
      plainSpaces(received).indexOf(to),
    ];
    if (at < 0 || inReceived < 0) continue;
    stored =
      stored.slice(0, at) +
      received.slice(inReceived, inReceived + to.length) +
      stored.slice(at + from.length);
    read = at + to.length;
  }
  return stored;
}
