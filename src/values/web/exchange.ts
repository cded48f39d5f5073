import { showBody } from './bodies';
import { showHeaders, type HeaderOptions } from './headers';
import { shownAs, type Fields } from './records';
import { splitLogin } from './secrets';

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
  /** Whatever else there is to show. */
  more?: Fields;
}

export function showExchange(name: string, exchange: Exchange, options: HeaderOptions): Fields {
  const { method, params, status, statusText, headers, body, more } = exchange;
  const { url, login } = splitLogin(String(exchange.url ?? ''));
  const sent = {
    ...(login && { authorization: 'Basic (from the URL)' }),
    ...exchange.requestHeaders,
  };
  const show = (all: unknown, hasBody: boolean): Fields =>
    shownAs('Object', showHeaders(all, options, hasBody));
  const upperMethod = typeof method === 'string' ? method.toUpperCase() : method;
  return shownAs(name, {
    ...more,
    method: upperMethod || undefined,
    url: typeof exchange.url === 'object' && !isUrl(exchange.url) ? exchange.url : url || undefined,
    params,
    requestHeaders: Object.keys(sent).length > 0 ? show(sent, true) : undefined,
    status,
    statusText: statusText || undefined,
    headers: headers && show(headers, body !== null && body !== '' && upperMethod !== 'HEAD'),
    body: showBody(body),
  });
}

function isUrl(value: object | null): boolean {
  return value !== null && 'href' in value;
}
