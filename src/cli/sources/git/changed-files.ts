import { describe } from '../../../core/options/errors';
import { CannotRun } from '../../cannot-run';
import type { Repository } from './repository';
import type { Revisions } from './revisions';

/** A file as one side has it. */
export interface Version {
  /** Of its blob, or of a submodule's commit. Without one, it is what is on the disk. */
  id?: string;
  type?: 'link' | 'submodule';
}

export interface ChangedFile {
  /** From the top of the repository. */
  path: string;
  /** The same as git gave it, since a name needn't be UTF-8. */
  bytes: Buffer;
  before?: Version;
  after?: Version;
}

const TYPES: Record<string, Version['type']> = { 120000: 'link', 160000: 'submodule' };

/** The files that may differ between the two sides. Untracked ones count unless they are ignored. */
export function changedFiles(
  repository: Repository,
  { base, head }: Revisions,
  paths: readonly string[],
): ChangedFile[] {
  const only = ['--', ...(paths.length > 0 ? paths : [':/'])];
  const format = ['--raw', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=none'];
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
  // Each file has two fields: `:100644 100644 <id before> <id after> M`, and its path.
  for (let at = 0; at < fields.length; at += 2) {
    const [modeBefore, modeAfter, idBefore, idAfter] = fields[at]!.slice(1).split(' ');
    const file = fileAt(fields[at + 1]!);
    file.before ??= versionOf(modeBefore!, idBefore!);
    file.after ??= versionOf(modeAfter!, idAfter!);
  }
  if (!head) {
    const untracked = ['ls-files', '-z', '--others', '--exclude-standard', '--full-name', ...only];
    for (const name of fieldsOf(repository.run(untracked))) {
      if (!name.endsWith('/')) fileAt(name).after = {};
    }
  }
  return [...files.keys()].sort().map(fileAt);
}

function fieldsOf(output: Buffer): string[] {
  return output.toString('latin1').split('\0').slice(0, -1);
}

function versionOf(mode: string, id: string): Version | undefined {
  const isZero = (digits: string): boolean => /^0+$/.test(digits);
  return isZero(mode) ? undefined : { id: isZero(id) ? undefined : id, type: TYPES[mode] };
}

/** The files that one side has at these paths, each as `after`. No tree means the working tree. */
export function filesAt(
  repository: Repository,
  tree: string | undefined,
  paths: readonly string[],
): ChangedFile[] {
  return changedFiles(repository, { base: repository.emptyTree(), head: tree }, paths);
}

/** The pathspecs for the paths that the user gave. A mistyped one would look like no change. */
export function pathspecsFor(
  repository: Repository,
  { base, head }: Revisions,
  paths: readonly string[],
): string[] {
  const isLiteral = /^(1|true|yes|on)$/i.test(process.env.GIT_LITERAL_PATHSPECS ?? '');
  return paths.map((path) => {
    const pathspec = isLiteral ? `:(literal)${path}` : path;
    if ([base, head].some((tree) => filesAt(repository, tree, [pathspec]).length > 0))
      return pathspec;
    throw new CannotRun(
      `neither side has a file at ${describe(path)}. Give paths from the current folder.`,
    );
  });
}
