// Lets rules reach what the formats store of an instance: its items, its text or its getters.
import { hasToJson, isPropertyMatcher, kindOf } from '../core/inspect/kinds';
import { Place } from '../core/rules/place';
import { define, distinguisher } from '../core/walk/copy';
import { itemsOf } from '../core/walk/entries';
import type { HiddenParts, Storage } from '../core/walk/storage';
import {
  hasNamedItems,
  isCollection,
  isDomNode,
  type Parts,
  storedParts,
  RULED_PARTS,
  ruledText,
} from './instance';
import { type Fields, hasOwnTag, isAnyError, isPlainObject, setField, typeNameOf } from './tags';

type Pair = [name: string, value: unknown];

const isText = (value: object): boolean => ['RegExp', 'String'].includes(typeNameOf(value));

/** Whether `unfoldInstance` is what stores it. */
function isOtherInstance(value: object): boolean {
  if (isPlainObject(value) || Array.isArray(value) || isPropertyMatcher(value)) return false;
  return !hasOwnTag(value) && !isAnyError(value) && !hasToJson(value);
}

function hasHiddenParts(value: object): boolean {
  if (isPlainObject(value)) return false;
  if (!isOtherInstance(value)) return isText(value);
  return isDomNode(value) || isCollection(value) || Object.keys(value).length === 0;
}

function hiddenParts(place: Place, current: object): HiddenParts | undefined {
  const original = place.value as object;
  if (isText(original)) return ofText(place, ruledText(original) ?? String(original));
  if (!isOtherInstance(original)) return undefined;
  const hasFields = Object.keys(current).length > 0;
  try {
    return ofParts(place, storedParts(current, hasFields));
  } catch {
    // The format will say why, unless a later rule takes the object away.
    if (current === original) return undefined;
    // The copy's code needs private state, or else a property that a rule has taken away.
    const nothing = isCollection(original) ? { values: [] } : { readings: {} };
    const parts = ofParts(
      place,
      worksOnlyAsItself(original) ? storedParts(original, hasFields) : nothing,
    );
    return parts && { ...parts, isOutOfReach: true };
  }
}

function worksOnlyAsItself(original: object): boolean {
  try {
    const descriptors = Object.getOwnPropertyDescriptors(original);
    storedParts(Object.create(Object.getPrototypeOf(original), descriptors), false);
    return false;
  } catch {
    return true;
  }
}

function ofParts(place: Place, parts: Parts | undefined): HiddenParts | undefined {
  if (!parts) return undefined;
  if ('text' in parts) return ofText(place, parts.text);
  if ('readings' in parts) return ofReadings(place, parts.readings);
  const { values } = parts;
  return areNamed(values, place.value as object) ? ofPairs(place, values) : ofItems(place, values);
}

function areNamed(items: unknown[], collection: object): items is Pair[] {
  const isPair = (item: unknown): boolean =>
    Array.isArray(item) && item.length === 2 && typeof item[0] === 'string';
  return hasNamedItems(collection) && items.every(isPair);
}

function attach(copy: object, parts: Parts): void {
  define(copy, RULED_PARTS, parts, false);
}

function ofPairs(parent: Place, pairs: Pair[]): HiddenParts {
  return {
    places: pairs.map(([name, value]) => new Place(parent, 'key', name, value)),
    attach: (copy, entries) =>
      attach(copy, { values: entries.map(([name, value]) => [name, value]) }),
  };
}

function ofItems(parent: Place, items: unknown[]): HiddenParts {
  return {
    places: itemsOf(parent, items),
    attach: (copy, entries) => attach(copy, { values: entries.map(([, value]) => value) }),
  };
}

function ofText(parent: Place, text: unknown): HiddenParts {
  return {
    places: [new Place(parent, 'other', undefined, text)],
    attach(copy, [entry]) {
      attach(copy, { text: entry ? entry[1] : '' });
      // A copy of a RegExp or String is none, but must still be stored as one.
      define(copy, Symbol.toStringTag, typeNameOf(parent.value as object), false);
    },
  };
}

function ofReadings(parent: Place, readings: Fields): HiddenParts {
  return {
    places: Object.entries(readings).map(([name, value]) => new Place(parent, 'key', name, value)),
    attach(copy, entries) {
      const fields: Fields = {};
      const distinct = distinguisher();
      for (const [name, value] of entries) setField(fields, distinct(name) as string, value);
      attach(copy, { readings: fields });
    },
  };
}

/** For `toJsonSnapshot`, `toYamlSnapshot` and `toMarkdownSnapshot`. */
export const DATA_STORAGE: Storage = {
  hasHiddenParts,
  hiddenParts,
  ignoresToJson: (value) => kindOf(value) !== 'record',
};

/** For `toMatchJsonFile`, which stores a plain object as it is. */
export const VALIDATION_STORAGE: Storage = {
  ...DATA_STORAGE,
  ignoresToJson: (value) => kindOf(value) !== 'record' || isPlainObject(value),
};
