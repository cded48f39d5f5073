import fs from 'node:fs';
import { byCodeUnits, distinct, groupBy } from '../core/lists';
import { leavesFolder, path, relativePath } from './builtins';
import { pathKey } from './claims';
import { Evidence, type RunSummary } from './evidence';
import { type Entry, withOwners } from './snapshot-index';
import type { Log, Usage } from './usage-log';

export interface SharedFile {
  file: string;
  testFiles: string[];
  contentDiffers: boolean;
}

export interface Verdict {
  /** Every snapshot file that is known now, the obsolete ones too. */
  entries: Entry[];
  obsolete: string[];
  shared: SharedFile[];
  /** Files that the run didn't use, and that wait for the word of owners that didn't take part. */
  waiting: Map<string, string[]>;
  /** Test files that have snapshots, and ran without recording. */
  silent: string[];
}

type Use = Entry & Pick<Usage, 'hash'>;

/** Compares what a run used with what earlier runs did. */
export function judge(run: RunSummary, log: Log, known: readonly Entry[]): Verdict {
  const { root } = run;
  const evidence = new Evidence(run, log.recordings);
  const pairOf = (testFile: string, file: string): string => `${testFile}\0${file}`;
  const unused = new Map(known.map((entry) => [pairOf(entry.testFile, entry.file), entry]));
  const earlier = new Map(unused);
  const uses: Use[] = [];
  for (const usage of log.usages) {
    const testFile = relativePath(root, usage.testFile);
    const file = relativePath(root, usage.file);
    const ranIn = evidence.projectsOf(testFile);
    // A runner that a test starts logs to the same folder.
    if (!ranIn) continue;
    // A test can't tell its project, so each one that ran its file counts as an owner.
    const projects = withOwners(earlier.get(pairOf(testFile, file)), ranIn);
    uses.push({ ...usage, testFile, file, projects });
    unused.delete(pairOf(testFile, file));
  }

  const isOurs = ({ file }: Entry): boolean => isFileInside(root, file);
  const identity = ({ file }: Entry): string => identityOf(path.resolve(root, file));
  const candidates = [...unused.values()]
    .filter(isOurs)
    .map((entry) => ({ entry, pending: evidence.pendingOwners(entry) }));
  const kept = candidates.filter(({ pending }) => pending?.length !== 0).map(({ entry }) => entry);
  const used = new Set(uses.map(identity));
  const held = new Set(kept.map(identity));
  const stale = candidates
    .map(({ entry }) => entry)
    .filter((entry) => !used.has(identity(entry)) && !held.has(identity(entry)));
  return {
    entries: [...uses.filter(isOurs), ...kept, ...stale],
    obsolete: distinct(stale.map(({ file }) => file)).sort(),
    shared: findShared(uses),
    waiting: new Map(
      candidates
        .filter(({ entry, pending }) => pending?.length && !used.has(identity(entry)))
        .map(({ entry, pending }) => [entry.file, pending!]),
    ),
    silent: distinct(kept.map(({ testFile }) => testFile)).filter((testFile) =>
      evidence.silentFiles.has(testFile),
    ),
  };
}

/** Whatever the index says, a link, a folder or a file outside the project is never ours to judge. */
function isFileInside(root: string, file: string): boolean {
  if (leavesFolder(file)) return false;
  try {
    const absolute = path.resolve(root, file);
    const real = relativePath(fs.realpathSync(root), fs.realpathSync(absolute));
    return fs.lstatSync(absolute).isFile() && !leavesFolder(real);
  } catch {
    return false;
  }
}

/** Equal for two names of one file: through a link, or in another case where the disk ignores it. */
function identityOf(file: string): string {
  try {
    const { dev, ino } = fs.statSync(file, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return file;
  }
}

function findShared(uses: readonly Use[]): SharedFile[] {
  // Only a test file's last word on a path counts, as an earlier one may have been retried.
  return [...groupBy(uses, ({ file }) => pathKey(file)).values()]
    .map((ofPath) => new Map(ofPath.map((use) => [use.testFile, use])))
    .filter((users) => users.size > 1)
    .map((users) => {
      const testFiles = [...users.keys()].sort();
      const hashes = new Set([...users.values()].flatMap(({ hash }) => hash ?? []));
      return { file: users.get(testFiles[0]!)!.file, testFiles, contentDiffers: hashes.size > 1 };
    })
    .sort((a, b) => byCodeUnits(a.file, b.file));
}
