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
  { command, switches, valued, operands: mostOperands = 0, afterDashes }: Syntax<Switch, Valued>,
): Options<Switch, Valued> {
  const [words, rest] = splitAtDashes(argv);
  const given: { name: string; value: string }[] = [];
  const operands: string[] = [];
  const refused = (name: Valued, value?: string): CannotRun =>
    new CannotRun(
      `--${name} needs ${valued[name]}, but got ${value === undefined ? 'nothing' : describe(value)}.`,
    );

  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    const [, name = '', attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (Object.hasOwn(valued, name)) {
      const value = attached ?? words.shift();
      if (!value || (!attached && value.startsWith('--'))) throw refused(name as Valued, value);
      given.push({ name, value });
    } else if (switches.includes(name as Switch)) {
      if (attached !== undefined) throw new CannotRun(`--${name} takes no value.`);
      given.push({ name, value: '' });
    } else if (!word.startsWith('-') && operands.length < mostOperands) {
      operands.push(word);
    } else {
      const problem = word.startsWith('-') ? 'has no option' : 'has no use for';
      throw new CannotRun(
        `${command} ${problem} ${describe(word)}. ${afterDashes} goes after "--". See "snapsmith ${command} --help".`,
      );
    }
  }

  const all = (wanted: string): string[] =>
    given.filter(({ name }) => name === wanted).map(({ value }) => value);
  function last<T>(name: Valued, read = (value: string) => value as T | undefined): T | undefined {
    const results = all(name).map((value) => {
      const result = read(value);
      if (result === undefined) throw refused(name, value);
      return result;
    });
    return results.at(-1);
  }
  return { has: (name) => all(name).length > 0, all, last, operands, rest };
}
