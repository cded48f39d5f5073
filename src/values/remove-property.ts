import { toSerializer } from '../core/serializer/to-serializer';
import type { EditionOption } from '../core/options/edition';
import { DROP } from '../core/rules/rule';
import type { Given } from '../core/selectors/selector-type';
import type { Serializer } from '../core/serializer/serializer';
import { aProperty, keyTester, type Property } from './property-key';
import { conditionOf, readPropertyOptions, type When } from './property-options';

export interface RemovePropertyOptions<T = unknown> extends EditionOption {
  /** A key, a list of keys or a RegExp. */
  property: Property<T>;
  /** A value that fails this is printed as it is. */
  when?: When;
}

/**
 * Leaves a property out, at any depth.
 *
 * ```ts
 * removeProperty<User>('password');
 * // { name: 'Ada', password: 'x' } prints { "name": "Ada" }
 * ```
 */
export function removeProperty<T = unknown>(
  property: Property<Given<T>> | RemovePropertyOptions<Given<T>>,
): Serializer;
/** Several at once: `removeProperty('password', /Token$/)`. */
export function removeProperty<T = unknown>(
  property: Property<Given<T>>,
  ...more: Property<Given<T>>[]
): Serializer;
export function removeProperty(...args: unknown[]): Serializer {
  const isList = args.length > 1 && aProperty.accepts(args[0]);
  const { property, when } = readPropertyOptions<RemovePropertyOptions>(
    'removeProperty',
    isList ? [args.flat()] : args,
    ['property'],
  );
  const holds = conditionOf(when);
  return toSerializer({
    name: 'removeProperty',
    stage: 'place',
    keys: keyTester(property),
    change: (value) => (holds(value) ? DROP : undefined),
  });
}
