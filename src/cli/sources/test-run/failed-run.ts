// Says why a run has nothing to report, and what may help.
import { stripVTControlCharacters } from 'node:util';
import { CannotRun } from '../../cannot-run';
import { visible } from '../../report/terminal';
import type { FileEnd } from '../protocol';
import { headline } from './collect';
import type { Runner } from './find-runner';
import { unusedScriptSettings } from './test-script';
import { packagesHint } from './packages';

export interface Failure {
  /** Follows the runner's name. */
  problem: string;
  cause: string;
}

const CAUSE_LINES = 40;

/** For a run that compared no snapshot. Nothing if a test passed: the project may just have none. */
export function whyNothingRan(
  files: readonly FileEnd[],
  runErrors: readonly string[],
  output: () => string,
): Failure | undefined {
  if (files.some(({ testsRun, failures }) => testsRun > failures.length)) return undefined;
  const failures = files.flatMap((file) => file.failures);
  const causes = [
    ...files.flatMap(({ error }) => error ?? []),
    ...failures.flatMap(({ errors }) => errors[0]?.message ?? []),
    ...runErrors,
  ];
  if (causes.length > 0) {
    const problem =
      failures.length > 0
        ? 'compared no snapshot, because every test failed before it took one.'
        : 'could run no test.';
    return { problem, cause: commonest(causes) };
  }
  if (files.length === 0) return { problem: 'found no test to run.', cause: output() };
  return { problem: 'found no test to run: each is skipped, or left out by a filter.', cause: '' };
}

function commonest(messages: readonly string[]): string {
  const counts = new Map<string, number>();
  const headlines = messages.map(headline);
  for (const line of headlines) counts.set(line, (counts.get(line) ?? 0) + 1);
  const [line, count] = [...counts].reduce((most, next) => (next[1] > most[1] ? next : most));
  const message = messages[headlines.indexOf(line)]!;
  const lines = message
    .split('\n')
    .filter((one) => !/^\s+at .*(?:node_modules|node:|<anon)/.test(one));
  const others = messages.length - count;
  const rest = others > 0 ? ['', `Failures with another message: ${others}.`] : [];
  return [...lines.slice(0, CAUSE_LINES - rest.length), ...rest].join('\n');
}

export function couldNotRun(
  { runner, args, env }: { runner: Runner; args: readonly string[]; env?: NodeJS.ProcessEnv },
  { problem, cause }: Failure,
): CannotRun {
  const lines = stripVTControlCharacters(cause).trim().split(/\r?\n/).slice(-CAUSE_LINES);
  const paragraphs = [
    `${runner.title} ${problem}`,
    lines.map((line) => line.split('\t').map(visible).join('\t')).join('\n'),
    unusedScriptSettings(runner.name, args, { env: { ...process.env, ...env } }),
    packagesHint(process.cwd()),
  ];
  return new CannotRun(paragraphs.filter(Boolean).join('\n\n'));
}
