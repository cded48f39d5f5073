import { createRequire } from 'node:module';
import { basename, dirname, relative } from 'node:path';
import { escapeRegExp } from '../../../core/rules/patterns';
import type { Plan, ProjectInfo } from '../protocol';
import { isOwnSetupFile, refusal, tell, testError, waitForPlannedStart } from './channel';
import type { Briefing } from './jest-probe';

interface ProjectConfig {
  id: string;
  displayName?: { name: string };
  rootDir: string;
  testEnvironment: string;
  prettierPath: string | null;
  globals: object;
  setupFiles: string[];
  injectGlobals: boolean;
  setupFilesAfterEnv: string[];
  unmockedModulePathPatterns?: string[];
}

interface Test {
  path: string;
  context: { config: ProjectConfig };
}

interface FileResult {
  numFailingTests: number;
  numPassingTests: number;
  snapshot: { unmatched: number };
  testExecError?: { message: string };
  failureMessage?: string | null;
  testResults: {
    fullName: string;
    status: string;
    failureMessages: string[];
    failureDetails: ({ matcherResult?: object } | undefined)[];
  }[];
}

const idOf = ({ displayName, id }: ProjectConfig): string => `${displayName?.name ?? ''}\0${id}`;

function infoOf(config: ProjectConfig): ProjectInfo {
  const setupFiles = [...config.setupFiles, ...config.setupFilesAfterEnv].filter(isOwnSetupFile);
  const traits = [
    relative(process.cwd(), config.rootDir).replaceAll('\\', '/') || '.',
    /.*jest-environment-([\w-]+)/.exec(config.testEnvironment)?.[1] ??
      basename(config.testEnvironment),
    setupFiles.map((file) => basename(file)).join(', '),
    `project ${config.id.slice(0, 6)}`,
  ];
  return { id: idOf(config), name: config.displayName?.name, traits };
}

/** Jest leaves the indenting of inline snapshots to Prettier. */
function hasPrettier({ prettierPath }: ProjectConfig): boolean {
  try {
    return prettierPath !== null && !!createRequire(process.argv[1]!).resolve(prettierPath);
  } catch {
    return false;
  }
}

/** Adds the probe to each project, which no option of Jest's can do, and passes on the results. */
export class JestReporter {
  private readonly projects: ProjectConfig[] = [];

  constructor(
    private readonly plan: Plan,
    { updateSnapshot }: { updateSnapshot: string },
  ) {
    if (updateSnapshot !== 'none') {
      throw refusal(
        plan,
        'these arguments make Jest write snapshots. Leave out the one that updates.',
      );
    }
  }

  onRunStart({ numTotalTestSuites }: { numTotalTestSuites: number }): Promise<void> {
    tell(this.plan, { type: 'start', files: numTotalTestSuites });
    return waitForPlannedStart(this.plan);
  }

  onTestFileStart({ context }: Test): void {
    const { config } = context;
    const { probe, command, folder, detail } = this.plan;
    if (config.setupFilesAfterEnv.includes(probe)) return;
    this.projects.push(config);
    const briefing: Briefing = { command, folder, detail, project: idOf(config) };
    context.config = {
      ...config,
      globals: { ...config.globals, __snapsmith_briefing__: briefing },
      setupFilesAfterEnv: [probe, ...config.setupFilesAfterEnv],
      unmockedModulePathPatterns: [
        ...(config.unmockedModulePathPatterns ?? []),
        escapeRegExp(dirname(probe)),
      ],
    };
  }

  onTestFileResult({ path, context }: Test, result: FileResult): void {
    tell(this.plan, {
      type: 'file',
      project: idOf(context.config),
      file: path,
      testsRun: result.numFailingTests + result.numPassingTests,
      failures: result.testResults
        .filter(({ status }) => status === 'failed')
        .map(({ fullName, failureMessages, failureDetails }) => ({
          test: fullName,
          errors: failureMessages.map((message, index) =>
            testError(message, failureDetails[index]?.matcherResult),
          ),
        })),
      error: result.testExecError && (result.failureMessage ?? result.testExecError.message),
    });
    // The probe lets mismatches pass, but `jest --onlyFailures` must still know this file.
    if (result.snapshot.unmatched > 0) result.numFailingTests ||= 1;
  }

  onRunComplete(): void {
    const { projects } = this;
    tell(this.plan, {
      type: 'end',
      errors: [],
      projects: projects.map(infoOf),
      hasSetupFile: projects.some((config) => config.setupFilesAfterEnv.some(isOwnSetupFile)),
      hasGlobals: projects.every((config) => config.injectGlobals),
      indentsInline: projects.some(hasPrettier),
    });
  }
}
