import { isValidDate } from '../core/inspect/kinds';
import { withNumber } from '../core/rules/numbering';
import { aBoolean, checkOptions } from '../core/options/checks';
import type { Notes } from '../core/rules/rule';
import { findAll } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';

export interface MaskDatesOptions {
  /** Gives equal instants equal numbers. Off, since two may or may not fall in one millisecond. */
  numbered?: boolean;
}

const HOUR = '(?:[01]\\d|2[0-3])';
const SECOND = '(?:[0-5]\\d|60)';
// After a comma, digits are a fraction only if a zone follows. They could be a CSV's next field.
const FRACTION = '(?:\\.\\d{1,12}|,\\d{1,12}(?=Z))?';
const ZONE = `(?:Z|[+-]${HOUR}(?::?[0-5]\\d)?)?`;
const ISO_TIME = `T${HOUR}(?::[0-5]\\d(?::${SECOND}${FRACTION})?|[0-5]\\d${SECOND}${FRACTION})${ZONE}`;
const ISO = `(\\d{4})-?(0[1-9]|1[0-2])-?(0[1-9]|[12]\\d|3[01])${ISO_TIME}`;

const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)';
const DAY = '(?:[0 ][1-9]|[12]\\d|3[01])';
const CLOCK = `${HOUR}:[0-5]\\d:${SECOND}`;
const HTTP =
  `${WEEKDAY}(?:[a-z]{0,3}day)?, ${DAY}[ -]${MONTH}[ -]\\d\\d(?:\\d\\d)? ${CLOCK} GMT` +
  `|${WEEKDAY} ${MONTH} ${DAY} ${CLOCK} \\d{4}`;

// The lookahead keeps an impossible time, such as 09:12:75, from being masked in part.
const TIMESTAMP = new RegExp(`(?<!\\d)(?:${ISO}|${HTTP})(?![:.]?\\d(?<!Z..)|\\d)`, 'g');
const SHORTEST = '20310301T091244'.length;

function isRealDay([, year, month, day]: RegExpExecArray): boolean {
  if (Number(day ?? 1) <= 28) return true;
  return (
    new Date(Date.UTC(Number(year), Number(month) - 1, Number(day))).getUTCDate() === Number(day)
  );
}

/** A timestamp without a zone is no instant, and one finer than a millisecond is its own. */
function instantOf(timestamp: string): number | string {
  const isExact = /(?:Z|GMT|[+-]\d\d:?\d\d)$/.test(timestamp) && !/\.\d{4}/.test(timestamp);
  return (isExact && Date.parse(timestamp)) || timestamp;
}

/**
 * Masks Dates, and ISO 8601 and HTTP timestamps in text. A day without a time and an invalid Date
 * stay visible.
 *
 * ```ts
 * maskDates();
 * // 'sent 2031-03-01T09:12:44.120Z' prints "sent [Date]"
 * ```
 */
export function maskDates(options: MaskDatesOptions = {}): Serializer {
  checkOptions('maskDates', options, { numbered: aBoolean });
  const { numbered } = options;
  const write = (notes: Notes, instant: () => unknown): string =>
    numbered ? withNumber('[Date]', notes.numberOf('[Date]', instant())) : '[Date]';
  // A long log has many finds, so each holds on to as little as it can.
  const plain = (): string => '[Date]';
  const writerOf = (timestamp: string): ((notes: Notes) => string) =>
    numbered ? (notes) => write(notes, () => instantOf(timestamp)) : plain;
  return toSerializer({
    name: 'maskDates',
    change: (value, _, notes) =>
      isValidDate(value) ? { kind: 'replace', write: () => write(notes, () => +value) } : undefined,
    find: (text) =>
      text.length < SHORTEST
        ? undefined
        : findAll(text, TIMESTAMP, (match) => (isRealDay(match) ? writerOf(match[0]) : undefined)),
  });
}
