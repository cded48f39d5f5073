import { relativePath } from '../../files/builtins';
import type { RunSummary } from '../../files/evidence';
import { DEFAULT_PROJECT } from '../../files/snapshot-index';

interface InProject {
  moduleId: string;
  project: { name: string };
}

export interface Vitest {
  config: { root: string; project?: string[] };
  vite: { config: { configFile?: string } };
  globTestSpecifications(): Promise<InProject[]>;
}

interface Task {
  type: string;
  name: string;
  parent: Task;
  options: { mode: string; fails?: boolean };
}

interface TestCase extends Task {
  result(): { state: string };
}

export interface TestModule extends InProject {
  state(): string;
  meta(): { typecheck?: boolean };
  children: { allTests(): Iterable<TestCase>; allSuites(): Iterable<Task> };
}

// These rewrite the config, so Vitest's own list of test files lacks what they leave out.
const HIDING_FLAG = /^--(exclude|dir)\b/;

export async function summarizeVitestRun(
  vitest: Vitest,
  modules: readonly TestModule[],
  hasPassed: boolean,
): Promise<RunSummary> {
  const { root, project: chosenProjects = [] } = vitest.config;
  const keyOf = ({ project, moduleId }: InProject): string => `${project.name}\0${moduleId}`;
  const ran = new Set(modules.map(keyOf));
  const hasAllProjects = chosenProjects.length === 0;
  const isWhole =
    hasPassed &&
    hasAllProjects &&
    modules.every((module) => module.state() !== 'failed') &&
    !process.argv.some((argument) => HIDING_FLAG.test(argument)) &&
    (await vitest.globTestSpecifications()).every((testFile) => ran.has(keyOf(testFile)));
  // The tests of a module that was only type-checked pass without having run.
  const executed = modules.filter((module) => !module.meta().typecheck);
  return {
    root,
    isWhole: isWhole && executed.length > 0,
    hasAllProjects,
    testFiles: executed.map(({ moduleId, project, children }) => {
      const tests = [...children.allTests()];
      return {
        path: moduleId,
        project: project.name || nameOfConfigFile(vitest),
        passed: tests.filter(ranToItsEnd).map(fullName),
        skipped: tests.filter((test) => !isTodo(test) && !ranToItsEnd(test)).map(fullName),
        todo: [...tests, ...children.allSuites()].filter(isTodo).map(fullName),
      };
    }),
  };
}

function nameOfConfigFile({ config, vite }: Vitest): string {
  const { configFile } = vite.config;
  const name = configFile ? relativePath(config.root, configFile) : DEFAULT_PROJECT;
  return /^vite(st)?\.config\.\w+$/.test(name) ? DEFAULT_PROJECT : name;
}

function isTodo(task: Task): boolean {
  return task.options.mode === 'todo';
}

function ranToItsEnd(test: TestCase): boolean {
  return test.result().state === 'passed' && !test.options.fails;
}

function fullName({ parent, name }: Task): string {
  return parent.type === 'module' ? name : `${fullName(parent)} ${name}`;
}
