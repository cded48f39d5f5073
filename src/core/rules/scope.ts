// The wrapper that `withRules` and `withoutRules` put around a value.
import { isObject, kindOf, ownValue, shownKeysOf } from '../inspect/kinds';
import { flavourOf } from '../inspect/markup-tree';
import { usageError } from '../options/errors';
import { sharedSettings } from '../options/settings';
import { getterNames } from '../walk/getters';
import type { Part } from './brand';
import type { Rule } from './rule';

/** A value, and how the rules in and below it differ from those around it. */
export interface Scope {
  readonly value: unknown;
  /** Asked before the rules around it. */
  readonly added: readonly Part[];
  /** Which of the rules around it still apply. Without this, all do. */
  readonly keeps?: (rule: Rule) => boolean;
  /** Gives the wrapper's value as data, with the added rules applied. */
  readonly apply?: (wrapper: unknown) => unknown;
  /** The error for an added filter whose selectors found nothing. */
  readonly nothingSelected?: (selectors: readonly string[], value: unknown) => Error;
}

const SCOPE = Symbol.for('snapsmith.scope.v1');

type Marked = Record<PropertyKey, unknown> & { [SCOPE]: () => [Scope, wrapper: object] };

const misuse = (problem: string): Error =>
  usageError(`a value from withRules() or withoutRules() ${problem}`);

class Wrapper {
  /** Reached only where nothing of ours opens the wrapper, and its rules would go unheard. */
  toJSON(): never {
    throw misuse(
      "can't be read here. Pass it to a snapshot matcher, to apply() or to printer() of 'snapsmith/print', as the value or in a plain property of it. If a getter or toJSON() gives it, wrap that object instead.",
    );
  }
}

/** For a value that the wrapper can't imitate, such as an array or a string. */
class OpaqueWrapper extends Wrapper {
  /** Both runners read this first of whatever they compare. */
  get asymmetricMatch(): never {
    const error = misuse(
      "can't be compared, unless it is an object with properties. If a property matcher stands for this very part, drop the wrapper: the matcher is printed in its place. For matchers inside a list, wrap an object around it, as in expect(withRules({ list }, …)).toMatchSnapshot({ list: […] }). For any other matcher, pass the value itself.",
    );
    const { message } = error;
    // Vitest 3 would overwrite the message with "Snapshot mismatched".
    throw Object.defineProperty(error, 'message', { get: () => message, set() {} });
  }
}

const hasProperties = (value: unknown): value is object =>
  kindOf(value) === 'record' && !flavourOf(value);

/** The wrapper of an object has that object's properties, so that property matchers find them. */
export function wrap(scope: Scope): object {
  const { value } = scope;
  const wrapper = hasProperties(value) ? new Wrapper() : new OpaqueWrapper();
  if (hasProperties(value)) {
    const show = (key: PropertyKey, enumerable: boolean): void => {
      const get = (): unknown => Reflect.get(value, key);
      Object.defineProperty(wrapper, key, { get, enumerable, configurable: true });
    };
    for (const key of getterNames(value)) show(key, false);
    for (const key of shownKeysOf(value)) show(key, true);
  }
  if (kindOf(value) === 'error') {
    Object.defineProperty(wrapper, 'message', { get: () => messageOf(value as Error, scope) });
  }
  usage().hasWrappers = true;
  return Object.assign(wrapper, { [SCOPE]: () => [scope, wrapper] });
}

/** Jest's `toThrowErrorMatchingSnapshot` prints only the message of what was thrown. */
function messageOf(error: Error, scope: Scope): object {
  if (!('cause' in error)) return wrap({ ...scope, value: error.message });
  // Jest 30 joins the causes to the message as plain text, and no wrapper survives that.
  throw misuse(
    "can't be thrown if the error has a cause. Catch the error, and write expect(withRules(error, printErrors())).toMatchSnapshot().",
  );
}

/** Whether this test file has made a wrapper. Until then, no value needs a look. */
const usage = (): { hasWrappers?: boolean } => sharedSettings<{ hasWrappers: boolean }>();

function isWrapper(value: unknown): value is Marked {
  if (!usage().hasWrappers) return false;
  try {
    return isObject(value) && SCOPE in value && Object.hasOwn(value, SCOPE);
  } catch {
    // A Proxy that refuses questions.
    return false;
  }
}

export function scopeOf(value: unknown): Scope | undefined {
  if (!isWrapper(value)) return undefined;
  const [scope, wrapper] = value[SCOPE]();
  if (value === wrapper) return scope;
  // The runners put property matchers into a copy: `{ ...wrapper, id: expect.any(String) }`.
  if (!hasProperties(scope.value)) throw misuse("can't be spread. Spread first, then wrap.");
  const copy = { ...value };
  Reflect.deleteProperty(copy, SCOPE);
  return { ...scope, value: copy };
}

export function unwrapped(value: unknown): unknown {
  return isWrapper(value) ? scopeOf(value)!.value : value;
}

/** `toMatchFileSnapshot` stores a string as it is, so a wrapped one gets its own rules alone. */
export function openIfText(received: unknown): unknown {
  const scope = scopeOf(received);
  return typeof scope?.value === 'string' ? (scope.apply?.(received) ?? scope.value) : received;
}

/** Changes a value inside its wrapper, if it has one. */
export function insideWrapper(value: unknown, change: (inner: unknown) => unknown): unknown {
  const scope = scopeOf(value);
  return scope ? wrap({ ...scope, value: change(scope.value) }) : change(value);
}

/** Whether a value is a wrapper or holds one. It runs no getter. */
export function holdsWrapper(root: unknown): boolean {
  if (!isObject(root) || !usage().hasWrappers) return false;
  const found = new Set<object>([root]);
  for (const value of found) {
    if (isWrapper(value)) return true;
    for (const part of storedIn(value)) if (isObject(part)) found.add(part);
  }
  return false;
}

function storedIn(value: object): unknown[] {
  try {
    const [kind, flavour] = [kindOf(value), flavourOf(value)];
    if (kind === 'leaf' || flavour === 'dom' || ArrayBuffer.isView(value)) return [];
    if (flavour === 'react') return [ownValue(value, 'props')];
    if (kind === 'map' || kind === 'set') return [...(value as Set<unknown>).entries()];
    return Reflect.ownKeys(value).map((key) => ownValue(value, key));
  } catch {
    // A Proxy that refuses questions.
    return [];
  }
}
