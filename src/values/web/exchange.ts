import { isPropertyMatcher } from '../../core/inspect/kinds';
import { showBody } from './bodies';
import { hideInUrl, showHeaders, type HeaderOptions } from './headers';
import { shownAs, type Fields } from './records';
import { splitLogin } from '../secrets/hide';

/** What a client knows of a request and its response, under the names that all of them print with. */
export interface Exchange {
  method?: unknown;
  url?: unknown;
  params?: unknown;
  requestHeaders?: Fields;
  status?: unknown;
  statusText?: unknown;
  headers?: unknown;
  body?: unknown;
  redirects?: unknown[];
  /** Whatever else there is to show. */
  more?: Fields;
}

export function showExchange(name: string, exchange: Exchange, options: HeaderOptions): Fields {
  const { params, status, statusText, headers, body, more } = exchange;
  const method =
    typeof exchange.method === 'string' ? exchange.method.toUpperCase() : exchange.method;
  const { url, hasLogin } = splitLogin(String(exchange.url ?? ''));
  const sent = {
    ...(hasLogin && { authorization: 'Basic (in the URL)' }),
    ...exchange.requestHeaders,
  };
  const show = (all: unknown, hasBody: boolean): unknown =>
    isPropertyMatcher(all) ? all : shownAs('Object', showHeaders(all, options, hasBody));
  const fields = Object.entries({
    redirects: exchange.redirects?.map((target) =>
      typeof target === 'string' ? hideInUrl(target, options) : target,
    ),
    method: method || undefined,
    url: isPropertyMatcher(exchange.url) ? exchange.url : hideInUrl(url, options) || undefined,
    params,
    requestHeaders: Object.keys(sent).length > 0 ? show(sent, true) : undefined,
    status,
    statusText: statusText || undefined,
    headers: headers && show(headers, body !== null && body !== '' && method !== 'HEAD'),
    body: showBody(body),
  });
  const known = Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  return shownAs(name, { ...more, ...known });
}
