import type { RunSummary } from '../../files/obsolete';

export interface Vitest {
  config: {
    root: string;
    project?: string[];
    typecheck?: { only?: boolean };
    [option: string]: unknown;
  };
  globTestSpecifications(): Promise<{ moduleId: string }[]>;
}

interface Task {
  type: string;
  name: string;
  parent: Task;
}

interface TestCase extends Task {
  options: { mode: string; fails?: boolean };
  result(): { state: string };
}

export interface TestModule {
  moduleId: string;
  state(): string;
  meta(): { typecheck?: boolean };
  children: { allTests(): Iterable<TestCase> };
}

// With these, Vitest also leaves the files out of its own list of all there are.
const NARROWING_FLAG = /^--(exclude|dir)\b/;

export async function summarizeVitestRun(
  vitest: Vitest,
  modules: readonly TestModule[],
  hasPassed: boolean,
): Promise<RunSummary> {
  const { config } = vitest;
  const ran = new Set(modules.map(({ moduleId }) => moduleId));
  const isNarrowed =
    Boolean(
      config.testNamePattern || config.shard || config.project?.length || config.mergeReports,
    ) ||
    Boolean(config.typecheck?.only) ||
    process.argv.some((argument) => NARROWING_FLAG.test(argument)) ||
    (await vitest.globTestSpecifications()).some(({ moduleId }) => !ran.has(moduleId));
  return {
    root: config.root,
    isWhole: hasPassed && !isNarrowed && modules.every((module) => module.state() !== 'failed'),
    // The tests of a module that was only type-checked pass without having run.
    testFiles: modules
      .filter((module) => !module.meta().typecheck)
      .map((module) => {
        const tests = [...module.children.allTests()];
        return {
          path: module.moduleId,
          skipped: tests.filter((test) => !isTodo(test) && mayHaveMore(test)).map(fullName),
          todo: tests.filter(isTodo).map(fullName),
        };
      }),
  };
}

function isTodo(test: TestCase): boolean {
  return test.options.mode === 'todo';
}

function mayHaveMore(test: TestCase): boolean {
  return test.result().state !== 'passed' || Boolean(test.options.fails);
}

function fullName({ parent, name }: Task): string {
  return parent.type === 'module' ? name : `${fullName(parent)} ${name}`;
}
