import { expect } from '@jest/globals';
import { keyValueMatchers, type KeyValueMatchers } from '../../matchers/key-value-matchers';
import { composable, type ComposableSnapshots } from '../../matchers/snapshots';
import { poll, type PollOptions } from './poll';
import { toBeTypeOf, toSatisfy, unreachable, type TypeName } from './small-assertions';
import * as snapshots from './snapshots';
import { soft } from './soft';
import { registeredMatchers } from './stored-snapshot';

export type {
  DomainMatchResult,
  DomainSnapshotAdapter,
} from '../../core/serializer/domain-adapter';
export { keyValueAdapter } from '../../matchers/key-value-matchers';
export type { SnapshotResult } from '../../matchers/snapshots';
export type { PollOptions } from './poll';
export * from './snapshots';

/** Snapshot matchers to build your own from. Call each with your matcher's `this`. */
export const Snapshots: ComposableSnapshots = composable(snapshots);

expect.extend(keyValueMatchers(Snapshots));

// Other libraries use these names too, and theirs stay in place.
for (const [name, matcher] of Object.entries({ toBeTypeOf, toSatisfy })) {
  if (!registeredMatchers()[name]) expect.extend({ [name]: matcher });
}
for (const [name, method] of Object.entries({ soft, poll, unreachable })) {
  if (!(name in expect)) Object.assign(expect, { [name]: method });
}

type WithNot<Matchers> = Matchers & { not: Matchers };

type Soft<Now, Later> = WithNot<Now> & { resolves: WithNot<Later>; rejects: WithNot<Later> };

interface SmallAsymmetricMatchers {
  toBeTypeOf(type: TypeName): unknown;
  toSatisfy<Value>(predicate: (value: Value) => unknown, message?: string): unknown;
}

/** In @jest/globals these come from jest-snapshot, which a project's types may not reach. */
interface JestSnapshots<R> {
  toMatchSnapshot(hint?: string): R;
  toMatchSnapshot(properties: object, hint?: string): R;
  toMatchInlineSnapshot(inline?: string): R;
  toMatchInlineSnapshot(properties: object, inline?: string): R;
  toThrowErrorMatchingSnapshot(hint?: string): R;
  toThrowErrorMatchingInlineSnapshot(inline?: string): R;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type --
   The declarations have to repeat those that they extend. */
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends KeyValueMatchers<R> {
      /** Checks the result of `typeof`. */
      toBeTypeOf(type: TypeName): R;
      /** Checks that `predicate` returns a truthy value. `message` says what it stands for. */
      toSatisfy<Value = Awaited<T>>(predicate: (value: Value) => unknown, message?: string): R;
    }
    interface Expect extends SmallAsymmetricMatchers {
      /** Like `expect`, but the test goes on after a failure, and fails at its end. */
      soft<T>(value: T, message?: string): Soft<Matchers<void, T>, Matchers<Promise<void>, T>>;
      /** Calls `fn` until the matcher passes or the time is up. It must be awaited. */
      poll<T>(fn: () => T, options?: PollOptions): WithNot<Matchers<Promise<void>, Awaited<T>>>;
      /** Fails the test: this line should never run. */
      unreachable(message?: string): never;
    }
    interface InverseAsymmetricMatchers extends SmallAsymmetricMatchers {}
  }
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends KeyValueMatchers<R> {
    /** Checks the result of `typeof`. */
    toBeTypeOf(type: TypeName): R;
    /** Checks that `predicate` returns a truthy value. `message` says what it stands for. */
    toSatisfy<Value = Awaited<T>>(predicate: (value: Value) => unknown, message?: string): R;
  }
  interface AsymmetricMatchers extends SmallAsymmetricMatchers {}
  interface BaseExpect {
    /** Like `expect`, but the test goes on after a failure, and fails at its end. */
    soft<T>(
      value: T,
      message?: string,
    ): Soft<
      Matchers<void, T> & JestSnapshots<void>,
      Matchers<Promise<void>, T> & JestSnapshots<Promise<void>>
    >;
    /** Calls `fn` until the matcher passes or the time is up. It must be awaited. */
    poll<T>(
      fn: () => T,
      options?: PollOptions,
    ): WithNot<Matchers<Promise<void>, Awaited<T>> & JestSnapshots<Promise<void>>>;
    /** Fails the test: this line should never run. */
    unreachable(message?: string): never;
  }
}
