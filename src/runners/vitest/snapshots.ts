import type { DomainSnapshotAdapter } from '../../core/serializer/domain-adapter';
import { usageError } from '../../core/options/errors';
import { aString, checkArgument } from '../../core/options/checks';
import { callSite } from '../../matchers/call-site';
import { captureDomain, type Capture } from '../../matchers/domain';
import { withOverrides } from '../../matchers/overrides';
import {
  checkContext,
  type ComposableSnapshots,
  type SnapshotResult,
} from '../../matchers/snapshots';
import { matchCapture } from './match-capture';
import { matchRawFile } from './raw-file';
import {
  composableMatchers,
  flagsOf,
  pollsItself,
  print,
  stateOf,
  type MatcherContext,
} from './stored-snapshot';

type Name = keyof ComposableSnapshots;
type NativeMatcher = (this: MatcherContext, ...args: unknown[]) => SnapshotResult;

const MATCHER_FRAME = '__VITEST_EXTEND_ASSERTION__';
const native = composableMatchers<Record<Name, NativeMatcher>>();

/** Lets Vitest go through its steps, when the comparing is done elsewhere. */
const IDLE_ADAPTER: DomainSnapshotAdapter = {
  name: 'snapsmith',
  capture: () => undefined,
  render: () => '',
  parseExpected: () => undefined,
  match: () => ({ pass: false }),
};

function contextFor(caller: string, self: object): MatcherContext {
  const context = checkContext<MatcherContext>(caller, self);
  if (native?.toMatchDomainSnapshot) return context;
  throw usageError(
    `${caller}(), and each matcher built on it, needs Vitest 4.1.4 or later. Upgrade Vitest.`,
  );
}

function siteOf(caller: string, context: MatcherContext): Error {
  return flagsOf(context).error ?? context.error ?? callSite(caller, MATCHER_FRAME);
}

function callNative(name: Name, context: MatcherContext, args: unknown[]): SnapshotResult {
  const flags = name.includes('Inline') ? { error: siteOf(name, context) } : {};
  return withOverrides(flagsOf(context), flags, () => native![name].apply(context, args));
}

function matchValue(name: Name, self: object, args: unknown[]): SnapshotResult {
  const context = contextFor(name, self);
  if (!context.poll) return callNative(name, context, args);
  const captureOf = (received: unknown): Capture => {
    const printed = print(stateOf(context), received);
    return {
      printed,
      compareWith: (stored) => ({
        pass: stored?.trim() === printed.trim(),
        actual: printed,
        expected: stored?.trim(),
      }),
    };
  };
  return matchCapture(context, captureOf, () => callNative(name, context, args));
}

function matchDomain(
  name: Name,
  self: object,
  [adapter, received, inline]: [DomainSnapshotAdapter, unknown, string?],
): SnapshotResult {
  const context = contextFor(name, self);
  if (inline !== undefined) checkArgument(name, 'inline', inline, aString);
  if (pollsItself(context)) return callNative(name, context, [adapter, received, inline]);
  const capture = captureDomain(name, adapter, received);
  return matchCapture(
    context,
    () => capture,
    () => callNative(name, context, [IDLE_ADAPTER, received, inline]),
  );
}

/** Call with `this` before the first `await` of an async matcher that takes an inline snapshot. */
export function captureCallSite(context: object): void {
  const matcher = contextFor('captureCallSite', context);
  matcher.error = siteOf('captureCallSite', matcher);
}

export const toMatchSnapshot: ComposableSnapshots['toMatchSnapshot'] = function (...args) {
  return matchValue('toMatchSnapshot', this, args);
};

export const toMatchInlineSnapshot: ComposableSnapshots['toMatchInlineSnapshot'] = function (
  ...args
) {
  return matchValue('toMatchInlineSnapshot', this, args);
};

export const toMatchFileSnapshot: ComposableSnapshots['toMatchFileSnapshot'] = function (
  received,
  path,
) {
  const context = contextFor('toMatchFileSnapshot', this);
  return matchRawFile(context, received, path, (text) =>
    callNative('toMatchSnapshot', context, [text]),
  );
};

export const toMatchDomainSnapshot: ComposableSnapshots['toMatchDomainSnapshot'] = function (
  adapter,
  received,
) {
  return matchDomain('toMatchDomainSnapshot', this, [adapter, received]);
};

export const toMatchDomainInlineSnapshot: ComposableSnapshots['toMatchDomainInlineSnapshot'] =
  function (...args) {
    return matchDomain('toMatchDomainInlineSnapshot', this, args);
  };
