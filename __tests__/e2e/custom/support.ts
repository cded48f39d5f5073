import { join } from 'node:path';
import {
  fixturesIn,
  isJest,
  Project,
  REPOSITORY,
  WITH_BABEL,
  type Runner,
} from '../../support/project';

export const fixture = fixturesIn(__dirname);

/** The runners that have composable matchers. */
export const RUNNERS: Runner[] = ['jest29', 'jest30', 'vitest4', 'vitest5'];

/** Each runner as it comes, and each Jest with the newest Prettier that it can use. */
export const WITH_AND_WITHOUT_PRETTIER: [Runner, string, { prettierPath?: string }][] = [
  ...RUNNERS.map((runner): [Runner, string, object] => [runner, 'without Prettier', WITH_BABEL]),
  ['jest29', 'with Prettier 2', prettierIn('__tests__/packages/prettier2')],
  ['jest30', 'with Prettier 3', prettierIn('.')],
];

function prettierIn(folder: string) {
  return { prettierPath: join(REPOSITORY, folder, 'node_modules/prettier') };
}

/** A project in which `setup` runs first, with the runner's entry as `snapsmith`. */
export function projectWith(
  runner: Runner,
  files: Record<string, string>,
  { setup = '', config = {}, packages = [] as string[] } = {},
) {
  const setupFile = isJest(runner)
    ? { 'setup.js': `const snapsmith = require('snapsmith/jest');\n${setup}` }
    : { 'setup.js': `import * as snapsmith from 'snapsmith/vitest';\n${setup}` };
  const defaults = isJest(runner)
    ? { setupFilesAfterEnv: ['./setup.js'], prettierPath: null }
    : { setupFiles: ['./setup.js'] };
  return new Project(
    runner,
    { ...setupFile, ...files },
    { config: { ...defaults, ...config }, packages },
  );
}

/** Runs a project, and gives the failure messages of each test by its title. */
export function report(project: Project, options: Parameters<Project['test']>[0] = {}) {
  const json = isJest(project.runner)
    ? ['--json', '-i']
    : ['--reporter=json', '--reporter=default'];
  const args = [...json, '--outputFile=report.json', ...(options.args ?? [])];
  const run = project.test({ ...options, args });
  if (!project.exists('report.json')) throw new Error(run.output);
  const { testResults, snapshot } = JSON.parse(project.read('report.json'));
  const tests = testResults.flatMap((file) => file.assertionResults);
  if (tests.length === 0) throw new Error(run.output);
  const failures: Record<string, string[]> = Object.fromEntries(
    tests.map((test) => [test.title, test.status === 'passed' ? [] : test.failureMessages]),
  );
  const failed = Object.keys(failures).filter((title) => failures[title]!.length > 0);
  const { added, matched, updated, unmatched, unchecked } = snapshot;
  const counts = { added, matched, updated, unmatched, obsolete: unchecked };
  return { ...run, failures, failed, counts };
}

export const NO_SNAPSHOTS = { added: 0, matched: 0, updated: 0, unmatched: 0, obsolete: 0 };

/** The entries of a test file's `.snap`. */
export function storedIn(project: Project, testFile: string): Record<string, string> {
  const entries = {};
  new Function('exports', project.read(`__snapshots__/${testFile}.snap`))(entries);
  return entries;
}

export function edit(project: Project, file: string, from: string, to: string) {
  const text = project.read(file);
  if (!text.includes(from)) throw new Error(`${file} has no ${from}:\n${text}`);
  project.write(
    file,
    text.replaceAll(from, () => to),
  );
}

/** Source without indentation, which depends on the runner and on Prettier. */
export const flat = (source: string) => source.replace(/^ +/gm, '');
