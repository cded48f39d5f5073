import { createRequire } from 'node:module';
import { basename, relative } from 'node:path';
import type { Plan, ProjectInfo } from '../protocol';
import { isOwnSetupFile, refusal, sendEvent, testError, waitForPlannedStart } from './channel';

export interface ProjectConfig {
  id: string;
  displayName?: { name: string };
  rootDir: string;
  testEnvironment: string;
  prettierPath: string | null;
  testRunner: string;
  setupFiles: string[];
  injectGlobals: boolean;
  setupFilesAfterEnv: string[];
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

export const projectId = ({ displayName, id }: ProjectConfig): string =>
  `${displayName?.name ?? ''}\0${id}`;

function infoOf(config: ProjectConfig): ProjectInfo {
  const setupFiles = [...config.setupFiles, ...config.setupFilesAfterEnv].filter(isOwnSetupFile);
  const traits = [
    relative(process.cwd(), config.rootDir).replaceAll('\\', '/') || '.',
    /.*jest-environment-([\w-]+)/.exec(config.testEnvironment)?.[1] ??
      basename(config.testEnvironment),
    setupFiles.map((file) => basename(file)).join(', '),
    `project ${config.id.slice(0, 6)}`,
  ];
  return { id: projectId(config), name: config.displayName?.name, traits };
}

/** Jest leaves the indenting of inline snapshots to Prettier. */
function hasPrettier({ prettierPath }: ProjectConfig): boolean {
  try {
    return prettierPath !== null && !!createRequire(process.argv[1]!).resolve(prettierPath);
  } catch {
    return false;
  }
}

/** Passes on the results. */
export class JestReporter {
  private readonly projects = new Map<string, ProjectConfig>();

  constructor(
    { updateSnapshot }: { updateSnapshot: string },
    private readonly plan: Plan,
  ) {
    if (updateSnapshot !== 'none') {
      throw refusal(
        plan,
        'these arguments make Jest write snapshots. Leave out the one that updates.',
      );
    }
  }

  onRunStart({ numTotalTestSuites }: { numTotalTestSuites: number }): Promise<void> {
    sendEvent(this.plan, { type: 'start', files: numTotalTestSuites });
    return waitForPlannedStart(this.plan);
  }

  onTestFileStart({ context }: Test): void {
    this.projects.set(projectId(context.config), context.config);
  }

  onTestFileResult({ path, context }: Test, result: FileResult): void {
    sendEvent(this.plan, {
      type: 'file',
      project: projectId(context.config),
      file: path,
      testsRun: result.numFailingTests + result.numPassingTests,
      skipped: result.testResults.flatMap(({ status, fullName }) =>
        status === 'passed' || status === 'failed' ? [] : fullName,
      ),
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
    const projects = [...this.projects.values()];
    sendEvent(this.plan, {
      type: 'end',
      errors: [],
      projects: projects.map(infoOf),
      hasSetupFile: projects.some((config) => config.setupFilesAfterEnv.some(isOwnSetupFile)),
      hasGlobals: projects.every((config) => config.injectGlobals),
      indentsInline: projects.some(hasPrettier),
    });
  }
}
