import { hasToJson, tagOf } from '../core/inspect/kinds';
import { byCodeUnits } from '../core/lists';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { readableKindOf } from '../core/walk/concerned-objects';
import { copyWithKeys } from './copy-with-keys';

type Sort = (keys: string[]) => string[] | undefined;

/**
 * Sorts the keys of objects and Maps by code unit, at any depth. JSON and YAML files otherwise keep
 * the order in which keys were added.
 *
 * ```ts
 * expect({ b: 1, a: 2 }).toJsonSnapshot({ redactions: [sortKeys()] }); // { "a": 2, "b": 1 }
 * ```
 */
export function sortKeys(options: EditionOption = {}): Serializer {
  checkOptions('sortKeys', options, { edition: anEdition });
  return toSerializer({
    name: 'sortKeys',
    change(value, _, pass) {
      const kind = readableKindOf(value);
      if (kind !== 'record' && kind !== 'map' && kind !== 'error') return undefined;
      // Keys sort as they are masked, so that random ones tie and keep their order.
      const sort: Sort = (keys) => {
        const sorted = keys.toSorted((a, b) => byCodeUnits(pass.previewKey(a), pass.previewKey(b)));
        return sorted.some((key, index) => key !== keys[index]) ? sorted : undefined;
      };
      const sorted =
        kind === 'map'
          ? sortedMap(value as Map<unknown, unknown>, sort)
          : sortedObject(value as object, kind, sort);
      return sorted && { kind: 'reshape', value: sorted };
    },
  });
}

function sortedMap(map: Map<unknown, unknown>, sort: Sort): object | undefined {
  const keys = [...map.keys()];
  const sorted = keys.every((key) => typeof key === 'string') ? sort(keys) : undefined;
  return sorted && new Map(sorted.map((key) => [key, map.get(key)]));
}

function sortedObject(original: object, kind: 'record' | 'error', sort: Sort): object | undefined {
  // What `toJSON` returns comes by later. Built-ins and collections don't show their keys.
  const showsKeys =
    kind === 'error' ||
    (tagOf(original) === '[object Object]' &&
      !hasToJson(original) &&
      Reflect.get(original, Symbol.iterator) === undefined);
  const sorted = showsKeys ? sort(Object.keys(original)) : undefined;
  return sorted && copyWithKeys(original, sorted);
}
