import fs from 'node:fs';
import { join } from 'node:path';
import { expectStatus, isJest, Project, type Runner } from '../../support/project';

export const CLI = 'node_modules/snapsmith/dist/cli.cjs';

/**
 * Starts a test file. `old` is true in the run that stores the snapshots, and `run` counts the runs
 * of that file, so that what has to vary never agrees by chance.
 */
export const prelude = (name: string) => `
const { randomUUID } = process.getBuiltinModule('node:crypto');
const files = process.getBuiltinModule('node:fs');
files.appendFileSync('node_modules/runs-${name}', '.');
const run = files.readFileSync('node_modules/runs-${name}').length;
const old = run === 1;
const rotated = (list) => list.map((_, at) => list[(at + run) % list.length]);
`;

export const runsOf = (project: Project, name: string) =>
  project.read(`node_modules/runs-${name}`).length;

export const doctor = (project: Project, args: string[] = [], env = {}) =>
  project.exec([CLI, 'doctor', ...args], env);

interface Entry {
  file: string;
  test: string;
  project?: string;
  kinds: string[];
  likely: boolean;
  unclear: boolean;
  note?: string;
  differences: { path: string; from?: string; to?: string }[];
}

export function diagnosis(project: Project, args: string[] = [], status = 1) {
  const run = doctor(project, ['--json', ...args]);
  expectStatus(run, status);
  return JSON.parse(run.stdout) as {
    noise: Entry[];
    real: Entry[];
    suggestions: string[];
    otherFailures: { file: string; test?: string; message: string }[];
    unwritten: number;
  };
}

export const testsOf = (entries: Entry[]) => entries.map(({ test }) => test).sort();

export const setupOption = (runner: Runner, ...files: string[]) =>
  isJest(runner) ? { setupFilesAfterEnv: files } : { setupFiles: files };

/** Every file of the project with its content and the time of its last write. */
export function stateOf(project: Project, folder = ''): Record<string, string> {
  return Object.assign(
    {},
    ...fs.readdirSync(project.path(folder), { withFileTypes: true }).map((entry) => {
      const name = join(folder, entry.name);
      if (entry.name === 'node_modules') return {};
      if (entry.isDirectory()) return stateOf(project, name);
      return { [name]: `${fs.statSync(project.path(name)).mtimeMs} ${project.read(name)}` };
    }),
  );
}
