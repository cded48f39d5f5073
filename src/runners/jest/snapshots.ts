import type { DomainSnapshotAdapter } from '../../core/serializer/domain-adapter';
import { aString, checkArgument } from '../../core/options/checks';
import { callSite } from '../../matchers/call-site';
import { captureDomain } from '../../matchers/domain';
import {
  checkContext,
  withReason,
  type ComposableSnapshots,
  type SnapshotResult,
} from '../../matchers/snapshots';
import { toMatchFileSnapshot as matchFile } from './file-snapshot';
import { currentTest } from './internals';
import { matchCapture } from './polled-context';
import { intercepted, registeredMatchers, type MatcherContext } from './stored-snapshot';

type NativeName = 'toMatchSnapshot' | 'toMatchInlineSnapshot';
type Matchers = ReturnType<typeof registeredMatchers>;

const MATCHER_FRAME = '__EXTERNAL_MATCHER_TRAP__';
const NATIVE = Symbol.for('snapsmith.nativeMatchers');

// Taken when the first copy loads: a user may then replace them with matchers built on ours.
const native = ((globalThis as { [NATIVE]?: Matchers })[NATIVE] ??= { ...registeredMatchers() });

function callNative(name: NativeName, context: MatcherContext, args: unknown[]): SnapshotResult {
  const test = currentTest(context);
  // Jest would book a suppressed failure on another test, or not take it as the expected one.
  const self = test?.concurrent || test?.failing ? { ...context, dontThrow() {} } : context;
  // Jest tells its signatures apart by the number of arguments.
  const [received, ...rest] = args;
  const given = rest.filter((argument) => argument !== undefined);
  return native[name]!.call(self, received, ...given) as SnapshotResult;
}

function located(caller: string, self: object): MatcherContext {
  const context = checkContext<MatcherContext>(caller, self);
  return { ...context, error: context.error ?? callSite(caller, MATCHER_FRAME) };
}

function matchDomain(
  caller: string,
  name: NativeName,
  context: MatcherContext,
  [adapter, received, inline]: [DomainSnapshotAdapter, unknown, string?],
): SnapshotResult {
  const capture = captureDomain(caller, adapter, received);
  let reason: string | undefined;
  const snapshotState = intercepted(context, {
    match(request) {
      const answer = matchCapture(context, request, capture);
      reason = answer.reason;
      return answer;
    },
  });
  const result = callNative(name, { ...context, snapshotState }, [capture.printed, inline]);
  return withReason(result, reason);
}

/** Call with `this` before the first `await` of an async matcher that takes an inline snapshot. */
export function captureCallSite(context: object): void {
  const matcher = checkContext<MatcherContext>('captureCallSite', context);
  matcher.error ??= callSite('captureCallSite', MATCHER_FRAME);
}

export const toMatchSnapshot: ComposableSnapshots['toMatchSnapshot'] = function (...args) {
  return callNative('toMatchSnapshot', checkContext('toMatchSnapshot', this), args);
};

export const toMatchInlineSnapshot: ComposableSnapshots['toMatchInlineSnapshot'] = function (
  ...args
) {
  return callNative('toMatchInlineSnapshot', located('toMatchInlineSnapshot', this), args);
};

export const toMatchFileSnapshot: ComposableSnapshots['toMatchFileSnapshot'] = function (
  received,
  path,
) {
  return matchFile.call(checkContext('toMatchFileSnapshot', this), received, path);
};

export const toMatchDomainSnapshot: ComposableSnapshots['toMatchDomainSnapshot'] = function (
  adapter,
  received,
) {
  const caller = 'toMatchDomainSnapshot';
  return matchDomain(caller, 'toMatchSnapshot', checkContext(caller, this), [adapter, received]);
};

export const toMatchDomainInlineSnapshot: ComposableSnapshots['toMatchDomainInlineSnapshot'] =
  function (adapter, received, inline) {
    const caller = 'toMatchDomainInlineSnapshot';
    const context = located(caller, this);
    if (inline !== undefined) checkArgument(caller, 'inline', inline, aString);
    return matchDomain(caller, 'toMatchInlineSnapshot', context, [adapter, received, inline]);
  };
