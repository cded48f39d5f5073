import { posix } from 'node:path';
import { pairSnapshots, type Snapshot } from '../../compare/pair';
import type { SnapshotTexts } from '../../compare/group/change';
import { isTooLong, TOO_LONG } from '../stored/limits';
import {
  readSnapshots,
  startsAsSnapFile,
  type FileKind,
  type Sides,
} from '../stored/read-snapshots';
import { UnreadableFile } from '../stored/unreadable-file';
import { changedFiles, pathspecsFor, type ChangedFile } from './changed-files';
import { openFiles } from './contents';
import { Repository } from './repository';
import { resolveRevisions } from './revisions';
import {
  computedPathsThatFit,
  INSTALLED,
  indexedFiles,
  kindByPath,
  matcherOf,
  pathsInTests,
  type Attempt,
} from './snapshot-files';

export interface Request {
  folder: string;
  revisions: readonly string[];
  paths: readonly string[];
  /** Globs of more files whose whole text is a snapshot. */
  include: readonly string[];
}

export interface Differences {
  /** Those that differ, and the other snapshots of a file in which one was added or removed. */
  snapshots: SnapshotTexts[];
  unreadable: { file: string; reason: string }[];
}

/** The stored snapshots that differ between two revisions. No file is executed. */
export async function compareRevisions(request: Request): Promise<Differences> {
  const repository = new Repository(request.folder);
  const revisions = resolveRevisions(repository, request.revisions);
  const pathspecs = pathspecsFor(repository, revisions, request.paths);
  const changed = changedFiles(repository, revisions, pathspecs);

  const nameOf = (path: string): string => posix.relative(`/${repository.down}`, `/${path}`);
  const unreadable = new Map<string, Differences['unreadable'][number]>();
  const note = (file: string, reason: string): unknown =>
    unreadable.set(`${file}\0${reason}`, { file, reason });
  const attempt: Attempt = async (path, read) => {
    try {
      await read();
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      note(nameOf(path), error.message);
    }
  };

  const isIncluded = matcherOf(request.include);
  const indexed = await indexedFiles(repository, revisions, attempt);
  const hasOthers = changed.some(({ path }) => kindByPath(path) !== 'snap');
  const named = hasOthers ? await pathsInTests(repository, revisions, changed, attempt) : [];
  const byPath = new Map(named.map((one) => [one.path, one]));
  function kindOf(path: string): FileKind | undefined {
    const [usual, given] = [kindByPath(path), byPath.get(path)];
    if (given?.isBinary) return 'binary';
    if (usual === 'snap') return usual;
    return given || indexed.has(path) || isIncluded(nameOf(path)) ? 'text' : usual;
  }

  const found: Sides<Snapshot[]>[] = [];
  /** The changed files that aren't known to be snapshots. */
  const others: string[] = [];
  const files = changed.filter(({ path }) => kindOf(path) || !INSTALLED.test(path));
  for (const file of openFiles(repository, files)) {
    const { path } = file;
    let kind = kindOf(path);
    try {
      refuseSubmodule(file);
      const contents = file.read();
      if (!contents.some(Boolean)) continue;
      if (!byPath.has(path) && contents.some(startsAsSnapFile)) kind = 'snap';
      if (kind) {
        const { snapshots, problem } = await readSnapshots(nameOf(path), kind, contents);
        found.push(snapshots);
        if (problem) note(nameOf(path), problem);
      }
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      // A link or a huge file is none of our business, unless it may hold snapshots.
      if (kind || isSubmodule(file) || path.includes('.snap.')) note(nameOf(path), error.message);
    }
    if (!kind || kind === 'source') others.push(path);
  }

  // Whoever gives --include has answered for a path of which nothing is known.
  const open = named.filter(({ isAnywhere }) => !isAnywhere || request.include.length === 0);
  for (const { test, line, files, isImport } of computedPathsThatFit(open, others)) {
    const more = files.length > 1 ? ` and ${files.length - 1} more` : '';
    const cause = isImport
      ? `the snapshot in line ${line} is imported`
      : `the path in line ${line} is computed`;
    note(
      nameOf(test),
      `${cause}, so such files weren't compared (perhaps ${nameOf(files[0]!)}${more}). Name them with --include`,
    );
  }

  const snapshots = differencesIn(found).filter(({ file, name, before, after }) => {
    if (before === after || !(isTooLong(before) || isTooLong(after))) return true;
    note(
      file,
      `${name === posix.basename(file) ? 'it' : `"${name}"`} has changed, but ${TOO_LONG}`,
    );
    return false;
  });
  return { snapshots, unreadable: [...unreadable.values()] };
}

const isSubmodule = ({ before, after }: ChangedFile): boolean =>
  before?.type === 'submodule' || after?.type === 'submodule';

function refuseSubmodule(file: ChangedFile): void {
  if (!isSubmodule(file)) return;
  const { before, after } = file;
  if (before?.type !== after?.type) {
    throw new UnreadableFile(`it is a submodule that was ${after?.type ? 'added' : 'removed'}`);
  }
  const commits = [before, after].flatMap((side) => side?.id?.slice(0, 12) ?? []).join(' ');
  throw new UnreadableFile(`it is a submodule that changed. Run "snapsmith diff ${commits}" in it`);
}

function differencesIn(files: Sides<Snapshot[]>[]): SnapshotTexts[] {
  const { matches, added, removed } = pairSnapshots(
    files.flatMap(([before]) => before),
    files.flatMap(([, after]) => after),
  );
  const needSiblings = new Set([...added, ...removed].map(({ file }) => file));
  return [
    ...matches
      .filter(
        ({ before, after, isRenamed }) =>
          isRenamed || before.text !== after.text || needSiblings.has(after.file),
      )
      .map(({ before, after: { file, name, text }, isRenamed }) => ({
        file,
        name,
        before: before.text,
        after: text,
        ...(isRenamed && { was: { file: before.file, name: before.name } }),
      })),
    ...added.map(({ file, name, text }) => ({ file, name, after: text })),
    ...removed.map(({ file, name, text }) => ({ file, name, before: text })),
  ];
}
