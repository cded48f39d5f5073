// What dates and times look like. The constants are sources of RegExps, without capturing groups.
import { lazy } from '../core/loading/lazy';
import type { Dated } from '../core/options/edition';

const HOUR = '(?:[01]\\d|2[0-3])';
const MINUTE = '[0-5]\\d';
const SECOND = '(?:[0-5]\\d|60)';
const CLOCK = `${HOUR}:${MINUTE}:${SECOND}`;
// After a comma, digits are a fraction only if a zone follows. They could be a CSV's next field.
const FRACTION = '(?:\\.\\d{1,12}|,\\d{1,12}(?=Z))?';
const OFFSET = `[+-]${HOUR}(?::?${MINUTE})?`;
const FULL_OFFSET = `[+-]${HOUR}:?${MINUTE}`;
// In a range, the dash and the next year would read as an offset.
const NO_DAY = '(?!\\d{0,2}[-/]\\d\\d[-/]\\d)';
const ZONE = `(?:Z|${OFFSET})?`;
const ZONE_NAME = '(?:UTC|GMT|[ECMP][SD]T|[CEW]ES?T|[BIJK]ST|A[CEW][SD]T|NZ[SD]T|MSK)(?![A-Za-z])';

const MONTH_NUMBER = '(?:0[1-9]|1[0-2])';
const DAY_NUMBER = '(?:0[1-9]|[12]\\d|3[01])';
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const PADDED_DAY = '(?:[0 ][1-9]|[12]\\d|3[01])';
const DAY = '(?:[0 ]?[1-9]|[12]\\d|3[01])';

const CALENDAR_DAY = `\\d{4}-${MONTH_NUMBER}-${DAY_NUMBER}`;

const AM_OR_PM = '[ \\u00a0\\u202f]?(?:[AP]M|[ap]m|[ap]\\.m\\.)(?![A-Za-z])';
const ON_THE_CLOCK = `(?:[01]?\\d|2[0-3]):${MINUTE}`;
/** `4:05 PM`, `09:12:44`, `at 09:12` */
export const TIME_OF_DAY =
  `(?:1[0-2]|0?[1-9]):${MINUTE}(?::${MINUTE}(?:\\.\\d{1,9})?)?${AM_OR_PM}` +
  `|${ON_THE_CLOCK}:${MINUTE}(?:\\.\\d{1,9}|,\\d{3}(?=[ \\]]))?Z?` +
  // Hours and minutes alone could be a ratio, a score or a verse.
  `|(?<=\\b(?:[Aa]t|[Ss]ince|[Uu]ntil|[Tt]ime:?|\\d{4},?|-\\d\\d) |\\[)${HOUR}:${MINUTE}` +
  `|^(?!16:10)${HOUR}:${MINUTE}$`;

const MONTH_NAMES =
  'Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?' +
  '|Sep(?:t(?:ember)?)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?';
const MONTH_NAME = `(?:${MONTH_NAMES})\\.?`;
const BARE_DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const NTH = `${BARE_DAY}(?:st|nd|rd|th)?`;
const YEAR = '(?:19|2[01])\\d\\d';
/** `March 1st, 2031`, `1.3.2031` before a time, and the `20310301091244` of a migration */
export const WRITTEN_DAY =
  `(?:${WEEKDAY}(?:[a-z]{0,3}day)?,? )?(?:${MONTH_NAME} ${NTH},? ${YEAR}|(?<!\\d-)${NTH} (?:of )?${MONTH_NAME},? ${YEAR})` +
  `|${BARE_DAY}[/.]${BARE_DAY}[/.]${YEAR}(?=,? \\d\\d?:\\d\\d)` +
  `|${YEAR}${MONTH_NUMBER}${DAY_NUMBER}[-_]?${HOUR}${MINUTE}${MINUTE}(?:\\d{3})?`;

