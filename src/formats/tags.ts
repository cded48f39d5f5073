// What JSON has no word for is stored as an object with a `$type`. These shapes are a stored format.
import { define } from '../core/walk/copy';
import { isError, STORED_TYPE, tagOf } from '../core/inspect/kinds';

export type Fields = Record<string, unknown>;

const TAG_NAMES = new Set([
  ...['undefined', 'number', 'bigint', 'symbol', 'function', 'Circular', 'Object', 'instance'],
  ...['Date', 'RegExp', 'Error', 'Map', 'Set', 'Promise', 'WeakMap', 'WeakSet', 'WeakRef'],
  ...['Buffer', 'ArrayBuffer', 'SharedArrayBuffer', 'DataView'],
]);
const TYPED_ARRAY = /^(Big)?(Int|Uint|Float)\d+(Clamped)?Array$/;

export function isTag(value: object): boolean {
  const type = (value as Fields).$type;
  return typeof type === 'string' && (TAG_NAMES.has(type) || TYPED_ARRAY.test(type));
}

/** Such as `Map` or `Uint8Array`. */
export function typeNameOf(value: object): string {
  return tagOf(value).slice('[object '.length, -1);
}

/** A DOMException is an `Error` only in its own realm, which Jest's tests aren't in. */
export function isAnyError(value: object): value is Error {
  return isError(value) || typeNameOf(value) === 'DOMException';
}

const BOXES = ['String', 'Number', 'Boolean', 'BigInt', 'Symbol'];

export function isBoxed(kind: string): boolean {
  return BOXES.includes(kind);
}

/** Whether this is one of the built-in kinds that are stored in a form of their own. */
export function hasOwnTag(value: object): boolean {
  const kind = typeNameOf(value);
  return kind !== 'Object' && (TAG_NAMES.has(kind) || TYPED_ARRAY.test(kind) || isBoxed(kind));
}

export function isPlainObject(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function setField(fields: Fields, key: string, value: unknown): void {
  if (key === '__proto__') define(fields, key, value);
  else fields[key] = value;
}

/** The tag of a list or plain object that a rule has given a type, yet to be converted. */
export function ruleTag(value: object): Fields | undefined {
  if (!(STORED_TYPE in value) || typeof value[STORED_TYPE] !== 'string') return undefined;
  return { $type: value[STORED_TYPE], value: Array.isArray(value) ? [...value] : { ...value } };
}

export function numberTag(value: number): Fields {
  if (value === 0) return { $type: 'number', value: '-0' };
  const name = Number.isNaN(value) ? 'NaN' : `${value > 0 ? 'POSITIVE' : 'NEGATIVE'}_INFINITY`;
  return { $type: 'number', value: `Number.${name}` };
}

/** The tag of a value that is neither an object nor a string, number or boolean. */
export function primitiveTag(value: unknown): Fields {
  if (typeof value === 'bigint') return { $type: 'bigint', value: String(value) };
  if (typeof value === 'function') return { $type: 'function', name: value.name };
  if (typeof value !== 'symbol') return { $type: 'undefined' };
  const { description } = value;
  return description === undefined ? { $type: 'symbol' } : { $type: 'symbol', description };
}

/** The tag of an error, yet to be converted. The stack differs between machines and is left out. */
export function errorTag(error: Error): Fields {
  const fields: Fields = { $type: 'Error', name: error.name, message: error.message };
  for (const key of [...Object.keys(error), 'cause', 'errors']) {
    if (key === 'stack' || !Object.hasOwn(error, key)) continue;
    setField(fields, key === '$type' ? '$$type' : key, Reflect.get(error, key));
  }
  return fields;
}
