import { aString, checkArgument } from '../../core/options/checks';
import { callMatcher, failureAt, matcherChain, unawaited } from './call-matcher';
import { LateFailures } from './late-failure';

export function soft(value: unknown, message?: string): never {
  if (message !== undefined) checkArgument('expect.soft', 'message', message, aString);
  const failures = LateFailures.ofRunningTest('expect.soft');

  return matcherChain((call) => {
    const report = (thrown: unknown): void => {
      const failure = failureAt(call.site, thrown, message);
      // Jest takes only a throw as the failure that `test.failing` expects.
      if (failures.expected && !failures.hasEnded) throw failure;
      failures.add(failure);
    };
    let result: Promise<void> | undefined;
    try {
      result = callMatcher(call, value, call.matcher) as typeof result;
    } catch (thrown) {
      report(thrown);
      return call.modifiers.some((name) => name !== 'not') ? Promise.resolve() : undefined;
    }
    if (!result) return undefined;

    const unfinished = unawaited('soft', call, 'unfinished');
    failures.add(unfinished);
    return result.then(undefined, report).finally(() => failures.withdraw(unfinished));
  });
}
