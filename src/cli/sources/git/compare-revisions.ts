import { posix } from 'node:path';
import picomatch from 'picomatch';
import { INDEX_NAME, parseIndex } from '../../../files/snapshot-index';
import type { Comparison } from '../../compare/group/change';
import { UnreadableFile } from '../stored/unreadable-file';
import { changedFiles, checkPaths, contentsOf, filesAt, type ChangedFile } from './changed-files';
import { matchUp, type Matched } from './match-up';
import { Repository } from './repository';
import { resolveRevisions, type Revisions } from './revisions';
import { snapshotsIn, textOf, type Holder } from './snapshots-in';
import type { Stored } from './stored';

export interface Request {
  folder: string;
  revisions: readonly string[];
  paths: readonly string[];
  /** Globs of more files whose whole text is a snapshot. */
  include: readonly string[];
}

/** Runs `read`, and notes the file if it turns out unreadable. */
type Attempt = (file: ChangedFile, read: () => unknown) => Promise<void>;

const SOURCE = /\.[cm]?[jt]sx?$/;
/** In these, even a source file is a snapshot. */
const OUTPUT_FOLDER = /(^|\/)(data\/test\/validation|__snapshots__)\//;
const SNAPSHOT_FOLDER = /(^|\/)snapshots\//;
const INSTALLED = /(^|\/)node_modules\//;

/** The stored snapshots that differ between two revisions. No file is executed. */
export async function compareRevisions(
  request: Request,
): Promise<Matched & Required<Pick<Comparison, 'unreadable'>>> {
  const repository = new Repository(request.folder);
  const sides = resolveRevisions(repository, request.revisions);
  checkPaths(repository, sides, request.paths);
  const nameOf = (path: string): string => posix.relative(`/${repository.down}`, `/${path}`);
  const unreadable = new Map<string, string>();
  const attempt: Attempt = async ({ path }, read) => {
    try {
      await read();
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      unreadable.set(nameOf(path), error.message);
    }
  };

  const listed = await listedFiles(repository, sides, attempt);
  const isIncluded = matcherOf(request.include);
  function holderOf({ path }: ChangedFile): Holder | undefined {
    if (path.endsWith('.snap') && !INSTALLED.test(path)) return 'snap';
    if (listed.has(path) || isIncluded(nameOf(path))) return 'whole';
    if (INSTALLED.test(path)) return undefined;
    if (OUTPUT_FOLDER.test(path)) return 'whole';
    if (SOURCE.test(path)) return 'source';
    return SNAPSHOT_FOLDER.test(path) ? 'whole' : undefined;
  }

  const files = changedFiles(repository, sides, request.paths).filter(holderOf);
  const contentOf = contentsOf(repository, files);
  const found: [Stored[], Stored[]][] = [];
  for (const file of files) {
    await attempt(file, async () => {
      const [old, now] = [contentOf(file, 'old'), contentOf(file, 'now')];
      if (old && now?.equals(old)) return;
      found.push(await snapshotsIn(nameOf(file.path), holderOf(file)!, [old, now]));
    });
  }
  return {
    ...matchUp(
      found.flatMap(([old]) => old),
      found.flatMap(([, now]) => now),
    ),
    unreadable: Array.from(unreadable, ([file, reason]) => ({ file, reason })),
  };
}

/** A glob without a slash matches a name in any folder, and a folder stands for all that it holds. */
function matcherOf(globs: readonly string[]): (file: string) => boolean {
  const matchers = globs.map((glob) => {
    const pattern = glob.includes('/') ? glob : `**/${glob}`;
    return picomatch([pattern, posix.join(pattern, '**')], { dot: true });
  });
  return (file) => matchers.some((matches) => matches(file));
}

/** The files that the reporter has listed, on either side and in any project of the repository. */
async function listedFiles(
  repository: Repository,
  sides: Revisions,
  attempt: Attempt,
): Promise<Set<string>> {
  const indexes = filesAt(repository, sides, [`:(top,glob)**/${INDEX_NAME}`]);
  const contentOf = contentsOf(repository, indexes);
  const listed = new Set<string>();
  for (const index of indexes) {
    await attempt(index, () => {
      const content = contentOf(index, 'now');
      for (const file of content ? filesListedIn(textOf(content, 'whole')) : []) {
        listed.add(posix.join(posix.dirname(index.path), file));
      }
    });
  }
  return listed;
}

function filesListedIn(text: string): string[] {
  const entries = parseIndex(text);
  if (!entries)
    throw new UnreadableFile("it isn't the list of snapshot files that the reporter writes");
  return entries.map(({ file }) => file);
}
