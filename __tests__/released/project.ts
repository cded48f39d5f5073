import fs from 'node:fs';
import { join, relative } from 'node:path';
import { isJest, Project, type Runner } from '../support/project';

export const RELEASES = ['861b6cc', '111ca95'] as const;
export type Release = (typeof RELEASES)[number];

/** The files under a folder of a released project, by their paths from there, sorted. */
export function releasedFiles(release: Release, folder = ''): Record<string, string> {
  const root = join(__dirname, 'fixtures', release, folder);
  const paths = fs
    .readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  return Object.fromEntries(
    paths.sort().map((path) => [path, fs.readFileSync(join(root, path), 'utf8')]),
  );
}

export const filesFor = (release: Release, runner: Runner) => ({
  ...releasedFiles(release, 'common'),
  ...releasedFiles(release, isJest(runner) ? 'jest' : 'vitest'),
});

export const releasedProject = (release: Release, runner: Runner) =>
  new Project(runner, filesFor(release, runner), { packages: ['pretty-format'] });