/** `3 days ago`, `just now` */
export const TIME_AGO =
  '(?:(?:about|over|almost|less than) )?(?:(?:\\d{1,4}|[Aa]n?|[Aa] few) ' +
  '(?:second|sec|minute|min|hour|hr|day|week|month|year)s?\\.?|\\d{1,4}(?:mo|[smhdwy])) ago|[Jj]ust now';

const ANY_NUMERIC_DAY = '\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}';
const ANY_NAME = `(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?|${MONTH_NAMES}`;
const BEFORE_CLOCK = `(?:${ANY_NUMERIC_DAY}|\\d{4}|\\d\\d?(?:st|nd|rd|th)?|${ANY_NAME}|at)(?:[,._/:T]|[^\\S\\r\\n]){1,3}`;
const AFTER_CLOCK = `[\\s,]{0,2}(?:[ap]\\.?m\\b|${ANY_NUMERIC_DAY}|(?:19|20)\\d\\d\\b|(?:GMT)?[+-]\\d\\d:?\\d\\d(?: \\([^)]{1,60}\\))?)`;
/**
 * A time of day in any notation, with the day and zone around it; needs the flag `i`. It is too
 * loose for a mask, and serves where two runs have shown that the time varies.
 */
export const ANY_TIME = `(?<![a-z\\d])(?:${BEFORE_CLOCK}){0,5}\\d\\d?:${MINUTE}(?::\\d\\d?)?(?!\\d)(?:[.,]\\d+)?(?:${AFTER_CLOCK})*`;

export interface TimestampShape extends Dated {
  /** Of the year 2031. */
  example: string;
  /** A pattern without capturing groups. It takes in the year, which tells most fixtures at once. */
  source: string;
  /** To pass over other texts quickly: a short pattern that every match holds, and its least length. */
  hint: string;
  minLength: number;
  /** What it prints as from edition 3 on, so that a change of form fails. */
  placeholder: string;
  /** The same for one without a zone, where the form comes both ways. */
  withoutZone?: string;
  /** Rewrites a timestamp so that `Date.parse` reads it. */
  standard?(timestamp: string): string;
}

const HAS_CLOCK = '\\d:\\d';
const JOINS_DAY_AND_TIME = '\\d[T_]\\d';

