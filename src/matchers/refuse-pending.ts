import { usageError } from '../core/options/errors';
import { isObject, tagOf } from '../core/inspect/kinds';

/** Every promise is stored alike, and so is every iterator: such a snapshot could never fail. */
export function refusePending(matcher: string, value: unknown, received: unknown): void {
  if (!isObject(value)) return;
  if (tagOf(value) === '[object Promise]') {
    throw usageError(
      tagOf(received) === '[object Promise]'
        ? `${matcher}() received a promise, and can't see its value. Await it first, or use .resolves.`
        : `${matcher}() got a promise from a normalizer, filter or redaction. Make that one synchronous.`,
    );
  }
  if (isIterator(value)) {
    throw usageError(
      `${matcher}() received an iterator, which reading would use up. Collect its items in an array first.`,
    );
  }
}

function isIterator(value: Record<PropertyKey, unknown>): boolean {
  const isIterable = Symbol.iterator in value || Symbol.asyncIterator in value;
  return isIterable && typeof value.next === 'function';
}
