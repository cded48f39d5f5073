import { expect } from '@jest/globals';
import { usageError } from '../../core/options/errors';
import { withOverrides } from '../../matchers/overrides';
import { registeredMatchers, type Matcher } from './stored-snapshot';

/** An assertion as the test wrote it, such as `.resolves.not.toBe(1)`. */
export interface MatcherCall {
  modifiers: string[];
  name: string;
  args: unknown[];
  matcher: Matcher;
  /** Its stack starts at the assertion. */
  site: Error;
}

/** What `expect(value)` returns, except that each matcher hands its call to `run`. */
export function matcherChain(run: (call: MatcherCall) => unknown, modifiers: string[] = []): never {
  const get = (_target: object, name: string | symbol): unknown => {
    if (typeof name !== 'string') return undefined;
    const isPromise = name === 'resolves' || name === 'rejects';
    if (isPromise ? modifiers.length === 0 : name === 'not' && !modifiers.includes(name)) {
      return matcherChain(run, [...modifiers, name]);
    }
    const matcher = registeredMatchers()[name];
    if (!matcher) return undefined;
    return function assertion(...args: unknown[]) {
      const site = new Error();
      Error.captureStackTrace(site, assertion);
      return run({ modifiers, name, args, matcher, site });
    };
  };
  return new Proxy({}, { get }) as never;
}

/**
 * Makes the call through Jest's `expect`, with `standIn` in the matcher's place. Its failure is
 * always thrown, and an inline snapshot is written at the call's site.
 */
export function callMatcher(call: MatcherCall, value: unknown, standIn: Matcher): unknown {
  const matcher: Matcher = function (...args) {
    return standIn.apply({ ...this, error: call.site, dontThrow() {} }, args);
  };
  const all = withOverrides(registeredMatchers(), { [call.name]: matcher }, () => expect(value));
  const chosen = call.modifiers.reduce<object>((chain, name) => Reflect.get(chain, name), all);
  return Reflect.get(chosen, call.name)(...call.args);
}

type Thrown = Partial<Error> & { matcherResult?: unknown };

function messageOf(thrown: unknown): string {
  const { message } = Object(thrown) as Thrown;
  return typeof message === 'string' ? message : String(thrown);
}

function withStackOf(source: Thrown, error: Error): Error {
  const frames = String(source.stack).match(/^ +at .*/gm) ?? [];
  error.stack = [`Error: ${error.message}`, ...frames].join('\n');
  return error;
}

/** The same failure, with a cause that says where it was thrown but doesn't repeat it. */
export function withOrigin(thrown: unknown): unknown {
  const original = Object(thrown) as Thrown;
  if (!original.stack) return thrown;
  const origin = Object.assign(new Error('It was thrown here.'), causeOf(original));
  return new Error(messageOf(thrown), { cause: withStackOf(original, origin) });
}

function causeOf({ cause }: Thrown): ErrorOptions {
  return cause === undefined ? {} : { cause };
}

/** What was thrown, as an error at the assertion's own line, after the user's message. */
export function failureAt(site: Error, thrown: unknown, message?: string): Error {
  // A crash, unlike a failed assertion, is hard to find without its own stack.
  const crashed = (Object(thrown) as Thrown).name !== 'Error';
  const original = Object(crashed ? withOrigin(thrown) : thrown) as Thrown;
  const text = message ? `${message}: ${messageOf(thrown)}` : messageOf(thrown);
  const failure = withStackOf(site, new Error(text, causeOf(original)));
  return Object.assign(failure, { matcherResult: original.matcherResult });
}

const UNAWAITED = {
  unstarted: 'was not awaited, so it never ran. Put await before it.',
  unfinished: 'had not finished when its test ended. Await it, and each function that it is in.',
};

/** The failure of a test that ends before this assertion does. */
export function unawaited(method: string, call: MatcherCall, state: keyof typeof UNAWAITED): Error {
  const written = `expect.${method}(…).${[...call.modifiers, call.name].join('.')}()`;
  return failureAt(call.site, usageError(`${written} ${UNAWAITED[state]}`));
}
