// From the bytes of two versions of a file to their snapshots.
import { isUtf8 } from 'node:buffer';
import { posix } from 'node:path';
import { describeBytes } from '../../../files/binary';
import { decode } from '../../../files/stored-text';
import type { Snapshot } from '../../compare/pair';
import { findConflict } from './conflicts';
import { hasSnapHeader, isRunnersFormat, readSnapFile } from './snap-file';
import { UnreadableFile } from './unreadable-file';

/**
 * What a file's path says about it. A first line such as `// Jest Snapshot v1` overrules that.
 * - `snap`: entries
 * - `source`: code that may have inline snapshots
 * - `text`, `binary`: the whole file is one snapshot
 */
export type FileKind = 'snap' | 'source' | 'text' | 'binary';

export type Sides<T> = [before: T, after: T];

export interface FileContents {
  snapshots: Sides<Snapshot[]>;
  /** Why some of its snapshots aren't among them. */
  problem?: string;
}

export const HAS_CONFLICT = 'it has conflict markers';

export const SOURCE_EXTENSIONS = 'js jsx mjs cjs ts tsx mts cts vue svelte'.split(' ');
export const SOURCE = new RegExp(`\\.(${SOURCE_EXTENSIONS.join('|')})$`);

const mapSides = <T, U>([before, after]: Sides<T>, map: (side: T) => U): Sides<U> => [
  map(before),
  map(after),
];

export const startsAsSnapFile = (bytes: Buffer | undefined): boolean =>
  bytes !== undefined && hasSnapHeader(decode(bytes.subarray(0, 100)));

/** Reads UTF-8, or UTF-16 with a byte-order mark. Neither the mark nor CRLF is part of the text. */
export function decodeText(bytes: Buffer): string {
  return decode(bytes)
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n');
}

const isUtf16 = (bytes: Buffer): boolean =>
  /^(fffe|feff)$/.test(bytes.toString('hex', 0, 2)) && bytes.length % 2 === 0;
const isText = (bytes: Buffer): boolean => isUtf16(bytes) || isUtf8(bytes);
const looksBinary = (bytes: Buffer): boolean =>
  !isUtf16(bytes) && (bytes.includes(0) || !isUtf8(bytes));

/** A side without the file has no bytes. */
export async function readSnapshots(
  file: string,
  kind: FileKind,
  contents: Sides<Buffer | undefined>,
): Promise<FileContents> {
  const texts = mapSides(contents, (bytes) => {
    if (!bytes) return undefined;
    const isBinary = kind === 'binary' || (kind === 'text' && looksBinary(bytes));
    return isBinary ? describeBytes(bytes) : decodeText(bytes);
  });
  if (texts[0] === texts[1]) return { snapshots: [[], []] };
  // JavaScript reads a lone CR as a line break too.
  const code = mapSides(texts, (text = '') => text.replaceAll('\r', '\n'));
  if (kind === 'source' && !code.some((text) => text.includes('InlineSnapshot'))) {
    return { snapshots: [[], []] };
  }
  // If one version is text and the other isn't UTF-8, it was likely saved in a code page like cp1252.
  const needsText =
    kind === 'text'
      ? contents.some((bytes) => bytes?.length && !looksBinary(bytes))
      : kind !== 'binary';
  if (needsText && contents.some((bytes) => bytes && !isText(bytes))) {
    throw new UnreadableFile('it is no text in UTF-8, or in UTF-16 with a byte-order mark');
  }
  refuseConflicts(code);
  if (kind === 'source') return readSource(file, code);
  if (kind === 'snap' && code.some(isRunnersFormat)) {
    const entries = (text: string): Snapshot[] =>
      Array.from(readSnapFile(text), ([name, text]) => ({ file, name, text }));
    return { snapshots: mapSides(code, entries) };
  }
  const name = posix.basename(file);
  return {
    snapshots: mapSides(texts, (text) => (text === undefined ? [] : [{ file, name, text }])),
  };
}

async function readSource(file: string, sources: Sides<string>): Promise<FileContents> {
  if (!SOURCE.test(file)) throw new UnreadableFile('it is neither JavaScript nor TypeScript');
  // Babel is loaded only where it is needed.
  const { readInlineSnapshots } = await import('./inline-snapshots');
  const found = mapSides(sources, (source) => readInlineSnapshots(source, file));
  const computed = [...found[1], ...found[0]].find(({ text }) => text === undefined);
  return {
    snapshots: mapSides(found, (side) =>
      side.flatMap(({ name, text }) => (text === undefined ? [] : { file, name, text })),
    ),
    problem: computed && `the snapshot in line ${computed.line} has code in it`,
  };
}

/** Markers that both versions have alike are what a test printed. */
function refuseConflicts(texts: Sides<string>): void {
  const [before, after] = mapSides(texts, findConflict);
  if (after && after.count > (before?.count ?? 0)) {
    throw new UnreadableFile(`${HAS_CONFLICT}, from line ${after.line}`);
  }
  if (before && before.count > (after?.count ?? 0)) {
    throw new UnreadableFile(`its old version has conflict markers, from line ${before.line}`);
  }
}
