import { Content, ownText } from '../core/walk/content';
import { describe, usageError } from '../core/options/errors';
import { isObject } from '../core/inspect/kinds';
import { numberedAs } from '../core/rules/numbering';
import { aBoolean, anything } from '../core/options/checks';
import type { EditionOption } from '../core/options/edition';
import type { Pass } from '../core/rules/rule';
import { pathOf, type Place } from '../core/rules/place';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Given } from '../core/selectors/selector-type';
import type { Serializer } from '../core/serializer/serializer';
import { keyTester, type Property } from './property-key';
import { conditionOf, readPropertyOptions, type When } from './property-options';

/** What `replaceProperty` prints unless it is given a placeholder. */
export const PLACEHOLDER = '[SNAPSHOT_PLACEHOLDER]';

type Placeholder =
  // `any`, so that `(token) => token.length` needs no annotation.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  ((value: any, path: string) => unknown) | string | number | bigint | boolean | object | null;

export interface ReplacePropertyOptions<T = unknown> extends EditionOption {
  /** A key, a list of keys or a RegExp. */
  property: Property<T>;
  /** What to print instead, or a function that gives it. `path` reads like `.users[0].id`. */
  placeholder?: Placeholder;
  /** Gives equal values equal numbers: `[ID_1]`, `[ID_2]`, `[ID_1]`. */
  numbered?: boolean;
  /** A value that fails this is printed as it is. */
  when?: When;
}

/**
 * Prints a placeholder for a property's value, at any depth.
 *
 * ```ts
 * replaceProperty<User>({ property: 'id', placeholder: '[ID]' });
 * // { id: 'u_81f', name: 'Ada' } prints { "id": "[ID]", "name": "Ada" }
 * ```
 */
export function replaceProperty<T = unknown>(options: ReplacePropertyOptions<Given<T>>): Serializer;
/** The short form: `replaceProperty('createdAt', '[TIMESTAMP]')`. */
export function replaceProperty<T = unknown>(
  property: Property<Given<T>>,
  placeholder?: Placeholder,
): Serializer;
export function replaceProperty(...args: unknown[]): Serializer {
  const options = readPropertyOptions<ReplacePropertyOptions>(
    'replaceProperty',
    args,
    ['property', 'placeholder'],
    { placeholder: anything, numbered: aBoolean },
  );
  const { property, placeholder = PLACEHOLDER, numbered = false } = options;
  if (
    args.length === 2 &&
    isObject(placeholder) &&
    ['placeholder', 'numbered', 'when'].some((name) => name in placeholder)
  ) {
    throw usageError(
      'replaceProperty() got options in the place of a placeholder. Put the property among them: ' +
        'replaceProperty({ property, numbered }).',
    );
  }
  if (numbered && typeof placeholder !== 'function') checkNumberable(placeholder);
  const holds = conditionOf(options.when);

  const write = (value: unknown, place: Place, pass: Pass): unknown => {
    const shown: unknown =
      typeof placeholder === 'function' ? placeholder(value, pathOf(place)) : placeholder;
    if (!numbered) return shown;
    const series = checkNumberable(shown);
    return numberedAs(series, identityOf(value, pass), pass);
  };

  return toSerializer({
    name: 'replaceProperty',
    stage: 'place',
    keys: keyTester(property),
    change: (value, place, pass) =>
      holds(value) ? { kind: 'replace', write: () => write(value, place, pass) } : undefined,
  });
}

function checkNumberable(placeholder: unknown): string {
  if (typeof placeholder === 'string') return placeholder;
  throw usageError(
    `replaceProperty() can number only a text, but the placeholder is ${describe(placeholder)}. ` +
      'Use one such as "[ID]", or leave "numbered" out.',
  );
}

/** What gets one number: equal content, equal text (a URL), or else the same object (a Promise). */
function identityOf(value: unknown, pass: Pass): unknown {
  if (!isObject(value)) return typeof value === 'string' ? `"${value}` : value;
  const describeOpaque = (opaque: object): string =>
    ownText(opaque) || `#${pass.numberOf('\0opaque', opaque)}`;
  return new Content(value, { describeOpaque }).key();
}
