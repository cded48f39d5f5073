import type { Plugin } from 'pretty-format';
import { partsAmong } from '../rules/brand';
import { checkArgument, type Expectation } from '../options/checks';
import { toSerializer } from './to-serializer';
import type { Serializer } from './serializer';

/** One of ours, or any other pretty-format plugin. */
export type AnySerializer = { test(value: never): unknown } & (
  { serialize(...args: never[]): string } | { print(...args: never[]): string }
);

const aSerializer: Expectation = {
  wants: 'a serializer, such as maskUuids() with its parentheses',
  accepts(value) {
    const { test, serialize, print } = (value ?? {}) as Record<string, unknown>;
    return typeof test === 'function' && typeof (serialize ?? print) === 'function';
  },
};

export function checkSerializers(caller: string, serializers: readonly unknown[]): void {
  serializers.forEach((serializer, index) =>
    checkArgument(caller, `serializers[${index}]`, serializer, aSerializer),
  );
}

/**
 * Makes one serializer from many, for a config module of your own. Where two concern the same
 * value, the earlier one wins.
 *
 * ```js
 * module.exports = combine(replaceProperty('id'), maskDates());
 * ```
 */
export function combine(...serializers: AnySerializer[]): Serializer {
  checkSerializers('combine', serializers);
  return toSerializer(...partsAmong(serializers as Plugin[]));
}
