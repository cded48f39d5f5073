import { REACT_NAMES } from '../core/inspect/markup-tree';
import { aRegExp, aString, checkArgument, either } from '../core/options/checks';
import { nameTester } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import { DROP } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';

/**
 * Leaves attributes and props out of markup. Plain objects keep theirs.
 *
 * ```ts
 * removeAttributes('style', /^data-track/);
 * // <p style="top: 3px" id="a" /> prints <p id="a" />
 * ```
 */
export function removeAttributes(...namesOrPatterns: (string | RegExp)[]): Serializer {
  for (const name of namesOrPatterns.length > 0 ? namesOrPatterns : [undefined]) {
    checkArgument('removeAttributes', 'namesOrPatterns', name, either(aString, aRegExp));
  }
  const otherSpellings = [...REACT_NAMES]
    .filter((spellings) => spellings.some((name) => namesOrPatterns.includes(name)))
    .flat();
  const isUnwanted = nameTester([...namesOrPatterns, ...otherSpellings]);
  return toSerializer({
    name: 'removeAttributes',
    stage: 'place',
    readsMarkup: true,
    change: (_, { attribute }) => (attribute && isUnwanted(attribute) ? DROP : undefined),
  });
}
