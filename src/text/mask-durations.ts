import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { AMOUNT, AMOUNT_START, hasDigit, UNIT_GAP } from '../shapes/boundaries';
import { contextOf, settingTester, textAfter } from '../shapes/settings';
import { findOutsideCodes } from './find-outside-codes';

const SECONDS = `${AMOUNT}${UNIT_GAP}(?:(?:milli|micro|nano)?seconds?|m?secs?|[nµμm]?s|(?<=\\d)us)`;
const MINUTES_OR_HOURS = `${AMOUNT}${UNIT_GAP}(?:minutes?|mins?|m|hours?|hrs?|h)`;
// Between the parts of `1m 4s` or `2 minutes and 3 seconds`
const THEN = '(?:,? (?:and )?)?';
// How `console.time` prints a minute or more.
const TIMER = '\\d{1,3}(?::\\d\\d){1,2}\\.\\d{3} \\((?:h:m)?m:ss\\.mmm\\)';
// The test runner of Node has the unit in the key.
const UNIT_FIRST = `(?<=duration_ms:? )${AMOUNT}`;

const patterns = lazy(() => ({
  duration: new RegExp(
    `(?:<|${AMOUNT_START})(?:${TIMER}|(?:${MINUTES_OR_HOURS}${THEN}){0,2}${SECONDS}(?: \\d{1,3}ms)?` +
      `|${MINUTES_OR_HOURS}${THEN}${MINUTES_OR_HOURS}|(${MINUTES_OR_HOURS})|${UNIT_FIRST})(?![\\p{L}\\d_]|(?:[-./'’]|\\\\(?![nr]))[\\p{L}\\d])`,
    'gu',
  ),
  // Alone, `5m` may be metres, and `15 minutes` is seldom measured.
  measured: /\b(?:in|took|after|time|duration|elapsed|real)[:=\s]+$|(?<=\s)\($/i,
  css: /(?:transition|animation)[\w-]*["']?\s*[:=][^;{}]*$|(?<![\w-])--[\w-]+: ?$/i,
  notMeasuredAfter: /^ (?:ease|linear|cubic-bezier|steps|infinite|ago\b)/,
}));

/** `the 80s`, `1990s` and `404s`. */
function isPlural(found: string, before: string): boolean {
  if (patterns().measured.test(before)) return false;
  return (
    /^(?:(?:1\d|20)\d0|40[0-4]|50[0-4])s$/.test(found) ||
    (/^\d0s$/.test(found) && /\b(?:the|early|late|their) $/i.test(before))
  );
}

const write = (): string => '[DURATION]';

/**
 * Masks measured times, whatever their unit. One that the words around it show to be a setting,
 * such as `timeout of 5000ms`, and those of CSS stay visible.
 *
 * ```ts
 * maskDurations({ edition: 3 });
 * // 'built in 412ms' prints "built in [DURATION]"
 * ```
 */
export function maskDurations(options: EditionOption = {}): Serializer {
  checkOptions('maskDurations', options, { edition: anEdition });
  const isSetting = settingTester(options.edition);
  return toSerializer({
    name: 'maskDurations',
    find(text, place) {
      if (!hasDigit(text)) return undefined;
      const { duration, measured, css, notMeasuredAfter } = patterns();
      return findOutsideCodes(text, duration, ({ 0: found, 1: minutesOrHours, index }) => {
        const before = contextOf(text, index, place);
        const after = textAfter(text, index + found.length);
        const stays =
          (minutesOrHours !== undefined && !measured.test(before)) ||
          isPlural(found, before) ||
          css.test(before) ||
          notMeasuredAfter.test(after) ||
          isSetting(before, found, after);
        return stays ? undefined : write;
      });
    },
  });
}
