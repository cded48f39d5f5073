import { nameOf } from '../core/inspect/markup-tree';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';

/** Each live property of a control, and what its markup would have one believe. */
function stateOf(element: Element): [name: string, asWritten: unknown][] {
  const has = (name: string): boolean => element.getAttribute(name) !== null;
  switch (nameOf(element)) {
    case 'option':
      return [['selected', has('selected')]];
    case 'textarea':
      return [['value', element.textContent]];
    case 'input':
      return /^(?:checkbox|radio)$/i.test(element.getAttribute('type') ?? '')
        ? [
            ['checked', has('checked')],
            ['indeterminate', false],
          ]
        : [['value', element.getAttribute('value') ?? '']];
    default:
      return [];
  }
}

/**
 * Shows the live `value`, `checked`, `indeterminate` and `selected`, where the markup doesn't.
 *
 * ```ts
 * printFormState();
 * // a ticked <input type="checkbox"> prints <input .checked={true} type="checkbox" />
 * ```
 */
export function printFormState(options: EditionOption = {}): Serializer {
  checkOptions('printFormState', options, { edition: anEdition });
  return toSerializer({
    name: 'printFormState',
    properties: (element) =>
      stateOf(element).flatMap(([name, asWritten]): [string, unknown][] => {
        const live: unknown = Reflect.get(element, name);
        return live === undefined || live === asWritten ? [] : [[name, live]];
      }),
  });
}
