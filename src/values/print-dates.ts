import { isValidDate } from '../core/inspect/kinds';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { toSerializer } from '../core/serializer/to-serializer';
import { verbatim } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';

/**
 * Marks Dates as such.
 *
 * ```ts
 * printDates();
 * // new Date('2024-01-01') prints Date<2024-01-01T00:00:00.000Z>
 * ```
 */
export function printDates(options: EditionOption = {}): Serializer {
  checkOptions('printDates', options, { edition: anEdition });
  return toSerializer({
    name: 'printDates',
    change: (value) =>
      isValidDate(value)
        ? { kind: 'replace', write: () => verbatim(`Date<${value.toISOString()}>`) }
        : undefined,
  });
}
