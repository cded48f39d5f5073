import { isRegExp } from '../core/inspect/kinds';
import type { Expectation } from '../core/options/checks';
import { nameTester } from '../core/rules/patterns';
import type { Leaf } from '../core/selectors/selector-type';

/** An index signature names no key. Counting it would let every misspelling through. */
type Named<Key> = string extends Key ? never : Key;
type NamedKeys<T> = keyof { [Key in keyof T as Named<Key>]: unknown };

type OwnKeys<T> = T extends Leaf | readonly unknown[] | ReadonlySet<unknown>
  ? never
  : T extends ReadonlyMap<infer Key, unknown>
    ? Named<Extract<Key, string>>
    : unknown extends T
      ? never
      : | NamedKeys<T>
        | (T extends { toJSON(): infer Json } ? keyof Exclude<Json, Leaf> & string : never);

type Inside<T> = T extends Leaf
  ? never
  : T extends readonly (infer Item)[] | ReadonlySet<infer Item> | ReadonlyMap<unknown, infer Item>
    ? Known<Item>
    : { [Key in keyof T]-?: Known<T[Key]> }[keyof T];

/** A property of type `any` or `unknown` would swallow its neighbours in a union. */
type Known<T> = unknown extends T ? never : T;

/** Goes through `T` level by level, which keeps recursive types cheap. */
type KeysWithin<T, Levels extends unknown[] = [], Found = never> = [T] extends [never]
  ? Found
  : Levels['length'] extends 16
    ? Found
    : KeysWithin<Inside<T>, [...Levels, 0], Found | OwnKeys<T>>;

/** A key of `T` or of anything nested in it. Without a `T`, any key. */
export type KeyIn<T> = unknown extends T
  ? PropertyKey
  : string extends keyof T
    ? PropertyKey
    : [KeysWithin<T>] extends [never]
      ? PropertyKey
      : KeysWithin<T>;

/** A key, a list of keys or a RegExp. */
export type Property<T> = KeyIn<T> | RegExp | readonly (KeyIn<T> | RegExp)[];

const isName = (value: unknown): boolean =>
  ['string', 'number', 'symbol'].includes(typeof value) || isRegExp(value);

export const aProperty: Expectation = {
  wants: 'a key, a list of keys or a RegExp',
  accepts: (value) => isName(value) || (Array.isArray(value) && Array.from(value).every(isName)),
};

export function keyTester(property: unknown): (key: string | symbol) => boolean {
  return nameTester([property].flat() as (PropertyKey | RegExp)[]);
}
