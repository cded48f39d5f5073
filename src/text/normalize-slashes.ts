import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { findSeparators } from './paths/separators';

/**
 * Turns the backslashes of Windows paths into slashes. Escapes, regular expressions and names such
 * as `DOMAIN\ada` stay.
 *
 * ```ts
 * normalizeSlashes();
 * // 'src\\lib\\a.ts' prints "src/lib/a.ts"
 * ```
 */
export function normalizeSlashes(options: EditionOption = {}): Serializer {
  checkOptions('normalizeSlashes', options, { edition: anEdition });
  return toSerializer({
    name: 'normalizeSlashes',
    find: (text) => (text.includes('\\') ? findSeparators(text) : undefined),
  });
}
