import { kindOf } from '../core/inspect/kinds';
import { backedBy, emptyCopy, hasPrivateMembers } from '../core/walk/copy';

/** A copy of an object or error whose properties start with `keys`. Its methods still work. */
export function copyWithKeys(original: object, keys: readonly string[]): object {
  const kind = kindOf(original);
  const copy = emptyCopy(original, kind);
  // Descriptors, since a getter may throw, and another rule may yet remove its property.
  for (const key of [...keys, ...Reflect.ownKeys(original)]) {
    if (Object.hasOwn(copy, key)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(original, key)!;
    if (descriptor.get) descriptor.get = descriptor.get.bind(original);
    Object.defineProperty(copy, key, descriptor);
  }
  return kind === 'record' && hasPrivateMembers(original) ? backedBy(copy, original) : copy;
}
