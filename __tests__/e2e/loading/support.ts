import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn } from '../../support/file-project';
import { expectStatus, fixturesIn, Project, REPOSITORY, type Runner } from '../../support/project';

export const CONFIG_MODULES = fs
  .readdirSync(join(REPOSITORY, 'src/serializers'))
  .map((file) => `snapsmith/serializers/${file.replace(/\.ts$/, '')}`);

export const fixture = fixturesIn(__dirname);

export const installed = (folder: string, name = '') =>
  join(REPOSITORY, '__tests__/packages', folder, 'node_modules', name);

/** Links packages from one folder of `__tests__/packages`, in place of those that were there. */
export function link(project: Project, folder: string, ...names: string[]): Project {
  for (const name of names) {
    const target = project.path(`node_modules/${name}`);
    fs.rmSync(target, { force: true });
    fs.mkdirSync(dirname(target), { recursive: true });
    fs.symlinkSync(installed(folder, name), target, 'junction');
  }
  return project;
}

/** A project on Node 22 that has neither Jest nor Vitest. */
export function projectWithoutRunner(files: Record<string, string>): Project {
  const project = new Project('vitest5', files);
  for (const name of ['node_modules/vitest', 'vitest.config.mjs']) fs.rmSync(project.path(name));
  return project;
}

export function expectEsModulesToLoad(runner: Runner, config = {}, node = process.execPath): void {
  const files = { 'a.test.mjs': fixture('es-module.test.mjs') };
  const project = new Project(runner, files, { config: { ...config, testMatch: ['**/*.mjs'] } });
  Object.assign(project, { node });
  expectStatus(project.test({ env: { NODE_OPTIONS: '--experimental-vm-modules' } }), 0);
  expect(Object.values(filesIn(project, 'data/test/validation'))).toEqual(['[\n    1\n]\n']);
}
