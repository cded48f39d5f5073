import type { Dated } from '../core/options/edition';

export const HOUR = '(?:[01]\\d|2[0-3])';
const MINUTE = '[0-5]\\d';
const SECOND = '(?:[0-5]\\d|60)';
export const CLOCK = `${HOUR}:${MINUTE}:${SECOND}`;
// After a comma, digits are a fraction only if a zone follows. They could be a CSV's next field.
const FRACTION = '(?:\\.\\d{1,12}|,\\d{1,12}(?=Z))?';
const OFFSET = `[+-]${HOUR}(?::?${MINUTE})?`;
const FULL_OFFSET = `[+-]${HOUR}:?${MINUTE}`;
// In a range, the dash and the next year would read as an offset.
const NO_DAY = '(?!\\d{0,2}[-/]\\d\\d[-/]\\d)';
const ZONE = `(?:Z|${OFFSET})?`;
const ZONE_NAME = '(?:UTC|GMT|[ECMP][SD]T|[CEW]ES?T|[BIJK]ST|A[CEW][SD]T|NZ[SD]T|MSK)(?![A-Za-z])';

export const MONTH_NUMBER = '(?:0[1-9]|1[0-2])';
export const DAY_NUMBER = '(?:0[1-9]|[12]\\d|3[01])';
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const PADDED_DAY = '(?:[0 ][1-9]|[12]\\d|3[01])';
const DAY = '(?:[0 ]?[1-9]|[12]\\d|3[01])';

export interface TimestampShape extends Dated {
  /** A pattern without capturing groups. */
  source: string;
  /** Rewrites a timestamp so that `Date.parse` reads it. */
  standard?(timestamp: string): string;
}

/** Where two rows match at one place, the earlier one counts. */
export const TIMESTAMP_SHAPES: readonly TimestampShape[] = [
  {
    // In a file's name: 2031-03-01T09_12_44_120Z, 2031-03-01_09-12-44
    since: 2,
    source:
      `\\d{4}-${MONTH_NUMBER}-${DAY_NUMBER}[T_]${HOUR}[-_.]${MINUTE}[-_.]${SECOND}` +
      '(?:(?:[-_.]\\d{3,9})?Z|\\.\\d{3})?',
    standard: (name) => name.replace(/^(.{10}).(..).(..).(..)(?:.(\d+))?/, toIso),
  },
  {
    // In a URL: 2031-03-01T09%3A12%3A44.120Z
    since: 2,
    source:
      `\\d{4}-${MONTH_NUMBER}-${DAY_NUMBER}T${HOUR}%3[Aa]${MINUTE}%3[Aa]${SECOND}(?:\\.\\d{1,12})?` +
      `(?:Z|(?:%2[Bb]|-)${HOUR}%3[Aa]${MINUTE})?`,
    standard: decodeURIComponent,
  },
  {
    // ISO 8601
    since: 1,
    source:
      `\\d{4}-?${MONTH_NUMBER}-?${DAY_NUMBER}T${HOUR}` +
      `(?::${MINUTE}(?::${SECOND}${FRACTION})?|${MINUTE}${SECOND}${FRACTION})${ZONE}`,
  },
  {
    // SQL and logs: 2031-03-01 09:12:44.537+00, 2031/03/01 09:12:44, 2031-03-01 09:12:44 +0000 UTC
    since: 2,
    source:
      `\\d{4}(?:-${MONTH_NUMBER}-|/${MONTH_NUMBER}/)${DAY_NUMBER} ${CLOCK}(?! ?[AP]M\\b)` +
      `(?:\\.\\d{1,12}|,\\d{3}(?=[ \\]]))?(?:Z|(?:${OFFSET}| ${FULL_OFFSET})${NO_DAY})?(?: ${ZONE_NAME})?`,
    standard: (text) =>
      text
        .replace(/^(....).(..).(..) /, '$1-$2-$3T')
        .replace(',', '.')
        .replace(/ ?([+-]\d\d):?(\d\d)?(?: \w+)?$/, (_, hours, minutes = '00') => hours + minutes)
        .replace(/ (?:UTC|GMT)$/, 'Z'),
  },
  {
    // String(date). The zone's name is in the language of the machine.
    since: 2,
    source: `${WEEKDAY} ${MONTH} ${DAY_NUMBER} \\d{4} ${CLOCK} GMT${FULL_OFFSET}(?: \\([^()\\n]{1,80}\\))?`,
    standard: (text) => text.replace(/ \(.*/, ''),
  },
  {
    // Mail, git, `date`, and the access log of a web server
    since: 2,
    source:
      `${WEEKDAY}, ${DAY} ${MONTH} \\d{4} ${CLOCK} (?:${FULL_OFFSET}|UTC)` +
      `|${WEEKDAY} ${MONTH} ${DAY} ${CLOCK} (?:\\d{4} ${FULL_OFFSET}|${ZONE_NAME} \\d{4})` +
      `|${DAY_NUMBER}/${MONTH}/\\d{4}:${CLOCK} ${FULL_OFFSET}`,
    standard: (text) => text.replace(/^(..)\/(...)\/(....):/, '$1 $2 $3 '),
  },
  {
    // HTTP
    since: 1,
    source:
      `${WEEKDAY}(?:[a-z]{0,3}day)?, ${PADDED_DAY}[ -]${MONTH}[ -]\\d\\d(?:\\d\\d)? ${CLOCK} GMT` +
      `|${WEEKDAY} ${MONTH} ${PADDED_DAY} ${CLOCK} \\d{4}`,
  },
];

function toIso(_: string, ...[day, hour, minute, second, fraction]: string[]): string {
  return `${day}T${hour}:${minute}:${second}${fraction ? `.${fraction}` : ''}`;
}

/** Finds any of the shapes. Its groups are the shapes, in their order. */
export function patternOf(shapes: readonly TimestampShape[]): RegExp {
  const choices = shapes.map(({ source }) => `(${source})`).join('|');
  // The lookahead keeps an impossible time, such as 09:12:75, from being masked in part.
  return new RegExp(`(?<!\\d)(?:${choices})(?![:.]?\\d(?<!Z..)|\\d)`, 'g');
}

/** False for the 30th of February, in a timestamp that starts with its year. */
export function isRealDay(timestamp: string): boolean {
  const late = /^(\d{4})[-/]?(\d\d)[-/]?(29|3\d)/.exec(timestamp);
  if (!late) return true;
  const [year, month, day] = late.slice(1).map(Number) as [number, number, number];
  return new Date(Date.UTC(year, month - 1, day)).getUTCDate() === day;
}

/** A timestamp without a zone is no instant, and one finer than a millisecond is its own. */
export function instantOf(timestamp: string): number | string {
  const isExact = /(?:Z|GMT|[+-]\d\d:?\d\d)$/.test(timestamp) && !/\.\d{4}/.test(timestamp);
  return (isExact && Date.parse(timestamp)) || timestamp;
}
