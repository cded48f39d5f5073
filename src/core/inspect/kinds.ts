// Values are told apart by their tag, because `instanceof` fails across realms.
import { describe } from '../options/errors';

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value);
}

export function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

/** Whether `value` is a Date, also a fake timer's or one from another realm. */
export function isDate(value: unknown): value is Date;
/** As a `ValueRedaction` predicate: `new ValueRedaction(isDate, '[Date]')`. */
export function isDate(path: string, value: unknown): boolean;
export function isDate(first: unknown, ...rest: unknown[]): boolean {
  // `list.filter(isDate)` passes three arguments, and its first is the value.
  const value = typeof first === 'string' && rest.length === 1 ? rest[0] : first;
  return isObject(value) && tagOf(value) === '[object Date]';
}

export function isValidDate(value: unknown): value is Date {
  return isDate(value) && !Number.isNaN(+value);
}

export function isRegExp(value: unknown): value is RegExp {
  return tagOf(value) === '[object RegExp]';
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === '[object Error]';
}

const ASYMMETRIC_MATCHER = Symbol.for('jest.asymmetricMatcher');

export function isPropertyMatcher(value: unknown): boolean {
  return isObject(value) && value.$$typeof === ASYMMETRIC_MATCHER;
}

export function hasToJson(value: object): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown }).toJSON === 'function';
}

/** A property that takes no getter to read. */
export function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

/** The keys that a snapshot shows: own and enumerable, symbols last. */
export function shownKeysOf(record: object): (string | symbol)[] {
  return Reflect.ownKeys(record).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(record, key),
  );
}

/** How a value holds others. A leaf holds nothing that a snapshot shows. */
export type Kind = 'leaf' | 'record' | 'list' | 'map' | 'set' | 'error';

const tagged = (kind: Kind, names: string): [string, Kind][] =>
  names.split(' ').map((name) => [`[object ${name}]`, kind]);

const KINDS = new Map([
  ...tagged('list', 'Array Arguments Float32Array Float64Array Int8Array Int16Array Int32Array'),
  ...tagged('list', 'Uint8Array Uint8ClampedArray Uint16Array Uint32Array'),
  ...tagged('leaf', 'Date RegExp Promise WeakMap WeakSet ArrayBuffer DataView'),
  ...tagged('leaf', 'Symbol Function GeneratorFunction'),
  ...tagged('map', 'Map'),
  ...tagged('set', 'Set'),
  ...tagged('error', 'Error DOMException'),
]);

const WINDOW: unknown = typeof window === 'undefined' ? undefined : window;

export function kindOf(value: unknown): Kind {
  if (!isObject(value) || value === WINDOW) return 'leaf';
  const kind = KINDS.get(tagOf(value));
  return kind ?? (value instanceof Error ? 'error' : 'record');
}

/** A property matcher in a few words, as in `Any<String>`. */
export function matcherText(matcher: unknown): string {
  const { toAsymmetricMatcher, sample } = matcher as {
    toAsymmetricMatcher?(): string;
    sample: unknown;
  };
  const shown = isRegExp(sample) ? String(sample) : describe(sample);
  return toAsymmetricMatcher?.call(matcher) ?? `${String(matcher)} ${shown}`;
}

/** The key of the `$type` that files store a list or plain object under, such as `JSON`. */
export const STORED_TYPE = Symbol.for('snapsmith.storedType');
