import { resolve } from 'node:path';
import type { TestModule, TestProject, Vitest } from 'vitest/node';
import type { Plan, ProjectInfo } from '../protocol';
import { isOwnSetupFile, refusal, sendEvent, testError, waitForPlannedStart } from './channel';

/** Turns writing off, adds the probe to each project, and passes on the results. */
export class VitestReporter {
  private hasSetupFile = false;
  private readonly projects: ProjectInfo[] = [];

  constructor(private readonly plan: Plan) {}

  onInit(vitest: Vitest): void {
    const { plan } = this;
    const { only, seed } = plan;
    const probe = plan.probe.replaceAll('\\', '/');
    vitest.config.snapshotOptions.updateSnapshot = 'none';
    if (only) vitest.config.shard = undefined;
    // Vitest 3 reads the root's setting, and later ones each project's. `shuffle: false` is a pin.
    for (const { sequence } of [vitest, ...vitest.projects].map(({ config }) => config)) {
      if (
        seed === undefined ||
        sequence.shuffle !== undefined ||
        vitest.config.sequence.shuffle === false
      )
        continue;
      Object.assign(sequence, { shuffle: true, seed });
    }
    for (const project of vitest.projects) {
      const { config } = project;
      if (config.browser.enabled) {
        throw refusal(
          plan,
          `${plan.command} can't watch tests in a browser. Choose the other projects with -- --project <name>.`,
        );
      }
      this.projects.push({ id: project.name, name: project.name || undefined, traits: ['root'] });
      this.hasSetupFile ||= config.setupFiles.some(isOwnSetupFile);
      config.snapshotOptions.updateSnapshot = 'none';
      config.bail = 0;
      config.setupFiles = [probe, ...config.setupFiles];
      // Under jsdom, Vite loads a file from outside the project only if it is listed.
      project.vite.config.server.fs.allow.push(probe);
      if (only) narrow(project, new Set(only));
    }
  }

  onTestRunStart(files: readonly unknown[]): Promise<void> {
    sendEvent(this.plan, { type: 'start', files: files.length });
    return waitForPlannedStart(this.plan);
  }

  onTestModuleEnd(module: TestModule): void {
    const tests = [...module.children.allTests()];
    const suites = [module, ...module.children.allSuites()];
    sendEvent(this.plan, {
      type: 'file',
      project: module.project.name,
      file: module.moduleId,
      testsRun: tests.filter((test) => test.result().state !== 'skipped').length,
      skipped: tests.flatMap((test) => (test.result().state === 'skipped' ? test.fullName : [])),
      failures: tests
        .filter((test) => test.result().state === 'failed')
        .map((test) => ({
          test: test.fullName,
          errors: (test.result().errors ?? []).map((error) => testError(error.message, error)),
        })),
      error: suites.flatMap((suite) => suite.errors()).find(isOwnError)?.message,
    });
  }

  onTestRunEnd(_: unknown, unhandled: readonly { message: string }[]): void {
    const { projects, hasSetupFile } = this;
    const errors = unhandled.map(({ message }) => message);
    sendEvent(this.plan, {
      type: 'end',
      errors,
      projects,
      hasSetupFile,
      hasGlobals: false,
      indentsInline: true,
    });
  }
}

/** Vitest takes obsolete snapshots for an error only because writing is off. */
function isOwnError({ message }: { message: string }): boolean {
  return !message.startsWith('Obsolete snapshots found');
}

/** A filter on the command line would add to the user's filters, where this one must narrow them. */
function narrow(project: TestProject, files: ReadonlySet<string>): void {
  const glob = project.globTestFiles.bind(project);
  project.globTestFiles = async (filters) => {
    const { testFiles } = await glob(filters);
    return {
      testFiles: testFiles.filter((file) => files.has(resolve(file))),
      typecheckTestFiles: [],
    };
  };
}
