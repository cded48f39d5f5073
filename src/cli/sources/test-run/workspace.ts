import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { relativePath } from '../../../files/builtins';
import { visible } from '../../report/terminal';
import { manifestIn, runnersNamedIn, TITLES } from './manifest';

const MARKERS = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'turbo.json', 'rush.json'];
const DEEPEST = 4;
const MOST_LISTED = 20;

/** At the root of a monorepo, names the packages that have a runner. */
export function packagesHint(root: string): string | undefined {
  const packages = mayBeMonorepo(root) ? [...packagesBelow(root, DEEPEST)] : [];
  if (packages.length === 0) return undefined;
  const rows = packages
    .slice(0, MOST_LISTED)
    .map(([folder, runners]) => `  ${visible(relativePath(root, folder))} (${runners})`);
  if (packages.length > rows.length) rows.push(`  and ${packages.length - rows.length} more`);
  return ['These packages have a runner. Run the command in one of them:', ...rows].join('\n');
}

function mayBeMonorepo(root: string): boolean {
  const manifest = manifestIn(root);
  if (manifest?.workspaces || MARKERS.some((name) => existsSync(join(root, name)))) return true;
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
