import fs from 'node:fs';
import { createRequire } from 'node:module';
import { path } from '../../files/builtins';
import type { RunSummary } from '../../files/evidence';
import { type ProjectConfig, projectName } from './project-name';

export interface JestConfig {
  rootDir: string;
  projects?: unknown[];
}

export interface JestResults {
  numFailedTests: number;
  numFailedTestSuites: number;
  wasInterrupted: boolean;
}

interface Project {
  config: ProjectConfig;
  hasteFS: { getAllFiles(): string[] };
}

export interface JestTestFile {
  path: string;
  context: Project;
}

export interface JestTestResult {
  testResults: { fullName: string; status: string }[];
}

type SearchSource = new (project: Project) => { isTestFilePath(path: string): boolean };

// These rewrite the config, so Jest's own list of test files lacks what they leave out.
const HIDING_FLAG =
  /^--((select|ignore)-?projects|(test|module)-?path-?ignore-?patterns|test-?(match|regex)|roots)\b/i;

export function summarizeJestRun(
  config: JestConfig,
  results: JestResults,
  runs: readonly [JestTestFile, JestTestResult][],
): RunSummary {
  const { rootDir: root, projects: listed = [] } = config;
  const ran = new Map<Project, Set<string>>();
  for (const [{ context, path }] of runs)
    ran.set(context, (ran.get(context) ?? new Set()).add(path));
  const names = new Map(
    [...ran.keys()].map((project) => [
      project,
      projectName(project.config, root, listed.length > 0),
    ]),
  );
  const hasFailed = results.numFailedTests + results.numFailedTestSuites > 0;
  const hidesFiles = process.argv.some((argument) => HIDING_FLAG.test(argument));
  return {
    root,
    isWhole: !hasFailed && !results.wasInterrupted && !hidesFiles && ranEachTestFile(ran, root),
    hasAllProjects: ran.size >= listed.length,
    testFiles: runs.map(([{ context, path }, { testResults }]) => {
      const named = (fits: (status: string) => boolean): string[] =>
        testResults.filter(({ status }) => fits(status)).map(({ fullName }) => fullName);
      return {
        path,
        project: names.get(context)!,
        passed: named((status) => status === 'passed'),
        skipped: named((status) => status !== 'passed' && status !== 'todo'),
        todo: named((status) => status === 'todo'),
      };
    }),
  };
}

/** Asks Jest which test files there are, so it doesn't matter which flag chose among them. */
function ranEachTestFile(ran: ReadonlyMap<Project, Set<string>>, root: string): boolean {
  const Search = ran.size > 0 && searchSource(root);
  if (!Search) return false;
  return [...ran].every(([project, testFiles]) => {
    const search = new Search(project);
    return project.hasteFS
      .getAllFiles()
      .every((file) => testFiles.has(file) || !search.isTestFilePath(file));
  });
}

/** From the Jest that is running, or else from the project's. */
function searchSource(root: string): SearchSource | undefined {
  for (const from of [process.argv[1], root]) {
    try {
      const require = createRequire(path.join(fs.realpathSync(from!), 'any.js'));
      return (require('jest') as { SearchSource: SearchSource }).SearchSource;
    } catch {
      // Another tool may have started Jest.
    }
  }
  return undefined;
}
