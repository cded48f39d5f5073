import { hasToJson, isError, isObject, kindOf, ownValue, tagOf } from '../core/inspect/kinds';
import { anInteger, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { isImmutable } from '../core/print/immutable';
import type { Place } from '../core/rules/place';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { readableKindOf } from '../core/walk/concerned-objects';
import { define } from '../core/walk/copy';
import { copyWithKeys } from './copy-with-keys';
import { isWebValue } from './web/recognize';

export interface PrintGettersOptions extends EditionOption {
  /** How many getters in a row are followed if each makes a new object. By default 3. */
  maxDepth?: number;
}

/** For each instance that has been opened, its getters that make a new object on each read. */
type Makers = WeakMap<object, Set<unknown>>;

/**
 * Prints the public getters of a class with its properties.
 *
 * ```ts
 * printGetters();
 * // new Money(5), which has a private field, prints Money { "amount": 5 }
 * ```
 */
export function printGetters(options: PrintGettersOptions = {}): Serializer {
  checkOptions('printGetters', options, { maxDepth: anInteger(0), edition: anEdition });
  const { maxDepth = 3 } = options;
  return toSerializer({
    name: 'printGetters',
    unwraps: true,
    objectsOnly: true,
    change(value, place, pass) {
      const names = isObject(value) ? publicGettersOf(value) : [];
      if (names.length === 0 || isInStream(place)) return undefined;
      const instance = value as object;
      const makers = pass.memo(printGetters, (): Makers => new WeakMap());
      const copy = copyWithKeys(instance, Object.keys(instance));
      const making = new Set<unknown>();
      makers.set(copy, making);
      for (const name of names) {
        const result = read(instance, name);
        if (isObject(result) && !isSameOrCopy(result, read(instance, name))) making.add(name);
        const isTooDeep = making.has(name) && depthOf(place, makers) >= maxDepth;
        define(copy, name, isTooDeep ? '[past maxDepth]' : result);
      }
      return { kind: 'reshape', value: copy };
    },
  });
}

function publicGettersOf(value: object): string[] {
  try {
    const names = new Set<string>();
    const hidden = new Set(Object.getOwnPropertyNames(value));
    let prototype: object | null = Object.getPrototypeOf(value);
    for (; prototype && !isBuiltIn(prototype); prototype = Object.getPrototypeOf(prototype)) {
      for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
        if (get && !hidden.has(name) && !name.startsWith('_')) names.add(name);
        hidden.add(name);
      }
    }
    // Sorted, so that moving a getter in its class changes no JSON file.
    return names.size === 0 || hasOwnForm(value) ? [] : [...names].sort();
  } catch {
    // A Proxy that refuses questions.
    return [];
  }
}

/** Whether this is the prototype of a class of the language, of the web or of Node. */
function isBuiltIn(prototype: object): boolean {
  if (Object.getPrototypeOf(prototype) === null) return true;
  // The standards give each of their classes such a tag.
  if (Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.writable === false) {
    return true;
  }
  const type = ownValue(prototype, 'constructor');
  return typeof type === 'function' && Reflect.get(globalThis, type.name) === type;
}

/** Whether the value prints otherwise than by its properties. */
function hasOwnForm(value: object): boolean {
  const kind = readableKindOf(value);
  if (kind !== 'error' && (kind !== 'record' || hasToJson(value))) return true;
  return isImmutable(value) || isWebValue(value);
}

/** Node's streams and their inner state are built in too, but look like a user's classes. */
function isInStream(place: Place): boolean {
  for (let step: Place | undefined = place; step; step = step.parent) {
    const { value } = step;
    if (isObject(value) && ('_readableState' in value || '_writableState' in value)) return true;
  }
  return false;
}

function read(instance: object, name: string): unknown {
  try {
    const result: unknown = Reflect.get(instance, name);
    // Nobody waits for it, and an unhandled rejection would end the run.
    if (tagOf(result) === '[object Promise]') (result as Promise<unknown>).catch(() => {});
    return result;
  } catch (error) {
    return `[throws ${isError(error) ? `${error.name}: ${error.message}` : String(error)}]`;
  }
}

/** A copy such as `[...this.#items]` leads to no new objects, and neither does a Date. */
function isSameOrCopy(first: object, second: unknown): boolean {
  const kind = kindOf(first);
  if (first === second || kind === 'leaf') return true;
  if (kind !== kindOf(second) || publicGettersOf(first).length > 0) return false;
  const membersOf = (holder: unknown): unknown[] =>
    kind === 'map' || kind === 'set'
      ? [...(holder as Set<unknown>).values()]
      : Object.values(holder as object);
  const others = membersOf(second);
  return membersOf(first).every((member, index) => !isObject(member) || member === others[index]);
}

/** How many getters that make new objects lie on the way to a place. */
function depthOf(place: Place, makers: Makers): number {
  let depth = 0;
  for (let step = place; step.parent; step = step.parent) {
    if (makers.get(step.parent.value as object)?.has(step.key)) depth++;
  }
  return depth;
}