/** Where two rows match at one place, the earlier one counts. */
export const TIMESTAMP_SHAPES: readonly TimestampShape[] = [
  {
    since: 2,
    example: '2031-03-01T09_12_44_120Z',
    source: `${CALENDAR_DAY}[T_]${HOUR}[-_.]${MINUTE}[-_.]${SECOND}(?:(?:[-_.]\\d{3,9})?Z|\\.\\d{3})?`,
    hint: JOINS_DAY_AND_TIME,
    minLength: 19,
    placeholder: '[FILE_DATE]',
    withoutZone: '[FILE_DATE_NO_ZONE]',
    standard: (name) => name.replace(/^(.{10}).(..).(..).(..)(?:.(\d+))?/, toIso),
  },
  {
    since: 2,
    example: '2031-03-01T09%3A12%3A44.120Z',
    source:
      `${CALENDAR_DAY}T${HOUR}%3[Aa]${MINUTE}%3[Aa]${SECOND}(?:\\.\\d{1,12})?` +
      `(?:Z|(?:%2[Bb]|-)${HOUR}%3[Aa]${MINUTE})?`,
    hint: JOINS_DAY_AND_TIME,
    minLength: 23,
    placeholder: '[URL_DATE]',
    withoutZone: '[URL_DATE_NO_ZONE]',
    standard: decodeURIComponent,
  },
  {
    since: 1,
    example: '2031-03-01T09:12:44.120Z',
    source: `\\d{4}-?${MONTH_NUMBER}-?${DAY_NUMBER}T${HOUR}:${MINUTE}(?::${SECOND}${FRACTION})?${ZONE}`,
    hint: HAS_CLOCK,
    minLength: 14,
    placeholder: '[ISO_DATE]',
    withoutZone: '[ISO_DATE_NO_ZONE]',
  },
  {
    since: 1,
    example: '20310301T091244Z',
    source: `\\d{4}-?${MONTH_NUMBER}-?${DAY_NUMBER}T${HOUR}${MINUTE}${SECOND}${FRACTION}${ZONE}`,
    hint: JOINS_DAY_AND_TIME,
    minLength: 15,
    placeholder: '[COMPACT_DATE]',
    withoutZone: '[COMPACT_DATE_NO_ZONE]',
  },
  {
    // Also Go's `2031/03/01 09:12:44` and `2031-03-01 09:12:44 +0000 UTC`
    since: 2,
    example: '2031-03-01 09:12:44.537+00',
    source:
      `\\d{4}(?:-${MONTH_NUMBER}-|/${MONTH_NUMBER}/)${DAY_NUMBER} ${CLOCK}(?! ?[AP]M\\b)` +
      `(?:\\.\\d{1,12}|,\\d{3}(?=[ \\]]))?(?:Z|(?:${OFFSET}| ${FULL_OFFSET})${NO_DAY})?(?: ${ZONE_NAME})?`,
    hint: HAS_CLOCK,
    minLength: 19,
    placeholder: '[SQL_DATE]',
    withoutZone: '[SQL_DATE_NO_ZONE]',
    standard: (text) =>
      text
        .replace(/^(....).(..).(..) /, '$1-$2-$3T')
        .replace(',', '.')
        .replace(/ ?([+-]\d\d):?(\d\d)?(?: \w+)?$/, (_, hours, minutes = '00') => hours + minutes)
        .replace(/ (?:UTC|GMT)$/, 'Z'),
  },
  {
    // String(date). The zone's name follows in parentheses, in the language of the machine.
    since: 2,
    example: 'Sat Mar 01 2031 09:12:44 GMT+0000',
    source: `${WEEKDAY} ${MONTH} ${DAY_NUMBER} \\d{4} ${CLOCK} GMT${FULL_OFFSET}(?: \\([^()\\n]{1,80}\\))?`,
    hint: HAS_CLOCK,
    minLength: 33,
    placeholder: '[DATE_STRING]',
    standard: (text) => text.replace(/ \(.*/, ''),
  },
  {
    since: 2,
    example: 'Sat, 1 Mar 2031 04:12:44 -0500',
    source: `${WEEKDAY}, ${DAY} ${MONTH} \\d{4} ${CLOCK} (?:${FULL_OFFSET}|UTC)`,
    hint: HAS_CLOCK,
    minLength: 28,
    placeholder: '[MAIL_DATE]',
  },
  {
    // git, and the command `date`
    since: 2,
    example: 'Sat Mar 1 10:12:44 2031 +0100',
    source: `${WEEKDAY} ${MONTH} ${DAY} ${CLOCK} (?:\\d{4} ${FULL_OFFSET}|${ZONE_NAME} \\d{4})`,
    hint: HAS_CLOCK,
    minLength: 27,
    placeholder: '[UNIX_DATE]',
  },
  {
    // C's asctime()
    since: 1,
    example: 'Sat Mar 15 09:12:44 2031',
    source: `${WEEKDAY} ${MONTH} ${PADDED_DAY} ${CLOCK} \\d{4}`,
    hint: HAS_CLOCK,
    minLength: 24,
    placeholder: '[UNIX_DATE_NO_ZONE]',
  },
  {
    // The access log of a web server
    since: 2,
    example: '01/Mar/2031:09:12:44 +0000',
    source: `${DAY_NUMBER}/${MONTH}/\\d{4}:${CLOCK} ${FULL_OFFSET}`,
    hint: HAS_CLOCK,
    minLength: 26,
    placeholder: '[LOG_DATE]',
    standard: (text) => text.replace(/^(..)\/(...)\/(....):/, '$1 $2 $3 '),
  },
  {
    since: 1,
    example: 'Sat, 01 Mar 2031 09:12:44 GMT',
    source: `${WEEKDAY}(?:[a-z]{0,3}day)?, ${PADDED_DAY}[ -]${MONTH}[ -]\\d\\d(?:\\d\\d)? ${CLOCK} GMT`,
    hint: HAS_CLOCK,
    minLength: 27,
    placeholder: '[HTTP_DATE]',
  },
];

function toIso(_: string, ...[day, hour, minute, second, fraction]: string[]): string {
  return `${day}T${hour}:${minute}:${second}${fraction ? `.${fraction}` : ''}`;
}

export interface TimestampSearch {
  mayMatch(text: string): boolean;
  /** Finds any of the shapes. Its groups are the shapes, in their order. */
  pattern(): RegExp;
}

export function searchFor(shapes: readonly TimestampShape[]): TimestampSearch {
  const minLength = Math.min(...shapes.map((shape) => shape.minLength));
  const hint = new RegExp([...new Set(shapes.map((shape) => shape.hint))].join('|'));
  const choices = shapes.map(({ source }) => `(${source})`).join('|');
  return {
    mayMatch: (text) => text.length >= minLength && hint.test(text),
    // The lookahead keeps an impossible time, such as 09:12:75, from being masked in part.
    pattern: lazy(() => new RegExp(`(?<!\\d)(?:${choices})(?![:.]?\\d(?<!Z..)|\\d)`, 'g')),
  };
}

/** False for the 30th of February, in a timestamp that starts with its year. */
export function isRealDay(timestamp: string): boolean {
  const late = /^(\d{4})[-/]?(\d\d)[-/]?(29|3\d)/.exec(timestamp);
  if (!late) return true;
  const [year, month, day] = late.slice(1).map(Number) as [number, number, number];
  if (month !== 2) return day < 31 || ![4, 6, 9, 11].includes(month);
  return day === 29 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

/** A timestamp without a zone is no instant, and one finer than a millisecond is its own. */
export function instantOf(timestamp: string): number | string {
  const isExact = /(?:Z|GMT|[+-]\d\d:?\d\d)$/.test(timestamp) && !/\.\d{4}/.test(timestamp);
  return (isExact && Date.parse(timestamp)) || timestamp;
}

/** What a timestamp prints as in edition 3. In its standard form, only a zone can follow the time. */
export function placeholderOf(
  { placeholder, withoutZone }: TimestampShape,
  timestamp: string,
): string {
  return withoutZone && !/Z$|T[\d:.,]+[ +-]/.test(timestamp) ? withoutZone : placeholder;
}

const AS_JSON = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;

/**
 * The ways to read a timestamp in its standard form, as texts for `Date.parse`, and its precision
 * in ms. One without a zone may be in local time or in UTC.
 */
export function readingsOf(timestamp: string): { readings: string[]; unit: number } {
  if (AS_JSON.test(timestamp)) return { readings: [timestamp], unit: 1 };
  const text = timestamp
    .replace(
      /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)?/,
      (_, y, m, d, hour, minute, second) =>
        `${y}-${m}-${d}T${hour}:${minute}${second ? `:${second}` : ''}`,
    )
    .replace(/,(?=\d)/, '.')
    .replace(/(?<=:[\d.]+[+-]\d\d)$/, ':00')
    // A zone's name that `Date.parse` doesn't know is most likely the machine's.
    .replace(/ (?!UTC|GMT)[A-Z]{3,4}\b/, '');
  const fraction = /\.(\d+)/.exec(text)?.[1] ?? '';
  const unit = /\d:\d\d:\d/.test(text) ? 1000 / 10 ** Math.min(3, fraction.length) : 60_000;
  const hasZone = /Z|UTC|GMT|[+-]\d\d:?\d\d$/.test(text);
  return { readings: hasZone ? [text] : [text, text + (/^\d/.test(text) ? 'Z' : ' GMT')], unit };
}
