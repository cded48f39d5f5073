// Jest's jsdom has no TextDecoder or TextEncoder, so UTF-8 goes through the URI functions.
import { isObject, tagOf } from '../../core/inspect/kinds';
import { lazy } from '../../core/loading/lazy';

// A print is synchronous and may run in a browser, whose own digest is not.
const hashes = lazy(() => require('@noble/hashes/sha2') as typeof import('@noble/hashes/sha2'));

export function isBinary(value: unknown): value is ArrayBufferView | ArrayBuffer {
  return isObject(value) && (ArrayBuffer.isView(value) || tagOf(value).endsWith('ArrayBuffer]'));
}

export function bytesOf(value: ArrayBufferView | ArrayBuffer): Uint8Array {
  // One that was transferred has no length, and can't be viewed.
  if (value.byteLength === 0) return new Uint8Array();
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value);
}

const CHUNK = 8192;
const [TAB, LINE_FEED, RETURN, ESCAPE, SPACE, DELETE] = [9, 10, 13, 27, 32, 127];

const isControl = (byte: number): boolean =>
  byte < SPACE
    ? byte !== TAB && byte !== LINE_FEED && byte !== RETURN && byte !== ESCAPE
    : byte === DELETE;

/** The text, if the bytes are UTF-8 with no control codes but tabs, line ends and escapes. */
export function readableText(bytes: Uint8Array): string | undefined {
  return bytes.some(isControl) ? undefined : decodeUtf8(bytes);
}

/** The text, if the bytes are UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  let latin1 = '';
  for (let start = 0; start < bytes.length; start += CHUNK) {
    latin1 += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + CHUNK));
  }
  try {
    return /[\x80-\xff]/.test(latin1) ? decodeURIComponent(escape(latin1)) : latin1;
  } catch {
    return undefined;
  }
}

export function utf8Of(text: string): Uint8Array {
  const latin1 = unescape(encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd')));
  const bytes = new Uint8Array(latin1.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = latin1.charCodeAt(index);
  return bytes;
}

export function hexOf(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join(' ');
}

/** Half a SHA-256, in groups, so that no later mask takes it for a commit or an id. */
export function digestOf(bytes: Uint8Array): string {
  // Under jsdom a Buffer is no Uint8Array to the library, so it gets a view of our own.
  const half = hashes().sha256(bytesOf(bytes)).subarray(0, 16);
  return `sha256 ${hexOf(half).replace(/(\w\w) (\w\w)/g, '$1$2')}`;
}

/** The runners store a carriage return as a line feed, and a terminal would act on an escape. */
export function withSigns(text: string): string {
  return text.replaceAll('\r', '␍').replaceAll('\x1b', '␛');
}
