import { isRegExp, tagOf } from '../inspect/kinds';
import { describe, usageError } from './errors';

/** What an option or argument must be, in words and as a test. */
export interface Expectation {
  wants: string;
  accepts(value: unknown): boolean;
}

export const aString: Expectation = { wants: 'a string', accepts: (v) => typeof v === 'string' };
export const aBoolean: Expectation = {
  wants: 'true or false',
  accepts: (v) => typeof v === 'boolean',
};
export const aFunction: Expectation = {
  wants: 'a function',
  accepts: (v) => typeof v === 'function',
};
export const aRegExp: Expectation = { wants: 'a RegExp', accepts: isRegExp };
export const anything: Expectation = { wants: 'any value', accepts: () => true };

export function anInteger(min: number, max = Infinity): Expectation {
  return {
    wants: `a whole number from ${min}${max === Infinity ? ' up' : ` to ${max}`}`,
    accepts: (v) => Number.isInteger(v) && (v as number) >= min && (v as number) <= max,
  };
}

export function oneOf(...values: string[]): Expectation {
  return {
    wants: values.map(describe).join(' or '),
    accepts: (v) => values.includes(v as string),
  };
}

export function either(...choices: Expectation[]): Expectation {
  return {
    wants: choices.map((choice) => choice.wants).join(' or '),
    accepts: (v) => choices.some((choice) => choice.accepts(v)),
  };
}

export function aListOf(item: Expectation): Expectation {
  return {
    wants: `an array (each item ${item.wants})`,
    accepts: (v) => Array.isArray(v) && Array.from(v).every((entry) => item.accepts(entry)),
  };
}

/** Throws unless `value` is as expected. `caller` is a bare name, such as `maskPaths`. */
export function checkArgument(
  caller: string,
  name: string,
  value: unknown,
  expectation: Expectation,
): void {
  if (expectation.accepts(value)) return;
  throw usageError(
    `${caller}() needs "${name}" to be ${expectation.wants}, but got ${describe(value)}.`,
  );
}

/** Throws on an unknown or ill-typed option. One that is `undefined` counts as left out. */
export function checkOptions(
  caller: string,
  options: unknown,
  known: Record<string, Expectation>,
  required: readonly string[] = [],
): void {
  const names = Object.keys(known);
  if (tagOf(options) !== '[object Object]') {
    throw usageError(
      names.length === 0
        ? `${caller}() takes no arguments, but got ${describe(options)}. Leave it out.`
        : `${caller}() takes an options object { ${names.join(', ')} }, but got ${describe(options)}.`,
    );
  }
  const given = options as Record<string, unknown>;
  for (const name of Object.keys(given)) {
    if (names.includes(name)) continue;
    throw usageError(`${caller}() has no option ${describe(name)}. ${suggest(name, names)}`);
  }
  for (const [name, expectation] of Object.entries(known)) {
    if (given[name] === undefined && !required.includes(name)) continue;
    checkArgument(caller, name, given[name], expectation);
  }
}

/** For a factory without options: an argument is a mistake that would otherwise go unnoticed. */
export function checkNoArguments(caller: string, given: readonly unknown[]): void {
  if (given[0] !== undefined) checkOptions(caller, given[0], {});
}

/** An argument too many is a mistake that would otherwise go unnoticed. */
export function checkNoMore(caller: string, surplus: readonly unknown[], remedy: string): void {
  if (surplus.length === 0) return;
  throw usageError(`${caller}() got an argument too many, ${describe(surplus[0])}. ${remedy}`);
}

function suggest(typed: string, names: string[]): string {
  if (names.length === 0) return 'It takes none.';
  const distanceTo = (name: string): number => distance(typed.toLowerCase(), name.toLowerCase());
  const nearest = names.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a));
  return distanceTo(nearest) <= Math.max(2, nearest.length / 3)
    ? `Did you mean "${nearest}"?`
    : `Its options are ${names.map(describe).join(', ')}.`;
}

/** How many letters must be added, dropped or changed to make one text the other. */
export function distance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, column) => column);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(row[j]! + 1, above[j + 1]! + 1, above[j]! + Number(a[i] !== b[j])));
    }
    above = row;
  }
  return above[b.length]!;
}
