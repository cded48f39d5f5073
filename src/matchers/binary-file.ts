// toMatchBinaryFile.
import { tagOf } from '../core/inspect/kinds';
import { describe, usageError } from '../core/options/errors';
import { scopeOf } from '../core/rules/scope';
import { path, relativePath } from '../files/builtins';
import type { Caller } from '../files/runner';
import type { FileSnapshot } from '../files/store';
import { bytesOf, isBinary } from '../values/bytes/bytes';
import { blobBytes } from '../values/web/blob-bytes';
import { fileAt, outputFolder } from './file-paths';

const matcher = 'toMatchBinaryFile';

export function binaryFile(caller: Caller, received: unknown, filePath: unknown): FileSnapshot {
  const file = fileAt(matcher, caller.testFile, filePath);
  // A path outside the root must not lead out of the output folder, nor one on another drive.
  const fromRoot = relativePath(caller.root, file).replace(/(?<=^|\/)\.\.(?=\/)|:/g, '_');
  const outputFile = path.join(outputFolder(caller.root), fromRoot);
  // A copy, since the test may go on to change its buffer.
  return { matcher, format: 'binary', file, outputFile, content: Buffer.from(bytesIn(received)) };
}

function bytesIn(received: unknown): Uint8Array {
  if (isBinary(received)) return bytesOf(received);
  if (scopeOf(received)) {
    throw usageError(`${matcher}() stores bytes, which no rule changes. Pass the value itself.`);
  }
  if (tagOf(received) === '[object Blob]' || tagOf(received) === '[object File]') {
    const bytes = blobBytes(received as Blob);
    if (bytes) return bytes;
    throw usageError(`${matcher}() can't read this Blob at once. Pass await blob.arrayBuffer().`);
  }
  const remedy =
    tagOf(received) === '[object Promise]'
      ? 'Await it first, or use .resolves.'
      : 'Use toMatchFileSnapshot() for text and other values.';
  throw usageError(
    `${matcher}() needs a Buffer, a typed array, an ArrayBuffer or a Blob, but received ${describe(received)}. ${remedy}`,
  );
}
