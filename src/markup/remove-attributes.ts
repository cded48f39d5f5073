import { tagOf } from '../core/inspect/kinds';
import { REACT_NAMES } from '../core/inspect/markup-tree';
import { aRegExp, aString, checkArgument, checkOptions, either } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { nameTester } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import { DROP } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';

type Names = string | RegExp | readonly (string | RegExp)[];

/**
 * Leaves attributes and props out of markup. Plain objects keep theirs.
 *
 * ```ts
 * removeAttributes('style', /^data-track/); // or as one list
 * // <p style="top: 3px" id="a" /> prints <p id="a" />
 * ```
 */
export function removeAttributes(...given: Names[] | [...Names[], EditionOption]): Serializer {
  const hasOptions = tagOf(given.at(-1)) === '[object Object]';
  if (hasOptions) checkOptions('removeAttributes', given.at(-1), { edition: anEdition });
  const namesOrPatterns = (hasOptions ? given.slice(0, -1) : given).flat() as (string | RegExp)[];
  for (const name of namesOrPatterns.length > 0 ? namesOrPatterns : [given[0]]) {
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
