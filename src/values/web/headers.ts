import { isObject, isPropertyMatcher } from '../../core/inspect/kinds';
import { byCodeUnits } from '../../core/lists';
import { aListOf, type Expectation } from '../../core/options/checks';
import { anEdition, type EditionOption } from '../../core/options/edition';
import { groupByName } from '../pairs';
import { hideLoginIn, hideValue, splitCookies } from '../secrets/hide';
import { hideParameters } from '../secrets/in-text';
import { hiderOf, type Hide } from '../secrets/names';
import type { Fields } from './records';

export interface HeaderOptions extends EditionOption {
  /** Headers to print as they are, such as `['authorization', 'etag']`. */
  reveal?: readonly string[];
  /** More headers whose values are never written, such as `['x-signature']`. */
  hide?: readonly string[];
}

const aHeaderName: Expectation = {
  wants: 'the name of a header',
  accepts: (value) => typeof value === 'string' && /^:?[\w!#$%&'*+.^`|~-]+$/.test(value),
};

export function headerOptions(): Record<keyof HeaderOptions, Expectation> {
  return { reveal: aListOf(aHeaderName), hide: aListOf(aHeaderName), edition: anEdition };
}

export const LENGTH = '[LENGTH]';

export function isAmong(names: readonly string[] | undefined, name: string): boolean {
  return names?.some((given) => given.toLowerCase() === name.toLowerCase()) ?? false;
}

/** The headers of any class or record: sorted, in lower case, and `set-cookie` always a list. */
export function readHeaders(headers: unknown): Fields {
  const pairs = pairsOf(headers)
    .filter(([, value]) => value !== undefined && value !== null && value !== false)
    .flatMap(([name, value]) => [value].flat().map((one) => [name.toLowerCase(), one] as const));
  const groups = [...groupByName(pairs)].sort(([a], [b]) => byCodeUnits(a, b));
  return Object.fromEntries(groups.map(([name, values]) => [name, join(name, values)]));
}

function pairsOf(headers: unknown): [string, unknown][] {
  if (!isObject(headers)) return [];
  // The iterator of AxiosHeaders joins the cookies into one text.
  const isClass = Symbol.iterator in headers && !('toJSON' in headers);
  return isClass
    ? [...(headers as object as Iterable<[string, unknown]>)]
    : Object.entries(headers);
}

function join(name: string, values: unknown[]): unknown {
  if (values.some(isPropertyMatcher)) return values.length === 1 ? values[0] : values;
  if (name === 'set-cookie') return values.map(String).flatMap(splitCookies);
  return values.join(name === 'cookie' ? '; ' : ', ');
}

/**
 * The headers without their secrets and noise. `hasBody` says that the length is that of a body,
 * whose text may be masked. Otherwise, as after HEAD, the length is all that there is to check.
 */
export function showHeaders(headers: unknown, options: HeaderOptions, hasBody: boolean): Fields {
  const show = (name: string, value: unknown): unknown => {
    if (Array.isArray(value)) return value.map((one) => show(name, one));
    if (isPropertyMatcher(value)) return value;
    const hide = headerHider(name, options);
    if (hide) return hide(String(value));
    return isAmong(options.reveal, name) ? value : maskNoise(name, String(value), hasBody);
  };
  const entries = Object.entries(readHeaders(headers));
  return Object.fromEntries(entries.map(([name, value]) => [name, show(name, value)]));
}

/** How to hide the value of this header, if it is a secret. */
export function headerHider(name: string, options: HeaderOptions): Hide | undefined {
  if (isAmong(options.hide, name)) return hideValue;
  if (isAmong(options.reveal, name)) return undefined;
  const mayBeUrl = /^(?:(?:content-)?location|referer)$/i.test(name);
  return mayBeUrl ? (url) => hideInUrl(url, options) : hiderOf(name, options.edition);
}

/** Hides a login, and from edition 3 on a parameter such as `access_token`. */
export function hideInUrl(url: string, { edition = 1 }: HeaderOptions): string {
  const shown = hideLoginIn(url);
  return edition < 3 ? shown : hideParameters(shown, (name) => hiderOf(name, edition));
}

function maskNoise(name: string, value: string, hasBody: boolean): string {
  switch (name) {
    case 'etag':
    case 'if-match':
    case 'if-none-match':
      return value === '*' || value === '' ? value : `${value.startsWith('W/') ? 'W/' : ''}[ETAG]`;
    case 'content-length':
      return hasBody && /^[1-9]\d*$/.test(value) ? LENGTH : value;
    case 'content-type':
      return value.replace(/^(multipart\/[^;]*;) ?(.*?\bboundary=)[^;]+/i, '$1 $2[BOUNDARY]');
    default:
      return value;
  }
}
