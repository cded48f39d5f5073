import type { Kind } from '../inspect/kinds';

export function define(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

const EMPTY: Record<Kind, () => object> = {
  leaf: () => ({}),
  record: () => ({}),
  list: () => [],
  map: () => new Map(),
  set: () => new Set(),
  // Without its stack, which would be written out later, with the class's getters.
  error() {
    const error = new Error();
    delete error.stack;
    return error;
  },
};

/**
 * A container of the same class without its entries. No constructor runs. What a snapshot doesn't
 * show, such as a property that isn't enumerable, comes along as it is.
 */
export function emptyCopy(original: object, kind: Kind): object {
  const copy = EMPTY[kind]();
  if (kind === 'list' && !Array.isArray(original)) return copy;
  Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
  for (const key of Reflect.ownKeys(original)) {
    if (kind === 'list' && typeof key === 'string' && /^(?:\d+|length)$/.test(key)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!;
    const isEntry =
      kind === 'error'
        ? descriptor.enumerable || key === 'cause' || key === 'errors'
        : kind === 'record' && descriptor.enumerable;
    if (!isEntry) Object.defineProperty(copy, key, { ...descriptor, configurable: true });
  }
  if (kind === 'error') {
    // A DOMException has these as getters that only the original can answer.
    for (const key of ['name', 'stack'] as const) {
      const enumerable = Object.prototype.propertyIsEnumerable.call(original, key);
      define(copy, key, (original as Error)[key], enumerable);
    }
    if ('code' in original && !Object.hasOwn(original, 'code')) {
      define(copy, 'code', original.code, false);
    }
  }
  return copy;
}

/** Whether a class uses `#private` members, natively or as Babel and TypeScript compile them. */
export function hasPrivateMembers(instance: object): boolean {
  let made: unknown = instance.constructor;
  for (; typeof made === 'function' && made.name !== 'Object'; made = Object.getPrototypeOf(made)) {
    if (/\.#\w|_classPrivate/.test(Function.prototype.toString.call(made))) return true;
  }
  return false;
}

/** Lets the methods and getters of a copy fall back on the original, which has the private fields. */
export function backedBy<Copy extends object>(copy: Copy, original: object): Copy {
  const onEither = (use: (self: object) => unknown): unknown => {
    try {
      return use(proxy);
    } catch {
      return use(original);
    }
  };
  const proxy: Copy = new Proxy(copy, {
    get(target, key) {
      if (Object.hasOwn(target, key)) return Reflect.get(target, key);
      const member = onEither((self) => Reflect.get(target, key, self));
      if (typeof member !== 'function' || key === 'constructor') return member;
      return (...args: unknown[]) => onEither((self) => member.apply(self, args));
    },
  });
  return proxy;
}

/** An instance without its named properties, and with all the state that it keeps elsewhere. */
export function emptyTwin(original: object): object {
  const copy = emptyCopy(original, 'record');
  for (const symbol of Object.getOwnPropertySymbols(original)) {
    if (!Object.hasOwn(copy, symbol)) define(copy, symbol, Reflect.get(original, symbol));
  }
  return backedBy(copy, original);
}

export function isHidden(error: object, key: PropertyKey): boolean {
  return key in error && !Object.prototype.propertyIsEnumerable.call(error, key);
}

/** Masks can make two keys or Set members equal. The second becomes `… (2)`, so none is lost. */
export function distinguisher(): (name: unknown) => unknown {
  const uses = new Map<unknown, number>();
  return (name) => {
    let distinct = name;
    while (uses.has(distinct)) {
      const use = uses.get(name)! + 1;
      uses.set(name, use);
      distinct = `${String(name)} (${use})`;
    }
    uses.set(distinct, 1);
    return distinct;
  };
}
