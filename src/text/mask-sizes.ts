import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { AMOUNT, AMOUNT_START, hasDigit, UNIT_GAP } from '../shapes/boundaries';
import { contextOf, isResource, settingTester, textAfter } from '../shapes/settings';
import { findOutsideCodes } from './find-outside-codes';

const UNIT = '(?:[kKMGTP]i?B|[kKmMgG]b|[bB]ytes?|B)';
// The second of `1.2MB/4.5MB` follows a slash, as a folder's name would.
const sizes = lazy(
  () =>
    new RegExp(
      `(?:${AMOUNT_START}|(?<=[Bb]/|[ (]-))${AMOUNT}${UNIT_GAP}${UNIT}(?![\\p{L}\\d_]|[-.]\\w|/(?!s\\b)\\p{L})`,
      'gu',
    ),
);

/** `12B` is also a seat, and a byte in a hex dump. */
function isLabel(found: string, before: string, after: string): boolean {
  if (!/^\d+B$/.test(found)) return false;
  if (/\b(?:seat|room|gate|flat|apt\.?|apartment|suite|floor|row|model):? $/i.test(before))
    return true;
  return found.length === 2 && (/\b[\dA-F]{2} $/.test(before) || /^ [\dA-F]{2}\b/.test(after));
}

const write = (): string => '[SIZE]';

/**
 * Masks sizes in bytes, whatever their unit. One that the words around it show to be a setting,
 * such as `limit of 5 MB`, stays visible.
 *
 * ```ts
 * maskSizes({ edition: 3 });
 * // 'index.js 12.40 KiB' prints "index.js [SIZE]"
 * ```
 */
export function maskSizes(options: EditionOption = {}): Serializer {
  checkOptions('maskSizes', options, { edition: anEdition });
  const isSetting = settingTester(options.edition);
  const keepsResources = (options.edition ?? 1) >= 3;
  return toSerializer({
    name: 'maskSizes',
    find: (text, place) =>
      hasDigit(text)
        ? findOutsideCodes(text, sizes(), ({ 0: found, index }) => {
            if (keepsResources && found === text && isResource(place)) return undefined;
            const before = contextOf(text, index, place);
            const after = textAfter(text, index + found.length);
            return isSetting(before, found, after) || isLabel(found, before, after)
              ? undefined
              : write;
          })
        : undefined,
  });
}
