import { parseArgs } from 'node:util';
import { describe } from '../core/options/errors';
import { CannotRun } from './cannot-run';

/** What a command takes. Options are named without their dashes. */
export interface Syntax<Switch extends string, Valued extends string> {
  command: string;
  /** The options that take no value. */
  switches: readonly Switch[];
  /** The options that take one, each with what it needs, such as `a glob`. */
  valued: Record<Valued, string>;
  /** How many words that are no option it takes before `--`. */
  operands?: number;
  /** What belongs after `--`, such as `What is meant for the runner`. */
  afterDashes: string;
}

export interface Options<Switch extends string, Valued extends string> {
  has(name: Switch): boolean;
  /** Each value that the option was given, in order. */
  all(name: Valued): string[];
  /** Its last value as `read` takes it. Where that gives nothing, the value is refused. */
  last<T = string>(name: Valued, read?: (value: string) => T | undefined): T | undefined;
  operands: string[];
  /** What follows `--`. */
  rest: string[];
}

export function splitAtDashes(argv: readonly string[]): [before: string[], after: string[]] {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  return [argv.slice(0, end), argv.slice(end + 1)];
}

export function readOptions<Switch extends string, Valued extends string>(
  argv: readonly string[],
  { command, switches, valued, operands: maxOperands = 0, afterDashes }: Syntax<Switch, Valued>,
): Options<Switch, Valued> {
  const [args, rest] = splitAtDashes(argv);
  const options = Object.fromEntries(
    Object.keys(valued).map((name) => [name, { type: 'string', multiple: true } as const]),
  );
  // Not strict, since its errors wouldn't name the remedy.
  const { tokens, values, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const refused = (name: Valued, value?: string): CannotRun =>
    new CannotRun(
      `--${name} needs ${valued[name]}, but got ${value === undefined ? 'nothing' : describe(value)}.`,
    );
  const unknown = (problem: string, word?: string): CannotRun =>
    new CannotRun(
      `${command} ${problem} ${describe(word)}. ${afterDashes} goes after "--". See "snapsmith ${command} --help".`,
    );

  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, value, inlineValue, index } = token;
    if (Object.hasOwn(valued, name)) {
      if (!value || (!inlineValue && value.startsWith('--'))) throw refused(name as Valued, value);
    } else if (!switches.includes(name as Switch)) throw unknown('has no option', args[index]);
    else if (value !== undefined) throw new CannotRun(`--${name} takes no value.`);
  }
  if (positionals.length > maxOperands) throw unknown('has no use for', positionals[maxOperands]);

  const all = (name: Valued): string[] => (values[name] ?? []) as string[];
  function last<T>(name: Valued, read = (value: string) => value as T | undefined): T | undefined {
    const results = all(name).map((value) => {
      const result = read(value);
      if (result === undefined) throw refused(name, value);
      return result;
    });
    return results.at(-1);
  }
  return { has: (name) => name in values, all, last, operands: positionals, rest };
}
