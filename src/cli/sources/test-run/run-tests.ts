import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { DOCTOR_DIR_VARIABLE } from '../../../files/doctor-record';
import { USAGE_DIR_VARIABLE } from '../../../files/host';
import { takeUsages } from '../../../files/usage-log';
import { CannotRun } from '../../cannot-run';
import { EVENTS_FILE, PLAN_FILE, SIGHTINGS_FOLDER, type Plan, type RunEvent } from '../protocol';
import type { Mismatch } from '../snapshot';
import { runNode } from './child';
import { collect, snapshotsIn, type RunResults } from './collect';
import type { Runner } from './find-runner';
import { runnerArguments } from './runner-arguments';
import { SightingsReader } from './sightings';

export interface RunOptions extends Omit<Plan, 'probe'> {
  args: readonly string[];
  /** Hears of some of the mismatches before the run has ended. */
  onMismatch?(id: string, mismatch: Mismatch): void;
  onProgress?(filesDone: number, files: number): void;
}

export interface Run extends RunResults {
  hasSetupFile: boolean;
  hasGlobals: boolean;
}

const PROGRESS_MS = 200;
const SIGHTINGS_MS = 25;
const LOG_LINES = 40;

const part = (name: string): string => join(__dirname, `part-doctor-${name}.cjs`);

/** Runs the project's tests once, with writing off. */
export async function runTests(runner: Runner, options: RunOptions): Promise<Run> {
  const folder = mkdtempSync(join(tmpdir(), 'snapsmith-doctor-'));
  try {
    return await runIn(folder, runner, options);
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function runIn(folder: string, runner: Runner, options: RunOptions): Promise<Run> {
  const { only, notBefore, onProgress, onMismatch } = options;
  const log = join(folder, 'output.log');
  const usages = join(folder, 'usages');
  const probe = runner.name === 'jest' ? part('jest-probe') : writeVitestSetup(folder);
  const plan: Plan = { probe, only, notBefore };
  mkdirSync(usages);
  mkdirSync(join(folder, SIGHTINGS_FOLDER));
  writeFileSync(join(folder, PLAN_FILE), JSON.stringify(plan));
  writeFileSync(join(folder, EVENTS_FILE), '');
  const args = runnerArguments(runner.name, options.args, {
    reporter: part(`${runner.name}-reporter`),
    filter: only && runner.name === 'jest' ? writeJestFilter(folder, runner, only) : undefined,
  });
  const env = { ...process.env, [DOCTOR_DIR_VARIABLE]: folder, [USAGE_DIR_VARIABLE]: usages };

  const showProgress = (): void => {
    const events = readEvents(folder);
    const done = events.filter(({ type }) => type === 'file').length;
    onProgress?.(done, events.find((event) => event.type === 'start')?.files ?? 0);
  };
  const sightings = new SightingsReader(join(folder, SIGHTINGS_FOLDER));
  const readAhead = (): void => {
    try {
      for (const batch of sightings.readNew()) {
        for (const { id, mismatch } of snapshotsIn(batch)) if (mismatch) onMismatch?.(id, mismatch);
      }
    } catch {
      // What fails here is done again after the run, where an error leaves no runner behind.
    }
  };
  showProgress();
  const timers = [
    setInterval(readAhead, SIGHTINGS_MS),
    onProgress && setInterval(showProgress, PROGRESS_MS),
  ];
  const ending = await runNode([runner.bin, ...args], env, log).finally(() =>
    timers.forEach(clearInterval),
  );

  const events = readEvents(folder);
  const refusal = events.find((event) => event.type === 'refusal');
  if (refusal) throw new CannotRun(refusal.message);
  const end = events.find((event) => event.type === 'end');
  const files = events.filter((event) => event.type === 'file');
  const fail = (problem: string, cause = readFileSync(log, 'utf8')): CannotRun => {
    const lines = stripVTControlCharacters(cause).trim().split('\n').slice(-LOG_LINES);
    return new CannotRun(`${runner.title} ${problem}\n\n${lines.join('\n')}`.trim());
  };
  if (!end) throw fail(`stopped with ${ending} before it had finished the tests.`);
  if (!only && files.every(({ testsRun }) => testsRun === 0)) {
    const cause = files.find(({ error }) => error)?.error ?? end.errors[0];
    if (cause || ending !== 'exit code 0') {
      throw fail(cause ? 'could run no test.' : 'found no test to run.', cause);
    }
  }
  return { ...end, ...collect(folder, sightings.readAll(), files, end.errors, takeUsages(usages)) };
}

/** A line that is still being written has no line break yet. */
function readEvents(folder: string): RunEvent[] {
  const lines = readFileSync(join(folder, EVENTS_FILE), 'utf8').split('\n').slice(0, -1);
  return lines.map((line) => JSON.parse(line) as RunEvent);
}

/** Vitest runs a setup file from a package only once in each worker, but this one for each file. */
function writeVitestSetup(folder: string): string {
  const module = join(realpathSync(folder), 'probe.mjs');
  const lines = [
    "import { createRequire } from 'node:module';",
    `const probe = ${JSON.stringify(part('vitest-probe'))};`,
    'createRequire(probe)(probe).probeVitest(globalThis);',
  ];
  writeFileSync(module, lines.join('\n'));
  return module;
}

function writeJestFilter(folder: string, { major }: Runner, files: string[]): string {
  const filtered = major < 30 ? files.map((test) => ({ test })) : files;
  const module = join(folder, 'filter.cjs');
  writeFileSync(module, `module.exports = async () => (${JSON.stringify({ filtered })});`);
  return module;
}
