import { hasToJson, isObject, kindOf, shownKeysOf } from '../inspect/kinds';
import { emptyCopy } from './copy';

/** The object and its classes' prototypes. That of `Object` has only `__proto__` to offer. */
function holdersOf(value: object): object[] {
  const holders = [value];
  for (let next = Object.getPrototypeOf(value); next && Object.getPrototypeOf(next);) {
    holders.push(next);
    next = Object.getPrototypeOf(next);
  }
  return holders;
}

/** The getters that an instance has from its classes. */
export function getterNames(value: object): string[] {
  const descriptors = holdersOf(value)
    .slice(1)
    .flatMap((holder) => Object.entries(Object.getOwnPropertyDescriptors(holder)));
  return [...new Set(descriptors.filter(([, { get }]) => get).map(([name]) => name))];
}

function isUnshownGetter(value: object, key: string): boolean {
  if (!(key in value) || Object.prototype.propertyIsEnumerable.call(value, key)) return false;
  const holder = holdersOf(value).find((candidate) => Object.hasOwn(candidate, key));
  return Boolean(holder && Object.getOwnPropertyDescriptor(holder, key)!.get);
}

/** A copy that shows the getters among `keys` as properties, or `undefined` if there are none. */
export function withGettersShown(value: object, keys: readonly string[]): object | undefined {
  // In a URLSearchParams and its like, `.size` names an entry.
  if (Symbol.iterator in value && typeof Reflect.get(value, 'get') === 'function') return undefined;
  let getters = keys.filter((key) => isUnshownGetter(value, key));
  if (getters.length === 0) return undefined;
  const isError = kindOf(value) === 'error';
  const json = !isError && hasToJson(value) ? value.toJSON() : value;
  const shown = isObject(json) && !Array.isArray(json) ? json : {};
  if (shown !== value) getters = getters.filter((key) => !Object.hasOwn(shown, key));
  if (getters.length === 0) return undefined;

  // With the class's name, but none of its methods: they may need private fields.
  const copy: object = isError
    ? emptyCopy(value, 'error')
    : Object.create(Object.create(Object.prototype, { constructor: { value: value.constructor } }));
  const show = (source: object, key: PropertyKey, enumerable = true): void => {
    const get = (): unknown => Reflect.get(source, key);
    Object.defineProperty(copy, key, { get, enumerable, configurable: true });
  };
  if (isError)
    for (const key of ['message', 'cause', 'errors']) if (key in value) show(value, key, false);
  for (const key of shownKeysOf(shown)) if (key !== 'toJSON') show(shown, key);
  for (const key of getters) show(value, key);
  return copy;
}
