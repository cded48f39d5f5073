import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { findAll } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { DAY_NUMBER, HOUR, MONTH_NUMBER } from '../shapes/dates';

const SIXTY = '[0-5]\\d';
const HALF = '[ \\u00a0\\u202f]?(?:[AP]M|[ap]m|[ap]\\.m\\.)(?![A-Za-z])';
const ON_THE_CLOCK = `(?:[01]?\\d|2[0-3]):${SIXTY}`;
const TIME =
  `(?:1[0-2]|0?[1-9]):${SIXTY}(?::${SIXTY}(?:\\.\\d{1,9})?)?${HALF}` +
  `|${ON_THE_CLOCK}:${SIXTY}(?:\\.\\d{1,9}|,\\d{3}(?=[ \\]]))?Z?` +
  // Hours and minutes alone could be a ratio, a score or a verse.
  `|(?<=\\b(?:[Aa]t|[Ss]ince|[Uu]ntil|[Tt]ime:?|\\d{4},?|-\\d\\d) |\\[)${HOUR}:${SIXTY}` +
  `|^(?!16:10)${HOUR}:${SIXTY}$`;

const MONTH =
  '(?:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?' +
  '|Sep(?:t(?:ember)?)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)\\.?';
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)(?:[a-z]{0,3}day)?,? )?';
const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const NTH = `${DAY}(?:st|nd|rd|th)?`;
const YEAR = '(?:19|2[01])\\d\\d';
const DATE =
  `${WEEKDAY}(?:${MONTH} ${NTH},? ${YEAR}|(?<!\\d-)${NTH} (?:of )?${MONTH},? ${YEAR})` +
  `|${DAY}[/.]${DAY}[/.]${YEAR}(?=,? \\d\\d?:\\d\\d)` +
  `|${YEAR}${MONTH_NUMBER}${DAY_NUMBER}[-_]?${HOUR}${SIXTY}${SIXTY}(?:\\d{3})?`;

const AGO =
  '(?:(?:about|over|almost|less than) )?(?:(?:\\d{1,4}|[Aa]n?|[Aa] few) ' +
  '(?:second|sec|minute|min|hour|hr|day|week|month|year)s?\\.?|\\d{1,4}(?:mo|[smhdwy])) ago|[Jj]ust now';

// No part of a longer run of numbers, such as a MAC address, a position in a file or an ISO timestamp.
const times = lazy(
  () =>
    new RegExp(
      `(?<![A-Za-z\\d]|\\d[.:]|\\b[\\dA-Fa-f]{1,4}:|::|\\.\\w{1,6}:)(?:(${DATE})|${TIME}|${AGO})(?![A-Za-z\\d]|:[\\dA-Fa-f]{2}\\b|[:.]\\d)`,
      'g',
    ),
);

const SHORTEST = '09:12'.length;
const asDate = (): string => '[Date]';
const asTime = (): string => '[TIME]';

/**
 * Masks times of day, days in words, the stamps in names of migrations, and `3 days ago`.
 *
 * ```ts
 * maskTimes();
 * // 'March 01, 2031 at 4:05 PM' prints "[Date] at [TIME]"
 * ```
 */
export function maskTimes(options: EditionOption = {}): Serializer {
  checkOptions('maskTimes', options, { edition: anEdition });
  return toSerializer({
    name: 'maskTimes',
    find: (text) =>
      text.length < SHORTEST
        ? undefined
        : findAll(text, times(), (match) => (match[1] ? asDate : asTime)),
  });
}
