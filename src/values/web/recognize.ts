// Tells web values from all others, by property names alone, so that no user's getter runs.
import { isError, isObject, isPropertyMatcher, ownValue } from '../../core/inspect/kinds';
import { shownName } from './records';

/** A class is known by its name or tag, and by members that a user's `Response` class would lack. */
const CLASSES = {
  Headers: 'append get has forEach entries',
  // Inside Node's Response, and in plain sight once property matchers have flattened that.
  HeadersList: 'append contains entries',
  URLSearchParams: 'append getAll sort entries',
  FormData: 'append getAll entries',
  Request: 'clone arrayBuffer json text',
  Response: 'clone arrayBuffer json text',
  File: 'slice size',
  Blob: 'slice size',
  IncomingMessage: '_addHeaderLine pipe',
  OutgoingMessage: 'getHeaders _storeHeader',
} as const;

/** These have no name to go by, but members that no other class has. */
const UNNAMED_CLASSES = {
  AxiosHeaders: 'normalize getContentType setAuthorization',
  'form-data': 'append getBoundary _multiPartHeader',
  'superagent request': 'sortQuery _finalizeQueryString',
} as const;

export type WebKind =
  | keyof typeof CLASSES
  | keyof typeof UNNAMED_CLASSES
  | 'axios error'
  | 'axios response'
  | 'got error'
  | 'injected response'
  | 'received headers'
  | 'superagent response'
  | 'undici response';

// A global is slow to read in Jest's sandbox, and these are read for every object.
const { getPrototypeOf, prototype: PLAIN } = Object;
const { isArray } = Array;

let classKinds: WeakMap<object, WebKind | undefined> | undefined;

export function webKindOf(value: object): WebKind | undefined {
  try {
    const kind = recognize(value);
    // A deep mock claims to have every member, even a new symbol.
    return kind && !(Symbol() in value) ? kind : undefined;
  } catch {
    // A Proxy that refuses questions.
    return undefined;
  }
}

function recognize(value: object): WebKind | undefined {
  if (isArray(value)) return undefined;
  const prototype: object | null = getPrototypeOf(value);
  if (prototype !== PLAIN && prototype !== null) {
    classKinds ??= new WeakMap();
    if (!classKinds.has(prototype)) classKinds.set(prototype, kindOfClass(prototype));
    const kind = classKinds.get(prototype);
    if (kind) return kind;
    if ('timings' in value && isError(value) && hasAll(value, 'options code')) return 'got error';
  }
  // These are plain objects, or become so in the copy that is made for property matchers.
  if ('isAxiosError' in value && isAxiosError(value)) return 'axios error';
  if ('_events' in value) {
    const kind = kindOfFlattened(value);
    if (kind) return kind;
  }
  if ('headers' in value) return kindOfResponse(value);
  const isReceived =
    ('date' in value && isResponseHeaders(value)) ||
    ('host' in value && isConnection(ownValue(value, 'connection')));
  return isReceived && isHeaderRecord(value, ['string']) ? 'received headers' : undefined;
}

/** Whether `printWebValues()` reprints the value. */
export function isWebValue(value: unknown): boolean {
  return isObject(value) && webKindOf(value) !== undefined;
}

const hasAll = (object: object, members: string): boolean =>
  members.split(' ').every((member) => member in object);

function kindOfClass(prototype: object): WebKind | undefined {
  for (let link: object | null = prototype; link; link = getPrototypeOf(link)) {
    const type = ownValue(link, 'constructor');
    const className = typeof type === 'function' ? ownValue(type, 'name') : undefined;
    for (const name of [ownValue(link, Symbol.toStringTag), className]) {
      if (typeof name !== 'string') continue;
      // Bundlers rename a class to `_Headers` or `Headers$1`.
      const kind = name.replace(/^_|\$\d+$/g, '') as keyof typeof CLASSES;
      if (Object.hasOwn(CLASSES, kind) && hasAll(prototype, CLASSES[kind])) return kind;
    }
  }
  const unnamed = Object.entries(UNNAMED_CLASSES).find(([, members]) => hasAll(prototype, members));
  return unnamed?.[0] as WebKind | undefined;
}

/** The copy that is made for property matchers has an instance's fields, but not its class. */
function kindOfFlattened(value: object): WebKind | undefined {
  if (hasAll(value, 'rawHeaders httpVersionMajor _readableState')) return 'IncomingMessage';
  if (hasAll(value, 'outputData _header _headerSent')) return 'OutgoingMessage';
  return hasAll(value, '_header header qsRaw') ? 'superagent request' : undefined;
}

function kindOfResponse(value: object): WebKind | undefined {
  if (hasAll(value, 'statusType clientError header req')) return 'superagent response';
  if (hasAll(value, 'statusCode rawPayload raw')) return 'injected response';
  if (hasAll(value, 'statusCode trailers opaque body')) return 'undici response';
  const config = ownValue(value, 'config');
  const isFromAxios =
    isObject(config) && hasAll(value, 'status data') && hasAll(config, 'transformRequest');
  return isFromAxios ? 'axios response' : undefined;
}

function isAxiosError(value: object): boolean {
  const mark =
    ownValue(value, 'isAxiosError') ?? ownValue(getPrototypeOf(value) ?? {}, 'isAxiosError');
  return mark === true && 'message' in value;
}

/** The record that Node makes of a response's headers, as in supertest's `response.headers`. */
function isResponseHeaders(value: object): boolean {
  if (!('connection' in value || 'content-type' in value)) return false;
  const date = ownValue(value, 'date');
  return typeof date === 'string'
    ? /^\w{3}, \d\d \w{3} \d{4} [\d:]{8} GMT$/.test(date)
    : isPropertyMatcher(date);
}

/** Whether this is a value of the `connection` header, which Node's clients always send. */
export function isConnection(value: unknown): boolean {
  return typeof value === 'string' && /^(?:close|keep-alive|upgrade)\b/i.test(value);
}

/** Whether all names are in lower case, and all values are of these types or lists of them. */
export function isHeaderRecord(value: object, types: readonly string[]): boolean {
  const fits = (field: unknown): boolean =>
    types.includes(typeof field) || isPropertyMatcher(field);
  return (
    !shownName(value) &&
    Object.keys(value).every(
      (name) => name === name.toLowerCase() && [ownValue(value, name)].flat().every(fits),
    )
  );
}
