import fs from 'node:fs';
import { join, relative } from 'node:path';
import { Project, isJest, type Runner } from './project';

/** A project with the setup entry on. `PRELUDE` lets one test file run in either runner. */
export function fileProject(runner: Runner, files: Record<string, string>, config = {}): Project {
  const prelude = isJest(runner)
    ? `const fs = jest.requireActual('node:fs'), lib = require('snapsmith'), setup = require('snapsmith/jest');
       const mocks = jest, failing = test.failing;
       const concurrent = (title, body) => test.concurrent(title, () => body(expect));`
    : `import fs from 'node:fs'; import * as lib from 'snapsmith'; import * as setup from 'snapsmith/vitest';
       const mocks = vi, failing = test.fails;
       const concurrent = (title, body) => test.concurrent(title, ({ expect }) => body(expect));`;
  const sources = Object.entries(files).map(([name, text]) => [
    name,
    text.replace(/(\/\/ )?PRELUDE/, prelude),
  ]);
  return new Project(runner, Object.fromEntries(sources), {
    config: { ...setupConfig(runner), ...config },
  });
}

export function setupConfig(runner: Runner): object {
  return isJest(runner)
    ? { setupFilesAfterEnv: ['snapsmith/jest'] }
    : { setupFiles: ['snapsmith/vitest'] };
}

/** The text of every file under a folder, by its path from there. */
export function filesIn(project: Project, folder: string): Record<string, string> {
  const root = project.path(folder);
  if (!fs.existsSync(root)) return {};
  const paths = fs
    .readdirSync(root, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    paths.map((path) => [
      relative(root, path).replaceAll('\\', '/'),
      fs.readFileSync(path, 'utf8'),
    ]),
  );
}

/** Runs the tests, and returns the failure messages of each by its title. */
export function failuresOf(project: Project, options: Parameters<Project['test']>[0] = {}) {
  const json = isJest(project.runner) ? '--json' : '--reporter=json';
  const args = [...(options.args ?? []), json, '--outputFile=results.json'];
  const run = project.test({ ...options, args });
  const results = JSON.parse(project.read('results.json'));
  const tests = results.testResults.flatMap((file) => file.assertionResults);
  if (tests.length === 0)
    throw new Error(`No test ran:\n${run.output}${project.read('results.json')}`);
  const failures: Record<string, string[]> = Object.fromEntries(
    tests
      .filter(({ status }) => status === 'failed')
      .map(({ title, failureMessages }) => [title, failureMessages]),
  );
  return { ...run, failures, counts: results.snapshot };
}
