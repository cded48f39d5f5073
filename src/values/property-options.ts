import { usageError } from '../core/options/errors';
import { isObject, isRegExp, tagOf } from '../core/inspect/kinds';
import { checkOptions, type Expectation } from '../core/options/checks';
import { anEdition } from '../core/options/edition';
import { tester } from '../core/rules/patterns';
import { aProperty } from './property-key';

/** A predicate, a RegExp for strings, or an asymmetric matcher such as `expect.any(String)`. */
export type When =
  // `any`, so that `(id) => id > 0` needs no annotation.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  ((value: any) => unknown) | RegExp | { asymmetricMatch(value: unknown): boolean };

const isMatcher = (value: unknown): value is { asymmetricMatch(value: unknown): boolean } =>
  isObject(value) && typeof value.asymmetricMatch === 'function';

const aCondition: Expectation = {
  wants: 'a predicate, a RegExp or an asymmetric matcher such as expect.any(String)',
  accepts: (value) => typeof value === 'function' || isRegExp(value) || isMatcher(value),
};

export function conditionOf(when: When | undefined): (value: unknown) => boolean {
  if (when === undefined) return () => true;
  if (typeof when === 'function') return (value) => Boolean(when(value));
  if (isMatcher(when)) return (value) => when.asymmetricMatch(value);
  const matches = tester(when);
  return (value) => typeof value === 'string' && matches(value);
}

/** Reads the arguments of a property factory: one options object, or the options in a row. */
export function readPropertyOptions<Options>(
  caller: string,
  args: unknown[],
  positions: string[],
  more: Record<string, Expectation> = {},
): Options {
  const isOptions = tagOf(args[0]) === '[object Object]';
  if (args.length > (isOptions ? 1 : positions.length)) {
    throw usageError(
      `${caller}() takes (${positions.join(', ')}) or one options object, but got ` +
        `${args.length} arguments. Write ${caller}({ property, … }).`,
    );
  }
  const options = isOptions
    ? args[0]
    : Object.fromEntries(positions.map((name, index) => [name, args[index]]));
  checkOptions(
    caller,
    options,
    { property: aProperty, ...more, when: aCondition, edition: anEdition },
    ['property'],
  );
  return options as Options;
}
