import type { Kind } from '../inspect/kinds';
import { isReactMarkup } from '../inspect/markup-tree';
import { byCodeUnits } from '../lists';
import type { Pass } from '../rules/rule';
import { Place, Unreadable } from '../rules/place';

/** The value of a gap in a sparse array. */
export const HOLE = Symbol.for('snapsmith.hole');

/** As the printer's `compareKeys`: `null` is insertion order, `undefined` is by code unit. */
export type KeyOrder = ((a: string, b: string) => number) | null | undefined;

/** The places directly inside a value, in the order in which they are shown. */
export function entriesOf(place: Place, kind: Kind, anyPass: Pass, order: KeyOrder): Place[] {
  const pass = anyPass.at(place);
  switch (kind) {
    case 'record':
      return propertiesOf(place, pass, order);
    case 'list':
      return pass.arrange(itemsOf(place, place.value as ArrayLike<unknown>));
    case 'set':
      return itemsOf(place, [...(place.value as Set<unknown>).values()]);
    case 'map':
      return Array.from(
        (place.value as Map<unknown, unknown>).entries(),
        ([key, value]) => new Place(place, 'key', key, value),
      );
    case 'error':
      return errorEntriesOf(place, pass, order);
    case 'leaf':
      return [];
  }
}

export function itemsOf(parent: Place, list: ArrayLike<unknown>): Place[] {
  const items: Place[] = [];
  for (let index = 0; index < list.length; index++) {
    const item = new Place(parent, 'item', index, index in list ? list[index] : HOLE);
    item.siblings = list.length;
    items.push(item);
  }
  return items;
}

function read(record: object, key: PropertyKey): unknown {
  try {
    return (record as Record<PropertyKey, unknown>)[key];
  } catch (error) {
    return new Unreadable(error);
  }
}

export function propertiesOf(parent: Place, pass: Pass, order: KeyOrder): Place[] {
  const record = parent.value as object;
  const keys: PropertyKey[] = sortKeys(Object.keys(record), pass, order);
  for (const symbol of Object.getOwnPropertySymbols(record)) {
    if (Object.prototype.propertyIsEnumerable.call(record, symbol)) keys.push(symbol);
  }
  const places = keys.map((key) => new Place(parent, 'key', key, read(record, key)));
  // Markup that is walked as data, as in a JSON file, still has attributes.
  if (parent.key === 'props' && isReactMarkup(parent.parent?.value)) {
    for (const place of places) if (place.key !== 'children') place.attribute = String(place.key);
  }
  return places;
}

/** Keys sort as they are masked, so that random ones tie and keep their insertion order. */
function sortKeys(keys: string[], pass: Pass, order: KeyOrder): string[] {
  if (order === null) return keys;
  if (!pass.masksText || keys.every((key) => pass.previewKey(key) === key)) return keys.sort(order);
  const compare = order ?? byCodeUnits;
  return keys.sort((a, b) => compare(pass.previewKey(a), pass.previewKey(b)));
}

function errorEntriesOf(parent: Place, pass: Pass, order: KeyOrder): Place[] {
  const error = parent.value as Error;
  const isAside = (key: unknown): boolean =>
    ['name', 'message', 'stack', 'cause', 'errors'].includes(key as string);
  return [
    new Place(parent, 'field', 'message', error.message),
    ...propertiesOf(parent, pass, order).filter((place) => !isAside(place.key)),
    ...['errors', 'cause']
      .filter((key) => Object.hasOwn(error, key))
      .map((key) => new Place(parent, 'key', key, read(error, key))),
  ];
}
