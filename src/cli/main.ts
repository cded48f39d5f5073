#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { describe } from '../core/options/errors';
import { CannotRun, Interrupted } from './cannot-run';
import { splitAtDashes } from './options';

/** What a file in `commands/` exports. */
interface Command {
  HELP: string;
  /** Takes the arguments after the command's name, and gives the exit code. */
  run(argv: readonly string[]): Promise<number> | number;
}

const COMMANDS: Record<string, { summary: string; load(): Promise<Command> }> = {
  doctor: {
    summary: 'Tell noise from real changes, and name the serializers that remove it',
    load: () => import('./commands/doctor'),
  },
  diff: {
    summary: 'List each change of the stored snapshots once, between git revisions',
    load: () => import('./commands/diff'),
  },
  review: {
    summary: 'Run the tests, and accept or reject each change of the snapshots',
    load: () => import('./commands/review'),
  },
};

function help(): string {
  const rows = Object.entries(COMMANDS).map(
    ([name, { summary }]) => `  ${name.padEnd(8)}${summary}`,
  );
  return `Usage: snapsmith <command> [options]

Commands:
${rows.join('\n')}

Options:
  -h, --help     Print this text, or after a command its options
  -v, --version  Print the version
`;
}

function version(): string {
  const manifest = readFileSync(join(__dirname, '..', 'package.json'), 'utf8');
  return `${(JSON.parse(manifest) as { version: string }).version}\n`;
}

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

async function main(argv: readonly string[]): Promise<number> {
  const [words] = splitAtDashes(argv);
  const commandNamed = (name = ''): (typeof COMMANDS)[string] | undefined =>
    Object.hasOwn(COMMANDS, name) ? COMMANDS[name] : undefined;
  if (words.includes('--help') || words.includes('-h')) {
    const command = words.map((word) => commandNamed(word)).find(Boolean);
    return print(command ? (await command.load()).HELP : help());
  }
  if (words.includes('--version') || words.includes('-v')) return print(version());

  const [name] = words;
  const command = commandNamed(name);
  if (command) return (await command.load()).run(argv.slice(1));
  const problem = name === undefined ? 'a command is missing' : `${describe(name)} is no command`;
  throw new CannotRun(
    `${problem}. The commands are ${Object.keys(COMMANDS).join(', ')}. See "snapsmith --help".`,
  );
}

function fail(error: unknown): number {
  if (error instanceof Interrupted) return 128 + constants.signals[error.signal];
  const cause = error instanceof CannotRun ? error.message : ((error as Error).stack ?? error);
  process.stderr.write(`snapsmith: ${cause}\n`);
  return 2;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = fail(error);
});
void main(process.argv.slice(2))
  .catch(fail)
  .then((code) => (process.exitCode = code));
