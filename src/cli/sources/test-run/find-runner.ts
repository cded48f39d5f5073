import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode } from '../../../files/stored-text';
import { CannotRun } from '../../cannot-run';

const RUNNER_NAMES = ['jest', 'vitest'] as const;
export type RunnerName = (typeof RUNNER_NAMES)[number];

export const runnerNamed = (name: string): RunnerName | undefined =>
  RUNNER_NAMES.find((known) => known === name);

export interface Runner {
  name: RunnerName;
  /** As people write it. */
  title: string;
  major: number;
  /** Its command's script. */
  bin: string;
}

interface Manifest {
  version?: string;
  bin?: string | Record<string, string>;
  scripts?: Record<string, string>;
  dependencies?: object;
  devDependencies?: object;
  jest?: unknown;
}

const TITLES = { jest: 'Jest', vitest: 'Vitest' };
const OLDEST = { jest: [29, 0], vitest: [3, 2] } as const;

function* foldersFrom(folder: string): Generator<string> {
  yield folder;
  if (dirname(folder) !== folder) yield* foldersFrom(dirname(folder));
}

function manifestIn(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return undefined;
  try {
    return JSON.parse(decode(readFileSync(file)).replace(/^\ufeff/, '')) as Manifest;
  } catch (error) {
    throw new CannotRun(`can't read ${file}: ${(error as Error).message}`);
  }
}

function installed(name: RunnerName, cwd: string): string | undefined {
  return [...foldersFrom(cwd)]
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(join(folder, 'package.json')));
}

/** Of two installed runners, the one that the nearest folder with an opinion uses. */
function preferred(cwd: string): RunnerName {
  for (const folder of foldersFrom(cwd)) {
    const manifest = manifestIn(folder);
    if (!manifest) continue;
    const files = readdirSync(folder);
    const signs: ((name: RunnerName) => boolean)[] = [
      (name) => new RegExp(`\\b${name}\\b`).test(manifest.scripts?.test ?? ''),
      (name) => name in manifest || files.some((file) => file.startsWith(`${name}.config.`)),
      (name) => name in { ...manifest.dependencies, ...manifest.devDependencies },
    ];
    const named = signs.map((sign) => RUNNER_NAMES.filter(sign));
    const only = named.find((names) => names.length === 1);
    if (only) return only[0]!;
    if (named.some((names) => names.length > 0)) break;
  }
  throw new CannotRun(
    'both Jest and Vitest are installed here. Choose one with --runner jest or --runner vitest.',
  );
}

/** The project's own Jest or Vitest. */
export function findRunner(cwd: string, wanted?: RunnerName): Runner {
  const present = RUNNER_NAMES.filter((name) => installed(name, cwd));
  const name = wanted ?? (present.length > 1 ? preferred(cwd) : present[0]);
  const folder = name && installed(name, cwd);
  if (!name || !folder) {
    const missing = name ? `${TITLES[name]} isn't` : 'neither Jest nor Vitest is';
    throw new CannotRun(
      `${missing} installed in ${cwd} or above it. Run the doctor in your project, after installing its packages.`,
    );
  }
  const { version = '0', bin = {} } = manifestIn(folder)!;
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const oldest = OLDEST[name];
  if ((major - oldest[0] || minor - oldest[1]) < 0) {
    throw new CannotRun(
      `${TITLES[name]} ${version} is too old. The doctor needs ${oldest.join('.')} or later.`,
    );
  }
  const script = typeof bin === 'string' ? bin : bin[name]!;
  return { name, title: TITLES[name], major, bin: join(realpathSync(folder), script) };
}
