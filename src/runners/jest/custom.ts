import { expect } from '@jest/globals';
import { keyValueMatchers, type KeyValueMatchers } from '../../matchers/key-value-matchers';
import type { ComposableSnapshots } from '../../matchers/snapshots';
import { poll, type PollOptions } from './poll';
import { toBeTypeOf, toSatisfy, unreachable, type TypeName } from './small-assertions';
import {
  toMatchDomainInlineSnapshot,
  toMatchDomainSnapshot,
  toMatchInlineSnapshot,
  toMatchSnapshot,
} from './snapshots';
import { soft } from './soft';
import { registeredMatchers } from './stored-snapshot';

export type { DomainMatchResult, DomainSnapshotAdapter } from '../../core/domain';
export { keyValueAdapter } from '../../matchers/key-value';
export type { SnapshotResult } from '../../matchers/snapshots';
export * from './snapshots';

/** Snapshot matchers to build your own from. Call each with your matcher's `this`. */
export const Snapshots = {
  toMatchSnapshot,
  toMatchInlineSnapshot,
  toMatchDomainSnapshot,
  toMatchDomainInlineSnapshot,
} as ComposableSnapshots;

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

/** The snapshot matchers of @jest/globals, whose types a project may not have for us to import. */
type SnapshotMatchersOf<Chain> = Pick<Chain, Extract<keyof Chain, NativeSnapshotMatcher>>;
type NativeSnapshotMatcher = `to${'Match' | 'ThrowErrorMatching'}${'' | 'Inline'}Snapshot`;
type Now<Expect> = Expect extends (value: never) => infer Chain ? SnapshotMatchersOf<Chain> : never;
type Later<Expect> = Expect extends (value: never) => { resolves: infer Chain }
  ? SnapshotMatchersOf<Chain>
  : never;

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
    interface Expect {
      /** Like `expect`, but the test goes on after a failure, and fails at its end. */
      soft<T>(value: T, message?: string): Soft<Matchers<void, T>, Matchers<Promise<void>, T>>;
      /** Calls `fn` until the matcher passes or the time is up. It must be awaited. */
      poll<T>(fn: () => T, options?: PollOptions): WithNot<Matchers<Promise<void>, Awaited<T>>>;
      /** Fails the test: this line should never run. */
      unreachable(message?: string): never;
      toBeTypeOf(type: TypeName): unknown;
      toSatisfy<Value>(predicate: (value: Value) => unknown, message?: string): unknown;
    }
  }
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends KeyValueMatchers<R> {
    /** Checks the result of `typeof`. */
    toBeTypeOf(type: TypeName): R;
    /** Checks that `predicate` returns a truthy value. `message` says what it stands for. */
    toSatisfy<Value = Awaited<T>>(predicate: (value: Value) => unknown, message?: string): R;
  }
  interface AsymmetricMatchers {
    toBeTypeOf(type: TypeName): unknown;
    toSatisfy<Value>(predicate: (value: Value) => unknown, message?: string): unknown;
  }
  interface BaseExpect {
    /** Like `expect`, but the test goes on after a failure, and fails at its end. */
    soft<T>(
      value: T,
      message?: string,
    ): Soft<Matchers<void, T> & Now<this>, Matchers<Promise<void>, T> & Later<this>>;
    /** Calls `fn` until the matcher passes or the time is up. It must be awaited. */
    poll<T>(
      fn: () => T,
      options?: PollOptions,
    ): WithNot<Matchers<Promise<void>, Awaited<T>> & Later<this>>;
    /** Fails the test: this line should never run. */
    unreachable(message?: string): never;
  }
}
