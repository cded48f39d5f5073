import type { MatcherContext } from 'expect';
import { aFunction, aString, checkArgument, oneOf } from '../../core/options/checks';
import type { SnapshotResult } from '../../matchers/snapshots';

const TYPE_NAMES = [
  'bigint',
  'boolean',
  'function',
  'number',
  'object',
  'string',
  'symbol',
  'undefined',
] as const;

export type TypeName = (typeof TYPE_NAMES)[number];

export function unreachable(message?: string): never {
  const error = new Error(`expected ${message ? `"${message}" ` : ''}not to be reached`);
  Error.captureStackTrace(error, unreachable);
  throw error;
}

function hint({ utils, isNot, promise }: MatcherContext, name: string, argument: string): string {
  return utils.matcherHint(name, undefined, argument, { isNot, promise });
}

export function toBeTypeOf(
  this: MatcherContext,
  received: unknown,
  expected: TypeName,
): SnapshotResult {
  checkArgument('toBeTypeOf', 'type', expected, oneOf(...TYPE_NAMES));
  const { printExpected, printReceived } = this.utils;
  const message = (): string =>
    `${hint(this, 'toBeTypeOf', 'type')}\n\n` +
    `Expected type: ${this.isNot ? 'not ' : ''}${printExpected(expected)}\n` +
    `Received type: ${printReceived(typeof received)}\n` +
    `Received value: ${printReceived(received)}`;
  return { pass: typeof received === expected, message };
}

export function toSatisfy(
  this: MatcherContext,
  received: unknown,
  predicate: (value: unknown) => unknown,
  description?: string,
): SnapshotResult {
  checkArgument('toSatisfy', 'predicate', predicate, aFunction);
  if (description !== undefined) checkArgument('toSatisfy', 'message', description, aString);
  const verdict = predicate(received);
  // A promise is truthy, whatever it resolves to.
  checkArgument('toSatisfy', 'predicate()', verdict, {
    wants: 'true or false at once (await the value before the assertion)',
    accepts: (value) => typeof (value as PromiseLike<unknown> | null)?.then !== 'function',
  });
  const message = (): string =>
    `${hint(this, 'toSatisfy', 'predicate')}\n\n` +
    `Expected ${this.isNot ? 'not ' : ''}to satisfy: ${description ?? String(predicate)}\n` +
    `Received: ${this.utils.printReceived(received)}`;
  return { pass: Boolean(verdict), message };
}
