import { path, relativePath, shortHash } from '../../files/builtins';
import { DEFAULT_PROJECT } from '../../files/snapshot-index';

export interface ProjectConfig {
  displayName?: { name: string };
  [option: string]: unknown;
}

/** The options that can make one test file take other snapshots. */
const IDENTIFYING_OPTIONS = [
  ...['rootDir', 'testEnvironment', 'testEnvironmentOptions', 'globals', 'haste', 'resolver'],
  ...['setupFiles', 'setupFilesAfterEnv', 'moduleNameMapper', 'moduleFileExtensions', 'transform'],
];

/** A name for the index that is the same on each machine. Jest's own `id` hashes absolute paths. */
export function projectName(project: ProjectConfig, root: string, isOneOfMany: boolean): string {
  if (project.displayName?.name) return project.displayName.name;
  return isOneOfMany ? `#${digestOf(project, root)}` : nameOfConfigFile(root);
}

function digestOf(project: ProjectConfig, root: string): string {
  const portable = (_: string, value: unknown): unknown => {
    if (typeof value !== 'string' || !path.isAbsolute(value)) return value;
    return relativePath(root, value).split('node_modules/').at(-1);
  };
  const options = IDENTIFYING_OPTIONS.map((option) => project[option]);
  return shortHash(JSON.stringify(options, portable));
}

/** Jest doesn't tell reporters which config file it read. */
function nameOfConfigFile(root: string): string {
  const words = process.argv.flatMap((word) => word.split(/(?<=^--?\w+)=/));
  const at = words.findLastIndex((word) => word === '--config' || word === '-c');
  const given = at < 0 ? undefined : words[at + 1];
  if (!given || given.startsWith('{')) return DEFAULT_PROJECT;
  const name = relativePath(root, path.resolve(given));
  return /^(jest\.config\.\w+|package\.json)$/.test(name) ? DEFAULT_PROJECT : name;
}
