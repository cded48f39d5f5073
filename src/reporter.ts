import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkOptions, oneOf } from './core/options/checks';
import { USAGE_DIR_VARIABLE } from './files/host';
import type { RunSummary } from './files/evidence';
import { judgeRun } from './files/judge-run';
import { type Log, takeLog } from './files/usage-log';
import {
  type JestConfig,
  type JestResults,
  type JestTestFile,
  type JestTestResult,
  summarizeJestRun,
} from './runners/jest/run-summary';
import { summarizeVitestRun, type TestModule, type Vitest } from './runners/vitest/run-summary';

export interface ReporterOptions {
  /** What to do about snapshot files that no test uses any more. Default: `warn`. */
  obsolete?: 'warn' | 'fail' | 'delete';
}

/** Lists obsolete snapshot files, and paths that several test files claim. For Jest and Vitest. */
export default class SnapshotFileReporter {
  readonly #options: ReporterOptions;
  readonly #jestConfig: JestConfig | undefined;
  readonly #folder = usageFolder();
  readonly #jestRuns: [JestTestFile, JestTestResult][] = [];
  #vitest: Vitest | undefined;
  #error: Error | undefined;

  constructor(options?: ReporterOptions);
  /** Jest passes its own config first. */
  constructor(jestConfig: object, options: ReporterOptions);
  constructor(first: object = {}, second?: ReporterOptions) {
    this.#jestConfig = second && (first as JestConfig);
    this.#options = second ?? first;
    checkOptions('snapsmith/reporter', this.#options, {
      obsolete: oneOf('warn', 'fail', 'delete'),
    });
  }

  /** Called by Jest. Only here does it say which project ran a test file. */
  onTestFileResult(testFile: object, result: object): void {
    this.#jestRuns.push([testFile as JestTestFile, result as JestTestResult]);
  }

  /** Called by Jest. */
  onRunComplete(_contexts: unknown, results: object): void {
    const run = summarizeJestRun(
      this.#jestConfig!,
      results as JestResults,
      this.#jestRuns.splice(0),
    );
    if (this.#finish(run, results)) return;
    this.#error = new Error('snapsmith: the snapshot files listed above fail this run.');
  }

  /** Called by Jest. */
  getLastError(): Error | undefined {
    return this.#error;
  }

  /** Called by Vitest. */
  onInit(vitest: object): void {
    this.#vitest = vitest as Vitest;
  }

  /** Called by Vitest. */
  async onTestRunEnd(
    modules: readonly object[],
    errors: readonly unknown[],
    reason: string,
  ): Promise<void> {
    const hasPassed = reason === 'passed' && errors.length === 0;
    const run = await summarizeVitestRun(this.#vitest!, modules as TestModule[], hasPassed);
    if (!this.#finish(run, modules)) process.exitCode = 1;
  }

  /** Returns whether the run may pass. */
  #finish(run: RunSummary, results: object): boolean {
    try {
      const { text, fails } = judgeRun(
        run,
        logOf(results, this.#folder),
        this.#options.obsolete ?? 'warn',
      );
      process.stderr.write(text);
      return !fails;
    } catch (error) {
      process.stderr.write(`\n${(error as Error).message}\n`);
      return false;
    }
  }
}

const LOGS = Symbol.for('snapsmith.logs');

/**
 * Remembered for each run. Merged configs may list the reporter twice, and the second one
 * would find the log empty.
 */
function logOf(results: object, folder: string): Log {
  const holder = globalThis as { [LOGS]?: WeakMap<object, Log> };
  const taken = (holder[LOGS] ??= new WeakMap());
  if (!taken.has(results)) taken.set(results, takeLog(folder));
  return taken.get(results)!;
}

const FOLDER = Symbol.for('snapsmith.usageFolder');

/** One for the process: in watch mode, workers outlive a reporter and keep the folder they knew. */
function usageFolder(): string {
  const holder = globalThis as { [FOLDER]?: string };
  if (!holder[FOLDER]) {
    const folder = (holder[FOLDER] = fs.mkdtempSync(join(tmpdir(), 'snapsmith-')));
    process.once('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  }
  return (process.env[USAGE_DIR_VARIABLE] = holder[FOLDER]);
}
