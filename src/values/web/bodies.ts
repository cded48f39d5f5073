import { isObject } from '../../core/inspect/kinds';
import { bytesOf, decodeUtf8, digestOf, hexOf, isBinary, readableText } from '../bytes/bytes';

export const UNREAD = '[unread]';

const PREVIEW_BYTES = 16;

/** Bytes on one line: all of a few, or else the start and a digest. */
export function summaryOf(bytes: Uint8Array): string {
  const rest = bytes.length > PREVIEW_BYTES ? ` … ${digestOf(bytes)}` : '';
  return `Bytes(${bytes.length}) ${hexOf(bytes.subarray(0, PREVIEW_BYTES))}${rest}`;
}

export function isJsonType(contentType: unknown): boolean {
  return /^[^;]*[/+]json\s*(?:;|$)/i.test(String(contentType));
}

/** JSON is parsed, text is a string, and anything else stays bytes. */
export function parseBody(bytes: Uint8Array, contentType: unknown): unknown {
  const text = decode(bytes, String(contentType));
  if (text === undefined) return bytes;
  if (!isJsonType(contentType)) {
    const boundary = /^multipart\/.*\bboundary="?([^";]+)/i.exec(String(contentType))?.[1];
    return boundary ? text.replaceAll(`--${boundary}`, '--[BOUNDARY]') : text;
  }
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch {
    // What the server sent instead is what the test should see.
    return text;
  }
}

function decode(bytes: Uint8Array, contentType: string): string | undefined {
  const charset = /;\s*charset="?([\w-]+)/i.exec(contentType)?.[1];
  try {
    if (charset) return new TextDecoder(charset, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    // The encoding is unknown or not the bytes' own, or this is Jest's jsdom. UTF-8 may still do.
  }
  const isDeclared = isJsonType(contentType) || /^text\//i.test(contentType);
  return isDeclared ? decodeUtf8(bytes) : readableText(bytes);
}

export function isStream(body: unknown): boolean {
  return (
    isObject(body) && (typeof body.pipe === 'function' || typeof body.getReader === 'function')
  );
}

/** A body that a client has read: data as it is, and bytes as their text or on one line. */
export function showBody(body: unknown): unknown {
  if (isStream(body)) return UNREAD;
  return isBinary(body) ? (readableText(bytesOf(body)) ?? summaryOf(bytesOf(body))) : body;
}
