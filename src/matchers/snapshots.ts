import type { DomainSnapshotAdapter } from '../core/serializer/domain-adapter';
import { describe, usageError } from '../core/options/errors';

/** What a matcher returns. Spread it to keep `actual` and `expected`, from which Vitest diffs. */
export interface SnapshotResult {
  pass: boolean;
  message: () => string;
  actual?: unknown;
  expected?: unknown;
}

/** Snapshot matchers to build your own from. Call each with your matcher's `this`. */
export interface ComposableSnapshots {
  toMatchSnapshot(
    this: object,
    received: unknown,
    propertiesOrHint?: object | string,
    hint?: string,
  ): SnapshotResult;
  toMatchInlineSnapshot(
    this: object,
    received: unknown,
    propertiesOrInline?: object | string,
    inline?: string,
  ): SnapshotResult;
  toMatchFileSnapshot(this: object, received: unknown, path: string): SnapshotResult;
  toMatchDomainSnapshot(
    this: object,
    adapter: DomainSnapshotAdapter,
    received: unknown,
  ): SnapshotResult;
  toMatchDomainInlineSnapshot(
    this: object,
    adapter: DomainSnapshotAdapter,
    received: unknown,
    inline?: string,
  ): SnapshotResult;
}

/** The members of `Snapshots`, out of all that a runner's module exports. */
export function composable(runner: ComposableSnapshots): ComposableSnapshots {
  return {
    toMatchSnapshot: runner.toMatchSnapshot,
    toMatchInlineSnapshot: runner.toMatchInlineSnapshot,
    toMatchFileSnapshot: runner.toMatchFileSnapshot,
    toMatchDomainSnapshot: runner.toMatchDomainSnapshot,
    toMatchDomainInlineSnapshot: runner.toMatchDomainInlineSnapshot,
  };
}

/** Throws unless `context` is a matcher's `this`. */
export function checkContext<Context>(caller: string, context: unknown): Context {
  if (typeof (context as { equals?: unknown } | null | undefined)?.equals === 'function') {
    return context as Context;
  }
  const usage = caller === 'captureCallSite' ? '(this)' : '.call(this, …)';
  throw usageError(
    `${caller}() needs the matcher's "this", but got ${describe(context)}. Write ${caller}${usage} in a matcher that is not an arrow function.`,
  );
}

/** Adds what an adapter had to say to the runner's message. */
export function withReason(result: SnapshotResult, reason: string | undefined): SnapshotResult {
  if (result.pass || !reason) return result;
  return { ...result, message: () => `${reason}\n\n${result.message()}` };
}

/** Jest heads a failure with its own matcher's name, where the user has called `name`. */
export function namedAs(name: string, result: SnapshotResult): SnapshotResult {
  const heading = /(?<=^\S*expect\(\S+)toMatch(?:Inline)?Snapshot/m;
  return result.pass
    ? result
    : { ...result, message: () => result.message().replace(heading, name) };
}
