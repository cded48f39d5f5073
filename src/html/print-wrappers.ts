import { wrappedNodeOf } from '../core/inspect/wrappers';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';

/**
 * Prints a Vue Test Utils wrapper or an Angular fixture as its element.
 *
 * ```ts
 * printWrappers();
 * // mount(Greeting) prints <p>Hello</p>
 * ```
 */
export function printWrappers(options: EditionOption = {}): Serializer {
  checkOptions('printWrappers', options, { edition: anEdition });
  return toSerializer({
    name: 'printWrappers',
    // First, so that every other rule sees the element.
    stage: 'filter',
    unwraps: true,
    objectsOnly: true,
    change(value, place) {
      const node = place.link === 'child' ? undefined : wrappedNodeOf(value);
      return node && { kind: 'reshape', value: node };
    },
  });
}
