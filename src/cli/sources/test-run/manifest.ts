import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode } from '../../../files/stored-text';
import { CannotRun } from '../../cannot-run';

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
