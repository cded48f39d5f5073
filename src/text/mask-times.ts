import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { TIME_AGO, TIME_OF_DAY, WRITTEN_DAY } from '../shapes/dates';
import { findOutsideCodes } from './find-outside-codes';

// No part of a longer run of numbers, such as a MAC address, a position in a file or an ISO timestamp.
const times = lazy(
  () =>
    new RegExp(
      `(?<![A-Za-z\\d]|\\d[.:]|\\b[\\dA-Fa-f]{1,4}:|::|\\.\\w{1,6}:)(?:(${WRITTEN_DAY})|${TIME_OF_DAY}|${TIME_AGO})(?![A-Za-z\\d]|:[\\dA-Fa-f]{2}\\b|[:.]\\d)`,
      'g',
    ),
);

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
    find: (text) => findOutsideCodes(text, times(), (match) => (match[1] ? asDate : asTime)),
  });
}
