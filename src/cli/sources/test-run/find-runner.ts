import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { CannotRun } from '../../cannot-run';
import { foldersFrom, manifestIn, RUNNER_NAMES, runnersNamedIn, TITLES } from './packages';
import { packagesHint, type Manifest, type RunnerName } from './packages';

export type { RunnerName };

export interface Runner {
  name: RunnerName;
  /** As people write it. */
  title: string;
  major: number;
  /** Its command's script. */
  bin: string;
  /** What Node needs to load it. */
  env?: NodeJS.ProcessEnv;
}

const MIN_VERSIONS = { jest: [29, 0], vitest: [3, 2] } as const;

export const runnerNamed = (name: string): RunnerName | undefined =>
  RUNNER_NAMES.find((known) => known === name);

function notFound(problem: string, cwd: string): CannotRun {
  return new CannotRun([problem, packagesHint(cwd)].filter(Boolean).join('\n\n'));
}

/** Of two installed runners, the one that the nearest folder with an opinion uses. */
function preferred(cwd: string): RunnerName {
  for (const folder of foldersFrom(cwd)) {
    const manifest = manifestIn(folder);
    if (!manifest) continue;
    const named = runnersNamedIn(folder, manifest);
    const only = named.find((names) => names.length === 1);
    if (only) return only[0]!;
    if (named.some((names) => names.length > 0)) break;
  }
  throw notFound(
    'both Jest and Vitest are installed here. Choose one with --runner jest or --runner vitest.',
    cwd,
  );
}

/** The project's own Jest or Vitest. */
export function findRunner(cwd: string, wanted?: RunnerName): Runner {
  const installs = new Map(
    (wanted ? [wanted] : RUNNER_NAMES).map((name) => [name, findInstall(name, cwd)]),
  );
  const present = RUNNER_NAMES.filter((name) => installs.get(name));
  const name = present.length > 1 ? preferred(cwd) : present[0];
  if (!name) {
    const missing = wanted ? `${TITLES[wanted]} isn't` : 'neither Jest nor Vitest is';
    throw notFound(
      `${missing} installed in ${cwd} or above it. Run snapsmith in your project, after installing its packages.`,
      cwd,
    );
  }
  const { folder, manifest, env } = installs.get(name)!;
  const { version = '0', bin = {} } = manifest;
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const oldest = MIN_VERSIONS[name];
  if ((major - oldest[0] || minor - oldest[1]) < 0) {
    throw new CannotRun(`${TITLES[name]} ${version} is too old. Use ${oldest.join('.')} or later.`);
  }
  const script = typeof bin === 'string' ? bin : bin[name]!;
  return { name, title: TITLES[name], major, bin: join(folder, script), env };
}

interface Install {
  folder: string;
  manifest: Manifest;
  /** What Node needs to load it. */
  env?: NodeJS.ProcessEnv;
}

const PNP_OPTION =
  /(?:^|\s)(?:--require|--experimental-loader) ("[^"]*\.pnp\.[^"]*"|\S*\.pnp\.\S*)/g;

// Packages lie in zip archives, which only a Node that has loaded Yarn's hooks can read.
const LOOK_UP = `
  const file = require.resolve(process.argv[1] + '/package.json');
  JSON.stringify({ folder: require('node:path').dirname(file), manifest: require(file) })`;

/** Finds a package in `node_modules`, or through Yarn's Plug'n'Play. */
function findInstall(name: string, cwd: string): Install | undefined {
  for (const parent of foldersFrom(cwd)) {
    const folder = join(parent, 'node_modules', name);
    const manifest = manifestIn(folder);
    if (manifest) return { folder: realpathSync(folder), manifest };
    const hooks = ['.pnp.cjs', '.pnp.js'].map((file) => join(parent, file)).find(existsSync);
    if (hooks) return throughPnp(name, hooks, [cwd, parent]);
  }
  return undefined;
}

function throughPnp(name: string, hooks: string, dependents: string[]): Install | undefined {
  const loader = join(hooks, '..', '.pnp.loader.mjs');
  const options = [
    `--require ${JSON.stringify(hooks)}`,
    existsSync(loader) ? `--experimental-loader ${pathToFileURL(loader)}` : '',
    // Under `yarn dlx` these are the hooks of another project.
    process.env.NODE_OPTIONS?.replace(PNP_OPTION, ''),
  ];
  const env = { NODE_OPTIONS: options.filter(Boolean).join(' ') };
  for (const cwd of new Set(dependents)) {
    const { status, stdout } = spawnSync(process.execPath, ['-r', hooks, '-p', LOOK_UP, name], {
      cwd,
      env: { ...process.env, NODE_OPTIONS: '' },
      encoding: 'utf8',
    });
    if (status === 0) return { ...(JSON.parse(stdout) as Install), env };
  }
  return undefined;
}
