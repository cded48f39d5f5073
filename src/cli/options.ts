import { describe } from '../core/options/errors';
import { CannotRun } from './cannot-run';
import { RUNNER_NAMES, type RunnerName } from './sources/test-run/find-runner';

export const HELP = `Usage: snapsmith doctor [options] [-- <arguments for the runner>]

Runs your Jest or Vitest tests without writing snapshots, tells noise from real
changes, and names the serializers that remove the noise.

Options:
  --runner <jest|vitest>  The runner to use, where a project has both
  --json                  Print the result as JSON
  -h, --help              Print this text
  -v, --version           Print the version

Exit code: 0 if no snapshot fails, 1 if some do, 2 if the tests couldn't run.

Example: snapsmith doctor -- src/orders --config jest.unit.config.js
`;

export interface Options {
  action: 'doctor' | 'help' | 'version';
  runner?: RunnerName;
  json: boolean;
  runnerArgs: string[];
}

export function readOptions(argv: readonly string[]): Options {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const words = argv.slice(0, end);
  const options: Options = { action: 'doctor', json: false, runnerArgs: argv.slice(end + 1) };
  if (words.includes('--help') || words.includes('-h')) return { ...options, action: 'help' };
  if (words.includes('--version') || words.includes('-v')) return { ...options, action: 'version' };

  const command = words.shift();
  if (command !== 'doctor') {
    const problem =
      command === undefined ? 'a command is missing' : `${describe(command)} is no command`;
    throw new CannotRun(`${problem}. Run "snapsmith doctor", or "snapsmith --help".`);
  }
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '--json') options.json = true;
    else if (word === '--runner') options.runner = runnerNamed(words.shift());
    else if (word.startsWith('--runner=')) options.runner = runnerNamed(word.replace(/.*?=/, ''));
    else {
      throw new CannotRun(
        `the doctor has no option ${describe(word)}. What is meant for the runner goes after "--", as in: snapsmith doctor -- ${word}`,
      );
    }
  }
  return options;
}

function runnerNamed(name: string | undefined): RunnerName {
  const runner = RUNNER_NAMES.find((known) => known === name);
  if (runner) return runner;
  throw new CannotRun(
    `--runner needs "jest" or "vitest", but got ${name === undefined ? 'nothing' : describe(name)}.`,
  );
}
