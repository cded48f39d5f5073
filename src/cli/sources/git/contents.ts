// Reads the two versions of files, from git or from the disk.
import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FILE_TOO_LARGE, MAX_FILE_BYTES } from '../stored/limits';
import type { Sides } from '../stored/read-snapshots';
import { UnreadableFile } from '../stored/unreadable-file';
import type { ChangedFile, Version } from './changed-files';
import type { Repository } from './repository';

export interface OpenFile extends ChangedFile {
  /** Nothing for a side without the file, and for both if they are the same. It may throw. */
  read(): Sides<Buffer | undefined>;
}

/** One git process fetches the blobs of many files, up to about this size, to bound the memory. */
const BATCH_BYTES = 32 * 1024 * 1024;

export function* openFiles(
  repository: Repository,
  files: readonly ChangedFile[],
): Generator<OpenFile> {
  const idsOf = ({ before, after }: ChangedFile): string[] =>
    [before, after].flatMap((version) => (version?.id && !version.type ? version.id : []));
  const sizes = repository.sizes(files.flatMap(idsOf));
  const fittingIds = (file: ChangedFile): string[] =>
    idsOf(file).filter((id) => (sizes.get(id) ?? Infinity) <= MAX_FILE_BYTES);

  for (let next = 0; next < files.length;) {
    const batch: ChangedFile[] = [];
    for (let bytes = 0; next < files.length && bytes < BATCH_BYTES; next++) {
      batch.push(files[next]!);
      for (const id of fittingIds(files[next]!)) bytes += sizes.get(id)!;
    }
    const blobs = repository.blobs(batch.flatMap(fittingIds));
    for (const file of batch)
      yield { ...file, read: () => readSides(repository, file, sizes, blobs) };
  }
}

function readSides(
  repository: Repository,
  { path, bytes, before, after }: ChangedFile,
  sizes: Map<string, number>,
  blobs: Map<string, Buffer>,
): Sides<Buffer | undefined> {
  // A link could lead to any file of the machine, which would then be printed.
  if (before?.type === 'link' || after?.type === 'link') {
    throw new UnreadableFile('it is a symbolic link');
  }
  const top = join(repository.folder, repository.up, '/');
  const onDisk = Buffer.concat([Buffer.from(top), bytes]);
  const sizeOf = (version?: Version): number =>
    !version ? 0 : version.id ? (sizes.get(version.id) ?? 0) : fromDisk(() => fileSize(onDisk));
  const [sizeBefore, sizeAfter] = [sizeOf(before), sizeOf(after)];
  if (Math.max(sizeBefore, sizeAfter) > MAX_FILE_BYTES) {
    // Git also lists a file that was only touched.
    const hash = (): string | undefined => repository.line(['hash-object', '--', top + path]);
    if (sizeBefore === sizeAfter && before?.id === (after?.id ?? hash()))
      return [undefined, undefined];
    throw new UnreadableFile(FILE_TOO_LARGE);
  }
  const read = (version?: Version): Buffer | undefined => {
    if (!version) return undefined;
    const content = version.id ? blobs.get(version.id) : fromDisk(() => readFileSync(onDisk));
    if (!content) throw new UnreadableFile("git doesn't have its content");
    return content;
  };
  const contents: Sides<Buffer | undefined> = [read(before), read(after)];
  return contents[0] && contents[1]?.equals(contents[0]) ? [undefined, undefined] : contents;
}

function fileSize(path: Buffer): number {
  const stats = lstatSync(path);
  if (!stats.isFile()) throw new UnreadableFile('it is a symbolic link or a special file');
  return stats.size;
}

function fromDisk<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof UnreadableFile) throw error;
    throw new UnreadableFile(`it can't be opened (${(error as NodeJS.ErrnoException).code})`);
  }
}
