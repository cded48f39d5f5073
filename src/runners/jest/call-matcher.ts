import { expect } from '@jest/globals';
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

/** What was thrown, as an error at the assertion's own line, after the user's message. */
export function failureAt(site: Error, thrown: unknown, message?: string): Error {
  const original = Object(thrown) as Partial<Error> & { matcherResult?: unknown };
  const text = typeof original.message === 'string' ? original.message : String(thrown);
  // A crash, unlike a failed assertion, is hard to find without its own stack.
  const crashed = original.stack !== undefined && original.name !== 'Error';
  const failure = new Error(
    message ? `${message}: ${text}` : text,
    crashed ? { cause: thrown } : {},
  );
  failure.stack = `Error: ${failure.message}${site.stack?.replace(/^.*/, '')}`;
  return Object.assign(failure, { matcherResult: original.matcherResult });
}
