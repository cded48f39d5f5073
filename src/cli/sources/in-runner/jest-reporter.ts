import { dirname } from 'node:path';
import { escapeRegExp } from '../../../core/rules/patterns';
import { isOwnSetupFile, readPlan, refusal, tell, testError, waitForPlannedStart } from './channel';

interface ProjectConfig {
  id: string;
  displayName?: { name: string };
  globals: object;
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

const projectOf = ({ displayName, id }: ProjectConfig): string =>
  `${displayName?.name ?? ''}\0${id}`;

/** Adds the probe to each project, which no option of Jest's can do, and passes on the results. */
export class JestReporter {
  private readonly probe = readPlan().probe;
  private hasSetupFile = false;
  private hasGlobals = true;

  constructor({ updateSnapshot }: { updateSnapshot: string }) {
    if (updateSnapshot !== 'none') {
      throw refusal('these arguments make Jest write snapshots. Leave out the one that updates.');
    }
  }

  onRunStart({ numTotalTestSuites }: { numTotalTestSuites: number }): Promise<void> {
    tell({ type: 'start', files: numTotalTestSuites });
    return waitForPlannedStart();
  }

  onTestFileStart({ context }: Test): void {
    const { config } = context;
    if (config.setupFilesAfterEnv.includes(this.probe)) return;
    this.hasSetupFile ||= config.setupFilesAfterEnv.some(isOwnSetupFile);
    this.hasGlobals &&= config.injectGlobals;
    context.config = {
      ...config,
      globals: { ...config.globals, __snapsmith_project__: projectOf(config) },
      setupFilesAfterEnv: [this.probe, ...config.setupFilesAfterEnv],
      unmockedModulePathPatterns: [
        ...(config.unmockedModulePathPatterns ?? []),
        escapeRegExp(dirname(this.probe)),
      ],
    };
  }

  onTestFileResult({ path, context }: Test, result: FileResult): void {
    tell({
      type: 'file',
      project: projectOf(context.config),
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
    tell({ type: 'end', errors: [], hasSetupFile: this.hasSetupFile, hasGlobals: this.hasGlobals });
  }
}
