import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from '../../../core/options/errors';
import { CannotRun } from '../../cannot-run';
import { UnreadableFile } from '../stored/unreadable-file';
import type { Repository } from './repository';
import type { Revisions } from './revisions';

/** A file as one side has it: a blob, or without an id what is on the disk. */
interface Version {
  id?: string;
  isLink?: boolean;
}

export interface ChangedFile {
  /** From the top of the repository. */
  path: string;
  /** The same as git gave it, since a name needn't be UTF-8. */
  bytes: Buffer;
  old?: Version;
  now?: Version;
}

const [ABSENT, LINK, SUBMODULE] = ['000000', '120000', '160000'];
const EVERYWHERE = [':/'];

/** The files that may differ between the two sides. Untracked ones count unless they are ignored. */
export function changedFiles(
  repository: Repository,
  { base, head }: Revisions,
  paths: readonly string[],
): ChangedFile[] {
  const only = ['--', ...(paths.length > 0 ? paths : EVERYWHERE)];
  const format = ['--raw', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules'];
  const command = head
    ? ['diff-tree', '-r', ...format, base, head]
    : ['diff-index', ...format, base];
  const fields = fieldsOf(repository.run([...command, ...only]));
  const files = new Map<string, ChangedFile>();
  const fileAt = (name: string): ChangedFile => {
    const bytes = Buffer.from(name, 'latin1');
    if (!files.has(name)) files.set(name, { path: bytes.toString(), bytes });
    return files.get(name)!;
  };
  for (let at = 0; at < fields.length; at += 2) {
    const [oldMode, nowMode, oldId, nowId] = fields[at]!.slice(1).split(' ');
    const file = fileAt(fields[at + 1]!);
    file.old ??= versionOf(oldMode!, oldId!);
    file.now ??= versionOf(nowMode!, nowId!);
  }
  if (!head) {
    const untracked = ['ls-files', '-z', '--others', '--exclude-standard', '--full-name', ...only];
    for (const name of fieldsOf(repository.run(untracked))) {
      if (!name.endsWith('/')) fileAt(name).now = {};
    }
  }
  return [...files.keys()].sort().map(fileAt);
}

function fieldsOf(output: Buffer): string[] {
  return output.toString('latin1').split('\0').slice(0, -1);
}

function versionOf(mode: string, id: string): Version | undefined {
  if (mode === ABSENT || mode === SUBMODULE) return undefined;
  return { id: /^0+$/.test(id) ? undefined : id, isLink: mode === LINK };
}

/** The files that either side has at these paths, each as `now`. */
export function filesAt(
  repository: Repository,
  { base, head }: Revisions,
  paths: readonly string[],
): ChangedFile[] {
  const empty = repository.emptyTree();
  return [base, head].flatMap((side) =>
    changedFiles(repository, { base: empty, head: side }, paths),
  );
}

/** A mistyped path would look as if nothing had changed. */
export function checkPaths(
  repository: Repository,
  sides: Revisions,
  paths: readonly string[],
): void {
  const unknown = paths.find((path) => filesAt(repository, sides, [path]).length === 0);
  if (unknown === undefined) return;
  throw new CannotRun(
    `neither side has a file at ${describe(unknown)}. Give paths from the current folder.`,
  );
}

/** Fetches the blobs of these files at once, and gives a function that reads one side of one. */
export function contentsOf(
  repository: Repository,
  files: readonly ChangedFile[],
): (file: ChangedFile, side: 'old' | 'now') => Buffer | undefined {
  const blobs = repository.blobs(
    files.flatMap(({ old, now }) => [old?.id ?? [], now?.id ?? []].flat()),
  );
  const top = Buffer.from(join(repository.folder, repository.up, '/'));
  return (file, side) => {
    const version = file[side];
    if (!version) return undefined;
    // A link could lead to any file of the machine, which would then be printed.
    if (version.isLink) throw new UnreadableFile('it is a symbolic link');
    const content = version.id ? blobs.get(version.id) : fromDisk(Buffer.concat([top, file.bytes]));
    if (!content) throw new UnreadableFile("git doesn't have its content");
    return content;
  };
}

function fromDisk(path: Buffer): Buffer {
  let problem = 'it is a symbolic link or a special file';
  try {
    if (lstatSync(path).isFile()) return readFileSync(path);
  } catch (error) {
    problem = `it can't be opened (${(error as NodeJS.ErrnoException).code})`;
  }
  throw new UnreadableFile(problem);
}
