import type { RunSummary } from '../../files/obsolete';

export interface Vitest {
  config: { root: string; project?: string[]; [option: string]: unknown };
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
  children: { allTests(): Iterable<TestCase> };
}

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
    ) || (await vitest.globTestSpecifications()).some(({ moduleId }) => !ran.has(moduleId));
  return {
    root: config.root,
    isWhole: hasPassed && !isNarrowed && modules.every((module) => module.state() !== 'failed'),
    testFiles: modules.map((module) => ({
      path: module.moduleId,
      skipped: [...module.children.allTests()].filter(mayHaveMore).map(fullName),
    })),
  };
}

function mayHaveMore(test: TestCase): boolean {
  return test.options.mode !== 'todo' && (test.result().state !== 'passed' || !!test.options.fails);
}

function fullName({ parent, name }: Task): string {
  return parent.type === 'module' ? name : `${fullName(parent)} ${name}`;
}
