import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';

/**
 * Prints an Error with its own properties, its `cause` and an AggregateError's members. The stack
 * is left out, and other masks apply inside.
 *
 * ```ts
 * printErrors();
 * // [Error: no such file] becomes Error { "message": "no such file", "code": "ENOENT" }
 * ```
 */
export function printErrors(options: EditionOption = {}): Serializer {
  checkOptions('printErrors', options, { edition: anEdition });
  return toSerializer({ name: 'printErrors', opensErrors: true });
}
