import fs from 'node:fs';
import { join } from 'node:path';
import { Project } from '../__tests__/support/project';

const SETUPS = {
  '@cronn/vitest-file-snapshots': `
    import { registerFileSnapshotMatchers } from '@cronn/vitest-file-snapshots/register';
    import { resolveNameAsFileSuffix } from '@cronn/vitest-file-snapshots';
    registerFileSnapshotMatchers();
    Object.assign(globalThis, { resolveNameAsFileSuffix, configure: registerFileSnapshotMatchers });`,
  snapsmith: `
    import { configure, resolveNameAsFileSuffix } from 'snapsmith/vitest';
    Object.assign(globalThis, { resolveNameAsFileSuffix, configure });`,
};

export type Library = keyof typeof SETUPS;
export const LIBRARIES = Object.keys(SETUPS) as Library[];

/** A Vitest 5 project in which one of the two libraries provides the matchers. */
export function projectWith(library: Library, files: Record<string, string>): Project {
  const project = new Project(
    'vitest5',
    { ...files, 'setup.mjs': SETUPS[library] },
    { config: { setupFiles: ['./setup.mjs'], testTimeout: 60_000 } },
  );
  // Copied, not linked, so that the peer finds this project's Vitest.
  fs.cpSync(join(__dirname, 'peers/cronn/node_modules'), project.path('node_modules'), {
    recursive: true,
  });
  return project;
}

/** The peer marks a new file as missing and fails, so it takes a second run to store it. */
export function storeSnapshots(project: Project): void {
  project.test({ update: true });
  project.test({ update: true });
}
