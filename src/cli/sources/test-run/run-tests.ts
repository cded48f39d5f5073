import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DOCTOR_DIR_VARIABLE } from '../../../files/watcher';
import { CannotRun } from '../../cannot-run';
import type { Progress } from '../../report/terminal';
import { EVENTS_FILE, BATCHES_FOLDER, type Plan, type RunEnd, type RunEvent } from '../protocol';
import { isMismatch, type Compared, type Mismatch } from '../snapshot';
import { runNode } from './child';
import { BatchReader, collect, nameProjects, snapshotsIn } from './collect';
import type { ProjectNames, RunResults } from './collect';
import { couldNotRun, whyNothingRan } from './failed-run';
import type { Runner } from './find-runner';
import { runnerCommand } from './runner-command';

/** What all runs of one command share. */
export interface Suite extends Pick<Plan, 'command'> {
  runner: Runner;
  args: readonly string[];
  /** Added to the environment of each run. */
  env?: NodeJS.ProcessEnv;
  progress?: Progress;
}

/** How one run differs from a plain one. */
export interface Conditions extends Pick<Plan, 'seed'> {
  /** A variable without a value is taken away. */
  env?: NodeJS.ProcessEnv;
  temporaryFolder?: string;
}

export interface Run extends RunResults, Omit<RunEnd, 'type' | 'errors' | 'projects'> {
  projectNames: ProjectNames;
}

interface Rerun extends Partial<Pick<Plan, 'detail'>> {
  title: string;
  /** The test files of these are run. */
  snapshots: readonly Pick<Compared, 'file'>[];
  conditions?: Conditions;
  /** Hears of some of the mismatches before the run has ended. */
  onMismatch?(id: string, mismatch: Mismatch): void;
}

interface RunOptions extends Pick<Plan, 'detail' | 'only' | 'notBefore'> {
  title: string;
  projectNames?: ProjectNames;
  conditions?: Conditions;
  onMismatch?: Rerun['onMismatch'];
}

const PROGRESS_MS = 200;
const READ_AHEAD_MS = 25;

/** Runs the project's tests once, with writing off. */
export function runTests(suite: Suite, detail: Plan['detail']): Promise<Run> {
  return run(suite, { title: `Running ${suite.runner.title}`, detail });
}

/** Runs some of the test files of an earlier run again. */
export function runAgain(suite: Suite, earlier: Run, { snapshots, ...rest }: Rerun): Promise<Run> {
  return run(suite, {
    detail: {},
    ...rest,
    only: [...new Set(snapshots.map(({ file }) => file))].sort(),
    notBefore: nextSecondIfShown([...earlier.snapshots.values()]),
    projectNames: earlier.projectNames,
  });
}

/** Two runs within one second would agree on a time in whole seconds, as if it were steady. */
function nextSecondIfShown(snapshots: readonly Compared[]): number | undefined {
  const second = Math.floor(Date.now() / 1000);
  const onClock = String(second % 60).padStart(2, '0');
  const thisSecond = new RegExp(`\\d:\\d\\d:${onClock}(?![.,]\\d*[1-9])|${second}(?!\\d*[1-9])`);
  const showsIt = ({ outcome, actual = '' }: Compared): boolean =>
    outcome !== 'matched' && thisSecond.test(actual);
  return snapshots.some(showsIt) ? 1000 * (second + 1) : undefined;
}

async function run(suite: Suite, options: RunOptions): Promise<Run> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'snapsmith-run-')));
  try {
    return await runIn(folder, suite, options);
  } finally {
    suite.progress?.('');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function runIn(folder: string, suite: Suite, options: RunOptions): Promise<Run> {
  const { runner, command, progress } = suite;
  const { title, detail, only, notBefore, onMismatch, conditions = {} } = options;
  const log = join(folder, 'output.log');
  mkdirSync(join(folder, BATCHES_FOLDER));
  writeFileSync(join(folder, EVENTS_FILE), '');
  const plan = { command, folder, detail, only, notBefore, seed: conditions.seed };
  const { args, env: own } = runnerCommand(runner, suite.args, plan, conditions.temporaryFolder);
  const env = {
    ...process.env,
    ...runner.env,
    ...suite.env,
    ...conditions.env,
    ...own,
    [DOCTOR_DIR_VARIABLE]: folder,
  };

  const showProgress = (): void => {
    const events = readEvents(folder);
    const done = events.filter(({ type }) => type === 'file').length;
    const all = events.find((event) => event.type === 'start')?.files;
    progress?.(all ? `${title}: ${done}/${all} files` : title);
  };
  const batches = new BatchReader(join(folder, BATCHES_FOLDER));
  const readAhead = (): void => {
    try {
      for (const batch of batches.readNew()) {
        for (const [id, snapshot] of snapshotsIn(batch, options.projectNames ?? new Map())) {
          if (isMismatch(snapshot)) onMismatch?.(id, snapshot);
        }
      }
    } catch {
      // What fails here is done again after the run, where an error leaves no runner behind.
    }
  };
  showProgress();
  const timers = [
    setInterval(readAhead, READ_AHEAD_MS),
    progress && setInterval(showProgress, PROGRESS_MS),
  ];
  const ending = await runNode(args, env, log).finally(() => timers.forEach(clearInterval));

  const events = readEvents(folder);
  const refusal = events.find((event) => event.type === 'refusal');
  if (refusal) throw new CannotRun(refusal.message);
  const end = events.find((event) => event.type === 'end');
  const output = (): string => readFileSync(log, 'utf8');
  if (!end) {
    const problem = `stopped with ${ending} before it had finished the tests.`;
    throw couldNotRun(suite, { problem, cause: output() });
  }
  const files = events.filter((event) => event.type === 'file');
  const projectNames = options.projectNames ?? nameProjects(end.projects);
  const results = collect(batches.readAll(), files, end.errors, projectNames);
  const failure =
    !only &&
    results.snapshots.size + results.snapFiles.length === 0 &&
    whyNothingRan(files, end.errors, output);
  if (failure) throw couldNotRun(suite, failure);
  return { ...end, ...results, projectNames };
}

/** A line that is still being written has no line break yet. */
function readEvents(folder: string): RunEvent[] {
  const lines = readFileSync(join(folder, EVENTS_FILE), 'utf8').split('\n').slice(0, -1);
  return lines.map((line) => JSON.parse(line) as RunEvent);
}
