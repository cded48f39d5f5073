import { isObject } from '../core/inspect/kinds';
import { checkNoArguments } from '../core/options/checks';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';

/** White space alone would print as nothing. */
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
export function printRawStrings(...none: []): Serializer {
  checkNoArguments('printRawStrings', none);
  return toSerializer({
    name: 'printRawStrings',
    // Objects too: only our own walk can tell a key or an attribute from a value.
    claims: (value) => isObject(value) || hasLines(value),
    printsRaw: (text, place) => place.attribute === undefined && hasLines(text),
  });
}
