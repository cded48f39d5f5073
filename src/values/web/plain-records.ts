// Credentials in plain objects that were taken from a web value, and have lost its class.
import { isObject, isPropertyMatcher, ownValue } from '../../core/inspect/kinds';
import type { Place } from '../../core/rules/place';
import type { Rule } from '../../core/rules/rule';
import { hasScheme, hideValue } from '../secrets/hide';
import type { Hide } from '../secrets/names';
import { headerHider, hideInUrl, type HeaderOptions } from './headers';
import { isConnection, isHeaderRecord } from './recognize';
import { shownName } from './records';

/** Hides the credentials alone. The rest of such an object is the user's, and prints as it is. */
export function plainRecordsRule(options: HeaderOptions): Rule {
  const hiderAt = ({ key, parent }: Place): Hide | undefined => {
    if (!parent || !isObject(parent.value) || shownName(parent.value)) return undefined;
    const isOfRequest = isRequestData(parent.parent?.value);
    if (key === 'url')
      return isRequestData(parent.value) ? (url) => hideInUrl(url, options) : undefined;
    if (key === 'password' && parent.key === 'auth' && isOfRequest) return hideValue;
    const isHeader = (parent.key === 'headers' && isOfRequest) || isFromNode(parent.value);
    return isHeader ? headerHider(key as string, options) : undefined;
  };
  return {
    name: 'printWebValues',
    unwraps: true,
    keys: (key) =>
      typeof key === 'string' &&
      (key === 'url' || key === 'password' || headerHider(key, options) !== undefined),
    change(value, place) {
      const hide = hiderAt(place);
      if (!hide) return undefined;
      const hideText = (one: unknown): unknown => (typeof one === 'string' ? hide(one) : one);
      return {
        kind: 'reshape',
        value: Array.isArray(value) ? value.map(hideText) : hideText(value),
      };
    },
  };
}

/** What `toJSON()` gives of a superagent request, or the `config` of axios. */
function isRequestData(value: unknown): boolean {
  // Asked first, since listing the keys of a long list for each item would take quadratic time.
  if (!isObject(value) || !('headers' in value)) return false;
  return 'transformRequest' in value || Object.keys(value).join() === 'method,url,data,headers';
}

/**
 * Whether these are headers as Node gives them, also with some taken out or replaced by property
 * matchers. A hand-written `{ authorization, 'content-type': … }` has none of these signs.
 */
function isFromNode(record: object): boolean {
  const field = (name: string): unknown => ownValue(record, name);
  const host = field('host');
  const hasSign =
    ['set-cookie', 'accept-encoding', 'x-powered-by'].some(field) ||
    isConnection(field('connection')) ||
    [host, field('connection')].some(isPropertyMatcher) ||
    (typeof host === 'string' && /^(?:localhost|127\.0\.0\.1|\[::1]):\d+$/.test(host)) ||
    // `getHeaders()` gives an object without a prototype, but so does GraphQL.
    (Object.getPrototypeOf(record) === null &&
      (Object.keys(record).some((name) => /-|^host$/.test(name)) ||
        hasScheme(String(field('authorization')))));
  return hasSign && isHeaderRecord(record, ['string', 'number', 'undefined']);
}
