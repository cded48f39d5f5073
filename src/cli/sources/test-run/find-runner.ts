import { join } from 'node:path';
import { CannotRun } from '../../cannot-run';
import { findInstall } from './installs';
import { foldersFrom, manifestIn, RUNNER_NAMES, runnersNamedIn, TITLES } from './manifest';
import type { RunnerName } from './manifest';
import { packagesHint } from './workspace';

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

const OLDEST = { jest: [29, 0], vitest: [3, 2] } as const;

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
  const oldest = OLDEST[name];
  if ((major - oldest[0] || minor - oldest[1]) < 0) {
    throw new CannotRun(`${TITLES[name]} ${version} is too old. Use ${oldest.join('.')} or later.`);
  }
  const script = typeof bin === 'string' ? bin : bin[name]!;
  return { name, title: TITLES[name], major, bin: join(folder, script), env };
}
