import { aString, checkArgument } from '../../core/options';
import { callMatcher, failureAt, matcherChain } from './call-matcher';
import { failAtEnd, runningTest } from './late-failure';

export function soft(value: unknown, message?: string): never {
  if (message !== undefined) checkArgument('expect.soft', 'message', message, aString);
  const test = runningTest('expect.soft');

  return matcherChain((call) => {
    const report = (thrown: unknown): void => {
      const failure = failureAt(call.site, thrown, message);
      // Jest takes only a throw as the failure that `test.failing` expects.
      if (test.failing) throw failure;
      failAtEnd(test, failure);
    };
    let result: unknown;
    try {
      result = callMatcher(call, value, call.matcher);
    } catch (thrown) {
      report(thrown);
      return call.modifiers.some((name) => name !== 'not') ? Promise.resolve() : undefined;
    }
    return (result as Promise<void> | undefined)?.then(undefined, report);
  });
}
