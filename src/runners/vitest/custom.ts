import { expect } from 'vitest';
import { keyValueMatchers } from '../../matchers/key-value-matchers';
import { composable, type ComposableSnapshots } from '../../matchers/snapshots';
import { watchPolls } from './poll';
import * as snapshots from './snapshots';

export type {
  DomainMatchResult,
  DomainSnapshotAdapter,
} from '../../core/serializer/domain-adapter';
export { keyValueAdapter } from '../../matchers/key-value-matchers';
export type { SnapshotResult } from '../../matchers/snapshots';
export * from './snapshots';

/** Snapshot matchers to build your own from. Call each with your matcher's `this`. */
export const Snapshots: ComposableSnapshots = composable(snapshots);

expect.extend(keyValueMatchers(Snapshots));
watchPolls();

declare module 'vitest' {
  // The type parameters differ between versions, so the result is read off a built-in matcher.
  interface Assertion {
    /** Matches lines of `key=value` in the `.snap` file. A stored value may be a `/regex/`. */
    toMatchKeyValueSnapshot(): ReturnType<this['toBeNull']>;
    /** Matches lines of `key=value` in the test's source. A stored value may be a `/regex/`. */
    toMatchKeyValueInlineSnapshot(inline?: string): ReturnType<this['toBeNull']>;
  }
}
