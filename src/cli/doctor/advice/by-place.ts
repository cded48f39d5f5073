// Candidates that name where a value stands: its key, its attribute or its path.
import { isElement } from '../../../core/inspect/markup-tree';
import { keySegment, type Place } from '../../../core/rules/place';
import { removeAttributes } from '../../../markup/remove-attributes';
import { ReplacedRedaction, SortedRedaction } from '../../../values/redactions';
import { PLACEHOLDER, replaceProperty } from '../../../values/replace-property';
import { printedOf, STYLES } from '../../compare/values/stand-ins';
import { call } from '../masks/calls';
import { anyNumbers } from './patterns';
import type { Candidates, Candidate } from './candidate';

/** Whether a selector should reach a place with a wildcard. */
export type IsWild = (place: Place) => boolean;

interface Selector {
  text: string;
  keys: string[];
}

/** The entries of `[MockFunction] {` and `[Error] {` are the printer's, and no properties. */
const hasPrintedEntries = (parent: Place): boolean => printedOf(parent.source).name.startsWith('[');

/** Rules take such a list for one value, and don't reach its items. */
const isBinary = (list: Place): boolean =>
  ['ArrayBuffer', 'DataView'].includes(printedOf(list.source).name);

/** The key by which `replaceProperty` finds the value on every run. */
export function propertyAt(place: Place, isWild: IsWild): string | undefined {
  const { link, key, parent } = place;
  const isNamed = link === 'key' && typeof key === 'string' && key !== STYLES;
  return isNamed && !isWild(place) && !hasPrintedEntries(parent!) ? key : undefined;
}

export function byName(
  place: Place,
  isWild: IsWild,
  candidates: Candidates,
): Candidate | undefined {
  const property = propertyAt(place, isWild);
  const name = property ?? (place.link === 'other' ? place.attribute : undefined);
  if (name === undefined || name === STYLES) return undefined;
  const factory = property === undefined ? { removeAttributes } : { replaceProperty };
  return candidates.of(call(factory as never, name), { effect: 'replace', needs: [name] });
}

/** For the row `case17` of a table, all the rows that are numbered like it. */
export function byNumberedName({ key }: Place, candidates: Candidates): Candidate | undefined {
  if (typeof key !== 'string' || !/\d/.test(key) || !/\p{L}/u.test(key)) return undefined;
  const pattern = new RegExp(`^${anyNumbers(key)}$`);
  return candidates.of(call({ replaceProperty }, pattern), { effect: 'replace' });
}

export function byPath(
  place: Place,
  isWild: IsWild,
  candidates: Candidates,
): Candidate | undefined {
  const selector = place.link === 'item' ? itemSelector(place, isWild) : selectorOf(place, isWild);
  if (!selector?.text) return undefined;
  const redaction = call({ ReplacedRedaction }, selector.text, PLACEHOLDER, false);
  return candidates.of(redaction, { effect: 'replace', needs: selector.keys });
}

export function bySorting(
  place: Place,
  isWild: IsWild,
  candidates: Candidates,
): Candidate | undefined {
  const { key, link } = place;
  if (isElement(place.source) || isBinary(place)) return undefined;
  if (link === 'key' && hasPrintedEntries(place.parent!)) return undefined;
  // Below a mock or an element there is no path to follow, but the key still is one.
  const anywhere = link === 'key' &&
    typeof key === 'string' && { text: `.**${keySegment(key)}`, keys: [key] };
  const selector = selectorOf(place, isWild) ?? anywhere;
  if (!selector) return undefined;
  return candidates.of(call({ SortedRedaction }, selector.text || '.'), {
    effect: 'sort',
    needs: selector.keys,
  });
}

function itemSelector(item: Place, isWild: IsWild): Selector | undefined {
  const list = isBinary(item.parent!) ? undefined : selectorOf(item.parent!, isWild);
  return list && { ...list, text: `${list.text}[${isWild(item) ? '' : (item.key as number)}]` };
}

/** The selector of `place` in every item of the lists around it. That of the root is empty. */
function selectorOf(place: Place, isWild: IsWild): Selector | undefined {
  const { link, key, parent } = place;
  if (!parent) return { text: '', keys: [] };
  const before = selectorOf(parent, isWild);
  if (before === undefined || place.attribute !== undefined) return undefined;
  const { text, keys } = before;
  if (link === 'item') return { text: `${text}[]`, keys };
  if (link !== 'key' || typeof key !== 'string' || hasPrintedEntries(parent)) return undefined;
  return isWild(place)
    ? { text: `${text}.*`, keys }
    : { text: text + keySegment(key), keys: [...keys, key] };
}
