import { isObject } from '../core/inspect/kinds';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';

/** White space alone keeps its quotes, or it would print as nothing. */
const hasLines = (value: unknown): boolean =>
  typeof value === 'string' && value.includes('\n') && value.trim() !== '';

/**
 * Prints a string of several lines as it is, without quotes or escapes. Masks apply as usual.
 *
 * ```ts
 * printRawStrings();
 * // 'say "hi"\nbye' prints as those two lines
 * ```
 */
export function printRawStrings(options: EditionOption = {}): Serializer {
  checkOptions('printRawStrings', options, { edition: anEdition });
  return toSerializer({
    name: 'printRawStrings',
    // Objects too: only our own walk can tell a key or an attribute from a value.
    claims: (value) => isObject(value) || hasLines(value),
    printsRaw: (text, place) => place.attribute === undefined && hasLines(text),
  });
}
