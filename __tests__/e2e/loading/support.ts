import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { Project, REPOSITORY } from '../../support/project';

export const CONFIG_MODULES = fs
  .readdirSync(join(REPOSITORY, 'src/serializers'))
  .map((file) => `snapsmith/serializers/${file.replace(/\.ts$/, '')}`);

export const fixture = (name: string) => fs.readFileSync(join(__dirname, 'fixtures', name), 'utf8');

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
