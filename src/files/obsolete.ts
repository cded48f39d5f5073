import fs from 'node:fs';
import { leavesFolder, path, relativePath } from './builtins';
import { pathKey } from './claims';
import type { Entry } from './snapshot-index';
import type { Usage } from './usage-log';

/** A finished run, as either runner describes it. Paths are absolute. */
export interface RunSummary {
  root: string;
  /** No filter, shard, failure or interruption kept a test file from running to its end. */
  isWhole: boolean;
  testFiles: {
    path: string;
    /** The full names of the tests that may have snapshots the run didn't reach. */
    skipped: string[];
    /** Those of the `todo` tests. Most never had a body, so they protect only their own snapshots. */
    todo?: string[];
  }[];
}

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
}

type Use = Entry & Pick<Usage, 'hash'>;

/** Compares what a run used with what earlier runs did. */
export function judge(run: RunSummary, usages: readonly Usage[], known: readonly Entry[]): Verdict {
  const { root } = run;
  const ran = new Set(run.testFiles.map((testFile) => relativePath(root, testFile.path)));
  const unfinishedFiles = new Set<string>();
  const unfinishedTests = new Set<string>();
  const markUnfinished = (testFile: string, test: string): void => {
    unfinishedFiles.add(relativePath(root, testFile));
    unfinishedTests.add(test);
  };
  for (const { path, skipped, todo } of run.testFiles) {
    skipped.forEach((test) => markUnfinished(path, test));
    todo?.forEach((test) => unfinishedTests.add(test));
  }

  const uses: Use[] = [];
  for (const { file, test, hash, ...usage } of usages) {
    const testFile = relativePath(root, usage.testFile);
    // A runner that a test starts logs to the same folder.
    if (!ran.has(testFile)) continue;
    if (file === undefined) markUnfinished(usage.testFile, test);
    else uses.push({ testFile, test, hash, file: relativePath(root, file) });
  }

  // A skipped test may have moved to another file, so its name protects its snapshots anywhere.
  const wasReached = ({ testFile, test }: Entry): boolean =>
    run.isWhole &&
    !unfinishedFiles.has(testFile) &&
    !unfinishedTests.has(test) &&
    (ran.has(testFile) || !fs.existsSync(path.resolve(root, testFile)));

  const pairOf = ({ testFile, file }: Entry): string => `${testFile}\0${file}`;
  const usedPairs = new Set(uses.map(pairOf));
  const isOurs = ({ file }: Entry): boolean => isFileInside(root, file);
  const unused = known.filter((entry) => !usedPairs.has(pairOf(entry)) && isOurs(entry));
  const live = [...uses, ...unused.filter((entry) => !wasReached(entry))];
  const needed = new Set(live.map(({ file }) => identityOf(path.resolve(root, file))));
  const stale = unused.filter(({ file }) => !needed.has(identityOf(path.resolve(root, file))));
  return {
    entries: [...live.filter(isOurs), ...stale],
    obsolete: [...new Set(stale.map(({ file }) => file))].sort(),
    shared: findShared(uses),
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
  const byPath = new Map<string, Map<string, Use>>();
  for (const use of uses) {
    const key = pathKey(use.file);
    byPath.set(key, (byPath.get(key) ?? new Map<string, Use>()).set(use.testFile, use));
  }
  return [...byPath.values()]
    .filter((users) => users.size > 1)
    .map((users) => {
      const testFiles = [...users.keys()].sort();
      const hashes = new Set([...users.values()].flatMap(({ hash }) => hash ?? []));
      return { file: users.get(testFiles[0]!)!.file, testFiles, contentDiffers: hashes.size > 1 };
    })
    .sort((a, b) => (a.file < b.file ? -1 : 1));
}
