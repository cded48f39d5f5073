import { isObject } from '../core/inspect/kinds';
import { checkOptions } from '../core/options/checks';
import { describe, usageError } from '../core/options/errors';
import { bytesOf, isBinary } from './bytes/bytes';
import { isStream, parseBody, UNREAD } from './web/bodies';
import type { Exchange } from './web/exchange';
import {
  headerOptions,
  isAmong,
  readHeaders,
  showHeaders,
  type HeaderOptions,
} from './web/headers';
import { webKindOf } from './web/recognize';
import { readClientResponse } from './web/show';

export type ReadResponseOptions = HeaderOptions;

export interface ResponseContent<Body = unknown> {
  status: number;
  /** Sorted and in lower case. `set-cookie` is a list. */
  headers: Record<string, string | string[]>;
  /** Parsed JSON, a string for any other text, or else a `Uint8Array`. */
  body: Body;
}

/**
 * Reads a response into plain data for any matcher, and leaves it usable. Secrets and noise in the
 * headers become placeholders, as with `printWebValues()`.
 *
 * ```ts
 * expect(await readResponse(await fetch(url))).toMatchSnapshot(); // { body, headers, status }
 * ```
 */
export async function readResponse<Body = unknown>(
  response: object,
  options: ReadResponseOptions = {},
): Promise<ResponseContent<Body>> {
  checkOptions('readResponse', options, headerOptions());
  const { status, headers, body } = await exchangeOf(await response);
  const shown = showHeaders(headers, options, body !== '');
  // A matcher may come without masks, and this header is the server's clock.
  if ('date' in shown && !isAmong(options.reveal, 'date')) shown.date = '[Date]';
  return { status, headers: shown, body } as ResponseContent<Body>;
}

async function exchangeOf(response: unknown): Promise<Exchange> {
  const kind = isObject(response) ? webKindOf(response) : undefined;
  if (kind === 'Response') return readClone(response as Response);
  const exchange = readClientResponse(kind, response as Record<string, unknown>);
  if (exchange?.status === undefined) {
    throw usageError(
      `readResponse() needs a response of fetch, supertest, axios, got or Fastify's inject, but got ` +
        `${describe(response)}.${kind?.endsWith('error') ? ' Pass its "response".' : ''}`,
    );
  }
  const { body } = exchange;
  if (body === UNREAD || isStream(body)) {
    throw usageError(
      "readResponse() got a response whose body is a stream that can't be read twice. Read it " +
        'yourself, or have the client buffer it.',
    );
  }
  if (!isBinary(body)) return exchange;
  return {
    ...exchange,
    body: parseBody(bytesOf(body), readHeaders(exchange.headers)['content-type']),
  };
}

async function readClone(response: Response): Promise<Exchange> {
  if (response.bodyUsed || response.body?.locked) {
    throw usageError(
      'readResponse() got a Response whose body has been read. Call readResponse() first: the ' +
        'response stays usable.',
    );
  }
  const clone = response.clone();
  // In node-fetch a clone stalls once the unread original's buffer is full.
  const buffer = (response.body as { _readableState?: { highWaterMark: number } } | null)
    ?._readableState;
  if (buffer) buffer.highWaterMark = Number.MAX_SAFE_INTEGER;
  const { status, headers } = response;
  const body = parseBody(bytesOf(await clone.arrayBuffer()), headers.get('content-type'));
  return { status, headers, body };
}
