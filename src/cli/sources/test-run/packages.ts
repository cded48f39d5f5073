// What the project's `package.json` files say: which runner each package uses.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { relativePath } from '../../../files/builtins';
import { decode } from '../../../files/stored-text';
import { CannotRun } from '../../cannot-run';
import { visible } from '../../report/terminal';

export const RUNNER_NAMES = ['jest', 'vitest'] as const;
export type RunnerName = (typeof RUNNER_NAMES)[number];
export const TITLES = { jest: 'Jest', vitest: 'Vitest' };

export interface Manifest {
  version?: string;
  bin?: string | Record<string, string>;
  scripts?: Record<string, unknown>;
  dependencies?: object;
  devDependencies?: object;
  workspaces?: unknown;
  jest?: unknown;
}

export function* foldersFrom(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* foldersFrom(dirname(folder));
}

export function manifestIn(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  try {
    return Object(JSON.parse(decode(readFileSync(file)).replace(/^\ufeff/, ''))) as Manifest;
  } catch (error) {
    throw new CannotRun(`can't read ${file}: ${(error as Error).message}`);
  }
}

/** The runners that a package's script, its config and its dependencies name, in that order. */
export function runnersNamedIn(folder: string, manifest: Manifest): RunnerName[][] {
  const files = readdirSync(folder);
  const signs: ((name: RunnerName) => boolean)[] = [
    (name) => new RegExp(`\\b${name}\\b`).test(String(manifest.scripts?.test)),
    (name) => name in manifest || files.some((file) => file.startsWith(`${name}.config.`)),
    (name) => name in { ...manifest.dependencies, ...manifest.devDependencies },
  ];
  return signs.map((sign) => RUNNER_NAMES.filter(sign));
}

const MONOREPO_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'turbo.json', 'rush.json'];
const MAX_DEPTH = 4;
const MAX_LISTED = 20;

/** At the root of a monorepo, names the packages that have a runner. */
export function packagesHint(root: string): string | undefined {
  const packages = mayBeMonorepo(root) ? [...packagesBelow(root, MAX_DEPTH)] : [];
  if (packages.length === 0) return undefined;
  const rows = packages
    .slice(0, MAX_LISTED)
    .map(([folder, runners]) => `  ${visible(relativePath(root, folder))} (${runners})`);
  if (packages.length > rows.length) rows.push(`  and ${packages.length - rows.length} more`);
  return ['These packages have a runner. Run the command in one of them:', ...rows].join('\n');
}

function mayBeMonorepo(root: string): boolean {
  const manifest = manifestIn(root);
  if (manifest?.workspaces || MONOREPO_FILES.some((name) => existsSync(join(root, name))))
    return true;
  if (!manifest) return existsSync(join(root, '.git'));
  return runnersNamedIn(root, manifest).flat().length === 0;
}

function* packagesBelow(parent: string, depth: number): Generator<[string, string]> {
  const entries = orNothing(() => readdirSync(parent, { withFileTypes: true })) ?? [];
  for (const { name } of entries.filter((entry) => entry.isDirectory())) {
    if (/^(?:\.|node_modules$|(?:__)?fixtures(?:__)?$)/.test(name)) continue;
    const folder = join(parent, name);
    const named = orNothing(() => {
      const manifest = manifestIn(folder);
      return manifest && runnersNamedIn(folder, manifest).find((names) => names.length > 0);
    });
    if (named) yield [folder, named.map((runner) => TITLES[runner]).join(', ')];
    if (depth > 1) yield* packagesBelow(folder, depth - 1);
  }
}

/** A folder that can't be read must not take the place of the error that this is a hint for. */
function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
