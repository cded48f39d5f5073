// Tells which files hold snapshots: by their paths, by the reporter's index, and by what tests name.
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { INDEX_NAME, parseIndex } from '../../../files/snapshot-index';
import { CannotRun } from '../../cannot-run';
import { groupBy } from '../../../core/lists';
import type { SnapshotPath } from '../stored/file-snapshots';
import { decodeText, SOURCE, SOURCE_EXTENSIONS, type FileKind } from '../stored/read-snapshots';
import { UnreadableFile } from '../stored/unreadable-file';
import { filesAt, type ChangedFile } from './changed-files';
import { openFiles } from './contents';
import type { Repository } from './repository';
import type { Revisions } from './revisions';

export const INSTALLED = /(^|\/)node_modules\//;

/** If one of these has inline snapshots, it is at least named. */
const OTHER_SOURCE = /\.(astro|coffee|civet|es6|g[jt]s|marko)$|\.(test|spec)\.\w+$/;
/** In these, even a source file is a snapshot. */
const OUTPUT_FOLDER = /(^|\/)(data\/test\/validation|__snapshots__)\//;
const SNAPSHOT_FOLDER = /(^|\/)snapshots\//;
/** A source file without one of these names no path. `git grep -E` reads it too. */
const NAMES_A_PATH =
  /toMatch(FileSnapshot|BinaryFile)|to(Json|Yaml|Markdown)Snapshot\(([^)]|$)|validationDir|InlineSnapshot\([a-zA-Z_]/m;

export function kindByPath(path: string): FileKind | undefined {
  if (INSTALLED.test(path)) return undefined;
  if (path.endsWith('.snap')) return 'snap';
  if (OUTPUT_FOLDER.test(path)) return 'text';
  if (SOURCE.test(path)) return 'source';
  if (SNAPSHOT_FOLDER.test(path)) return 'text';
  return OTHER_SOURCE.test(path) ? 'source' : undefined;
}

/** A glob without a slash matches a name in any folder, and a folder stands for all that it holds. */
export function matcherOf(globs: readonly string[]): (file: string) => boolean {
  const matchers = globs.map((glob) => {
    const pattern = glob.includes('/') ? glob : `**/${glob}`;
    return picomatch([pattern, posix.join(pattern, '**')], { dot: true });
  });
  return (file) => matchers.some((matches) => matches(file));
}

/** Runs `read`, and notes the file if it turns out unreadable. */
export type Attempt = (path: string, read: () => unknown) => Promise<void>;

/** The files that the reporter has listed, on either side and in any project of the repository. */
export async function indexedFiles(
  repository: Repository,
  { base, head }: Revisions,
  attempt: Attempt,
): Promise<Set<string>> {
  const pathspec = `:(top,glob)**/${INDEX_NAME}`;
  const indexes = [base, head].flatMap((tree) => filesAt(repository, tree, [pathspec]));
  const listed = new Set<string>();
  for (const { path, read } of openFiles(repository, indexes)) {
    await attempt(path, () => {
      const [, content] = read();
      const entries = content ? parseIndex(decodeText(content)) : [];
      if (!entries) {
        throw new UnreadableFile("it isn't the list of snapshot files that the reporter writes");
      }
      for (const { file } of entries) listed.add(posix.join(posix.dirname(path), file));
    });
  }
  return listed;
}

type PathInTest = SnapshotPath & { test: string };

/** The paths that tests give to `toMatchFileSnapshot` and its like. */
export async function pathsInTests(
  repository: Repository,
  { head }: Revisions,
  changed: readonly ChangedFile[],
  attempt: Attempt,
): Promise<PathInTest[]> {
  // A test that has lost its assertion still tells that the file beside it was a snapshot.
  const earlier = changed
    .filter(({ path, before }) => before && !before.type && SOURCE.test(path))
    .map((file) => ({ ...file, before: undefined, after: file.before }));
  const tests = [...sourcesThatNamePaths(repository, head), ...earlier];
  const found: PathInTest[] = [];
  for (const { path: test, read } of openFiles(repository, tests)) {
    let source = '';
    try {
      source = decodeText(read()[1] ?? Buffer.alloc(0));
    } catch (error) {
      // A huge bundle, say. It is named where its own change is read.
      if (!(error instanceof UnreadableFile)) throw error;
    }
    if (kindByPath(test) !== 'source' || !NAMES_A_PATH.test(source)) continue;
    const { readSnapshotPaths } = await import('../stored/file-snapshots');
    await attempt(test, () => {
      for (const path of readSnapshotPaths(source, test)) found.push({ ...path, test });
    });
  }
  return found;
}

function sourcesThatNamePaths(repository: Repository, tree: string | undefined): ChangedFile[] {
  const pathspecs = SOURCE_EXTENSIONS.map((extension) => `:(top)*.${extension}`);
  const search = ['grep', '-lzE', '--full-name', '--no-color', '--no-recurse-submodules'];
  const { isOk, output, problem } = repository.ask([
    ...[...search, '-e', NAMES_A_PATH.source],
    ...[tree ?? '--untracked', '--', ...pathspecs],
  ]);
  // It also fails where it finds nothing, but then without a word.
  if (!isOk && problem) throw new CannotRun(`git grep failed: ${problem}`);
  // In a tree, each name is `<tree>:<path>`.
  const names = output.toString().split('\0').slice(0, -1);
  if (!tree) return names.map((path) => ({ path, bytes: Buffer.from(path), after: {} }));
  const paths = new Set(names.map((name) => name.slice(tree.length + 1)));
  return paths.size > 0
    ? filesAt(repository, tree, pathspecs).filter(({ path }) => paths.has(path))
    : [];
}

/** For each test, its first computed path that some of these files fit. */
export function computedPathsThatFit(
  paths: readonly PathInTest[],
  files: readonly string[],
): (PathInTest & { files: string[] })[] {
  const tests = groupBy(paths, ({ test }) => test);
  const candidates = files.filter((file) => !tests.has(file));
  return [...tests.values()].flatMap((own) => {
    const fits = (file: string, { path }: PathInTest): boolean =>
      typeof path !== 'string' && path.test(file);
    const fitting = candidates.filter((file) => own.some((one) => fits(file, one)));
    const first = own.find((one) => fitting.length > 0 && fits(fitting[0]!, one));
    return first ? { ...first, files: fitting } : [];
  });
}
