import { isObject, isRegExp, ownValue } from '../core/inspect/kinds';
import { aListOf, aRegExp, aString, checkOptions, either } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { escapeRegExp, nameTester } from '../core/rules/patterns';
import type { Place } from '../core/rules/place';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { isBinary } from './bytes/bytes';
import { isExactNumber, isParsedJson } from './parse-json';
import { hasScheme, hideSetCookie, hideValue, SECRET } from './secrets/hide';
import { findSecrets, type HiderFor } from './secrets/in-text';
import { hiderOf, type Hide } from './secrets/names';

export interface MaskSecretsOptions extends EditionOption {
  /** More keys to hide, with all that is inside them. A text matches in any letter case. */
  keys?: readonly (string | RegExp)[];
}

/**
 * Hides passwords, tokens, keys and cookies in any object, and the secrets in a URL or .env file.
 *
 * ```ts
 * maskSecrets();
 * // { Authorization: 'Bearer abc' } prints { "Authorization": "Bearer [SECRET]" }
 * ```
 */
export function maskSecrets(options: MaskSecretsOptions = {}): Serializer {
  checkOptions('maskSecrets', options, {
    keys: aListOf(either(aString, aRegExp)),
    edition: anEdition,
  });
  // The rule is as old as edition 3, so earlier ones print as that does.
  const edition = 3;
  const { keys = [] } = options;
  const isGiven = nameTester(
    keys.map((key) => (isRegExp(key) ? key : new RegExp(`^${escapeRegExp(key)}$`, 'i'))),
  );
  const hiderFor: HiderFor = (name) =>
    typeof name === 'string'
      ? (hiderOf(name, edition) ?? (isGiven(name) ? hideValue : undefined))
      : undefined;

  function isInsideGiven({ parent }: Place): boolean {
    for (let above = parent; above && keys.length > 0; above = above.parent) {
      if (typeof above.key === 'string' && isGiven(above.key)) return true;
    }
    return false;
  }

  return toSerializer({
    name: 'maskSecrets',
    stage: 'place',
    change(value, place) {
      if (!canBeSecret(value)) return undefined;
      const hide = isInsideGiven(place) ? hideValue : hiderAt(place, hiderFor);
      if (!hide) return undefined;
      // Not 'replace': the date in a cookie's `Expires` is still for other masks to read.
      return { kind: 'reshape', value: typeof value === 'string' ? hide(value) : SECRET };
    },
    find: (text) => findSecrets(text, hiderFor),
  });
}

/** `hasPassword: true` is no secret, and neither is the schema `password: { minLength: 8 }`. */
function canBeSecret(value: unknown): boolean {
  if (isBinary(value)) return value.byteLength > 0;
  return (
    ['string', 'number', 'bigint'].includes(typeof value) ||
    isParsedJson(value) ||
    isExactNumber(value)
  );
}

const COOKIE_ATTRIBUTE = /^(?:domain|_?expires|(?:original)?maxAge|name|path|priority|sameSite)$/i;

function hiderAt(place: Place, hiderFor: HiderFor): Hide | undefined {
  const { link, key, parent } = place;
  if (!parent || !isObject(parent.value)) return undefined;
  const isCookieJar = (holder?: Place): boolean =>
    typeof holder?.key === 'string' && /^(?:signed)?cookies?$/i.test(holder.key);
  if (link === 'item') {
    if (/^(?:signed)?cookies$/i.test(String(parent.key))) return hideSetCookie;
    return hiderFor(parent.key) ?? hiderFor(headerNameBefore(place));
  }
  if (link !== 'key') return undefined;
  if (key === 'pass' && parent.key === 'auth') return hideValue;
  if (COOKIE_ATTRIBUTE.test(String(key))) return hiderFor(key);
  // Express has `cookies: { sid }`, and a browser's driver `cookies: [{ name, value }]`.
  if (isCookieJar(parent) || (key === 'value' && isCookieJar(parent.parent))) return hideValue;
  return hiderFor(key === 'value' ? ownValue(parent.value, 'name') : key) ?? hiderFor(key);
}

/**
 * The name for the value in `['Authorization', 'Bearer abc']`. Elsewhere than among headers it
 * takes a scheme to tell, since `required: ['password', 'email']` holds no secret.
 */
function headerNameBefore({ key, value, parent }: Place): unknown {
  const index = key as number;
  const isAmongHeaders = [parent, parent?.parent].some(
    (holder) => typeof holder?.key === 'string' && /^(?:raw)?headers$/i.test(holder.key),
  );
  const isPair = parent?.link === 'item' || parent?.key === 'rawHeaders';
  const isHeader = (isAmongHeaders && isPair) || (typeof value === 'string' && hasScheme(value));
  return isHeader && index % 2 === 1 ? (parent!.value as unknown[])[index - 1] : undefined;
}
