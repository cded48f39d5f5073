// What HTTP clients and Node hand back. They have no common type, so each is read by its own names.
import { isError, isObject, isPropertyMatcher } from '../../core/inspect/kinds';
import { bytesOf, isBinary } from '../bytes/bytes';
import { pairsIn } from '../pairs';
import { isJsonType, parseBody, showBody, UNREAD } from './bodies';
import type { Exchange } from './exchange';
import { readHeaders } from './headers';
import { addedTo, shownAs, symbolField, type Fields } from './records';

const fieldsOf = (value: unknown): Fields => (isObject(value) ? value : {});

/** The headers that the test chose. Those that a client adds vary with its version and Node's. */
function chosenHeaders(headers: unknown): Fields {
  const isAutomatic = (name: string, value: unknown): boolean =>
    name === 'content-length' ||
    (name === 'user-agent' &&
      /^(?:axios\/|got \(|lightMyRequest$|node-superagent\/)/.test(`${value}`)) ||
    (name === 'accept-encoding' && /^gzip, (?:compress, )?deflate/.test(`${value}`)) ||
    (name === 'accept' && value === 'application/json, text/plain, */*');
  const entries = Object.entries(readHeaders(headers));
  return Object.fromEntries(entries.filter(([name, value]) => !isAutomatic(name, value)));
}

function readAxiosConfig(config: unknown): Exchange {
  const { method, baseURL, url = '', params, headers, auth } = fieldsOf(config);
  const isRelative = baseURL && !/^(?:[a-z][a-z\d+.-]*:)?\/\//i.test(String(url));
  const parts = [String(baseURL).replace(/\/$/, ''), String(url).replace(/^\/+/, '')];
  return {
    method,
    url: isRelative ? parts.filter(Boolean).join('/') : url,
    params,
    requestHeaders: {
      ...chosenHeaders(headers),
      ...(isObject(auth) && { authorization: 'Basic (from the auth option)' }),
    },
  };
}

export function readAxiosResponse({ config, status, statusText, headers, data }: Fields): Exchange {
  return { ...readAxiosConfig(config), status, statusText, headers, body: data };
}

/** A client wraps the system's error and repeats its message. Only another cause is shown. */
function errorFields(error: Fields, known: string): Fields {
  const { message, code, cause } = error;
  const addsDetail = isError(cause)
    ? cause.message !== message
    : Object.keys(Object(cause)).length > 0;
  // Older versions of axios copy the properties of the system's error.
  const copied = isError(cause)
    ? Object.keys(cause).filter((key) => error[key] === fieldsOf(cause)[key])
    : [];
  return {
    message,
    code,
    ...addedTo(
      error,
      ['message code name stack cause request response', known, ...copied].join(' '),
    ),
    cause: addsDetail ? cause : undefined,
  };
}

export function readAxiosError(error: Fields): Exchange {
  const { response, config = fieldsOf(response).config } = error;
  return {
    ...readAxiosResponse({
      status: error.status ?? undefined,
      headers: error.headers,
      ...fieldsOf(response),
      config,
    }),
    more: errorFields(error, 'config event isAxiosError status'),
  };
}

export function readSuperagentRequest({ method, url, header }: Fields): Exchange {
  return { method, url, headers: chosenHeaders(header) };
}

export function readSuperagentResponse(response: Fields): Exchange {
  const { status, text, type, redirects, buffered } = response;
  // A copy made for property matchers has lost the getter.
  const body = 'body' in response ? response.body : response._body;
  // The body is an empty object wherever no parser took the text.
  const isFilled = isBinary(body) || Object.keys(fieldsOf(body)).length > 0;
  const isParsed = isFilled || (isJsonType(type) && Boolean(text));
  const { method, url, header } = fieldsOf(response.request);
  return {
    method,
    url,
    requestHeaders: chosenHeaders(header),
    status,
    statusText: response.statusText ?? fieldsOf(response.res).statusMessage,
    headers: response.headers,
    body: isParsed ? body : (text ?? (buffered === false ? UNREAD : '')),
    redirects: Array.isArray(redirects) && redirects.length > 0 ? redirects : undefined,
  };
}

/** Fastify's `inject`, which is light-my-request. */
export function readInjected(response: Fields): Exchange {
  const { statusCode, statusMessage, headers, rawPayload } = response;
  const request = fieldsOf(fieldsOf(response.raw).req);
  const contentType = fieldsOf(headers)['content-type'];
  return {
    method: request.method,
    url: request.url,
    requestHeaders: chosenHeaders({ ...fieldsOf(request.headers), host: undefined }),
    status: statusCode,
    statusText: statusMessage,
    headers,
    body: isBinary(rawPayload) ? parseBody(bytesOf(rawPayload), contentType) : UNREAD,
  };
}

export function readUndiciResponse({ statusCode, statusText, headers }: Fields): Exchange {
  return { status: statusCode, statusText, headers, body: UNREAD };
}

/** Node's request on a server, with Express's body, or its response in a client, with got's. */
export function readIncoming(message: Fields): Exchange {
  const { method, statusCode, statusMessage, url, originalUrl, rawBody, body = UNREAD } = message;
  // A copy made for property matchers has lost the getter `headers`.
  const rawHeaders = Array.isArray(message.rawHeaders) ? message.rawHeaders : [];
  const headers = message.headers ?? symbolField(message, 'kHeaders') ?? pairsIn(rawHeaders);
  if (!statusCode) {
    return { method, url: isPropertyMatcher(url) ? url : (originalUrl ?? url), headers, body };
  }
  const sent = readOutgoing(fieldsOf(message.req));
  return {
    method: sent.method,
    url: url || sent.url,
    requestHeaders: chosenHeaders({ ...fieldsOf(sent.headers), host: undefined }),
    status: statusCode,
    statusText: statusMessage,
    headers,
    body: isBinary(rawBody) ? parseBody(bytesOf(rawBody), fieldsOf(headers)['content-type']) : body,
  };
}

/** Node's request in a client, or its response on a server. */
export function readOutgoing(message: Fields): Exchange {
  const { method, path, statusCode, getHeaders } = message;
  // A copy made for property matchers has no methods, and no status while that is the default.
  const headers: unknown =
    typeof getHeaders === 'function'
      ? getHeaders.call(message)
      : Object.values(fieldsOf(symbolField(message, 'kOutHeaders')));
  const status = statusCode ?? ('_sent100' in message ? 200 : undefined);
  return { method, url: path, status, headers, body: UNREAD };
}

/** The package form-data queues each part as its heading, its value and a function. */
export function readFormParts({ _streams: queue }: Fields): [string, unknown][] {
  return (queue as unknown[]).flatMap((heading, index, all) => {
    if (index % 3 !== 0) return [];
    const field = (pattern: RegExp): string | undefined => pattern.exec(String(heading))?.[1];
    const name = field(/; filename="(.*?)"/);
    const type = field(/^Content-Type: (.*)/m);
    const content = showBody(all[index + 1]);
    return [[field(/; name="(.*?)"/)!, type ? shownAs('File', { name, type, content }) : content]];
  });
}

export function readGotError(error: Fields): Exchange {
  const { method, url, headers } = fieldsOf(error.options);
  return {
    ...(isObject(error.response) && readIncoming(error.response)),
    method,
    url,
    requestHeaders: chosenHeaders(headers),
    more: errorFields(error, 'input options timings'),
  };
}
