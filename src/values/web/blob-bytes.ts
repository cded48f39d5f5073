// No public method reads a Blob synchronously, so each kind is read in its own way.
import { isObject } from '../../core/inspect/kinds';
import { bytesOf, isBinary } from '../bytes/bytes';
import { symbolField } from './records';

interface NodeHandle {
  getReader(): { pull(receive: (status: number, chunk?: ArrayBuffer) => void): void };
}

/** jsdom, happy-dom and node-fetch 2 hold a buffer. */
function fromBuffer(blob: Blob): Uint8Array | undefined {
  const inner = symbolField(blob, 'impl');
  const buffer = isObject(inner) ? (inner._buffer ?? inner._bytes) : symbolField(blob, 'buffer');
  return isBinary(buffer) ? bytesOf(buffer) : undefined;
}

/** Node's reader answers at once for what is in memory. */
function fromNode(blob: Blob): Uint8Array | undefined {
  const handle = symbolField(blob, 'kHandle') as NodeHandle | undefined;
  const isOnDisk = symbolField(blob, 'kNotCloneable');
  if (!handle || isOnDisk) return undefined;
  const reader = handle.getReader();
  const chunks: Uint8Array[] = [];
  for (let hasMore = true; hasMore;) {
    hasMore = false;
    reader.pull((status, chunk) => {
      if (chunk) chunks.push(bytesOf(chunk));
      hasMore = status > 0;
    });
  }
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** A browser reads a `blob:` URL at once, a byte to a character in this encoding. */
function fromBrowser(blob: Blob): Uint8Array | undefined {
  if (!Function.prototype.toString.call(blob.slice).includes('[native code]')) return undefined;
  // A first byte of our own, or a byte order mark would choose another encoding.
  const url = URL.createObjectURL(new Blob([' ', blob]));
  try {
    const request = new XMLHttpRequest();
    request.open('GET', url, false);
    request.overrideMimeType('text/plain; charset=x-user-defined');
    request.send();
    return Uint8Array.from(request.responseText.slice(1), (letter) => letter.charCodeAt(0));
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** The bytes of a Blob, or nothing if they can't be had at once, as those of a file on disk. */
export function blobBytes(blob: Blob): Uint8Array | undefined {
  try {
    const bytes = fromBuffer(blob) ?? fromNode(blob) ?? fromBrowser(blob);
    return bytes?.length === blob.size ? bytes : undefined;
  } catch {
    return undefined;
  }
}
