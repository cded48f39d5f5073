// The classes of the Fetch and File standards, from Node, a browser, a DOM library or a polyfill.
import { readableText } from '../bytes/bytes';
import { groupByName } from '../pairs';
import { blobBytes } from './blob-bytes';
import { summaryOf, UNREAD } from './bodies';
import type { Exchange } from './exchange';
import { readHeaders, showHeaders, type HeaderOptions } from './headers';
import { addedTo, shownAs, type Fields } from './records';

/** Headers without their message. A `date` or `etag` shows that they came with a body. */
export function showLoneHeaders(name: string, headers: object, options: HeaderOptions): Fields {
  const all = readHeaders(headers);
  return shownAs(name, showHeaders(all, options, 'date' in all || 'etag' in all));
}

/** A name that comes several times has a list. */
export function showPairs(name: string, pairs: Iterable<[string, unknown]>): Fields {
  const groups = [...groupByName(pairs)];
  return shownAs(
    name,
    Object.fromEntries(groups.map(([key, all]) => [key, all.length > 1 ? all : all[0]])),
  );
}

const MAX_TEXT_BYTES = 10_000;

/** Without `lastModified`, which is the clock unless it is given. */
export function showBlob(name: string, blob: Blob): Fields {
  const bytes = blobBytes(blob);
  const text = bytes && bytes.length <= MAX_TEXT_BYTES ? readableText(bytes) : undefined;
  return shownAs(name, {
    ...addedTo(blob, 'lastModified lastModifiedDate'),
    name: (blob as Partial<File>).name,
    type: blob.type,
    size: blob.size,
    content: text ?? (bytes ? summaryOf(bytes) : UNREAD),
  });
}

function bodyOf(message: Request | Response): string | null {
  // The polyfill whatwg-fetch has no streams.
  const body = 'body' in message ? message.body : (message as { _bodyInit?: unknown })._bodyInit;
  if (body === null || body === undefined) return null;
  return message.bodyUsed ? '[already read]' : UNREAD;
}

/** What the polyfills keep in properties of their own. */
const POLYFILLED =
  'agent body bodyUsed compress counter credentials follow headers highWaterMark insecureHTTPParser ' +
  'method mode ok redirected referrer signal size status statusText timeout type url';

export function readRequest(request: Request): Exchange {
  const unless = (usual: unknown[], value: unknown): unknown =>
    value && !usual.includes(value) ? value : undefined;
  return {
    method: request.method,
    url: request.url,
    headers: request.headers,
    body: bodyOf(request),
    more: {
      ...addedTo(request, POLYFILLED),
      cache: unless(['default'], request.cache),
      credentials: unless(['same-origin'], request.credentials),
      integrity: unless([], request.integrity),
      keepalive: unless([], request.keepalive),
      mode: unless(['cors'], request.mode),
      redirect: unless(['follow'], request.redirect),
      referrerPolicy: unless([], request.referrerPolicy),
    },
  };
}

export function readFetched(response: Response): Exchange {
  const { url, status, statusText, headers, type } = response;
  return {
    url,
    status,
    statusText,
    headers,
    body: bodyOf(response),
    more: {
      ...addedTo(response, POLYFILLED),
      redirected: response.redirected || undefined,
      type: status === 0 ? type : undefined,
    },
  };
}
