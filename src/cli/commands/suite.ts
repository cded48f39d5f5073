// What the commands that run the tests have in common.
import type { Options } from '../options';
import { progressOn } from '../report/terminal';
import { isMismatch } from '../sources/snapshot';
import { findRunner, runnerNamed } from '../sources/test-run/find-runner';
import type { Run, Suite } from '../sources/test-run/run-tests';
import { unusedScriptSettings } from '../sources/test-run/test-script';
import { pinnedVariables } from '../sources/test-run/variations';

export const RUNNER_OPTION = { runner: '"jest" or "vitest"' };
export const AFTER_DASHES = 'What is meant for the runner';

export function suiteFor(command: string, options: Options<never, 'runner'>): Suite {
  const runner = findRunner(process.cwd(), options.last('runner', runnerNamed));
  const env = pinnedVariables({ runner });
  return { command, runner, env, args: options.rest, progress: progressOn(process.stderr) };
}

/** A missing variable or config makes snapshots fail that `npm test` passes. */
export function settingsWarning({ runner, args, env }: Suite, run: Run): string | undefined {
  const worked = run.otherFailures.length === 0;
  if (worked && ![...run.snapshots.values()].some(isMismatch)) return undefined;
  return unusedScriptSettings(runner.name, args, { worked, env: { ...process.env, ...env } });
}
