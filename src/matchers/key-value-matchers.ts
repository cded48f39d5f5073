import { checkNoArguments } from '../core/options';
import { keyValueAdapter } from './key-value';
import type { ComposableSnapshots, SnapshotResult } from './snapshots';

export interface KeyValueMatchers<R> {
  /** Matches lines of `key=value` in the `.snap` file. A stored value may be a `/regex/`. */
  toMatchKeyValueSnapshot(): R;
  /** Matches lines of `key=value` in the test's source. A stored value may be a `/regex/`. */
  toMatchKeyValueInlineSnapshot(inline?: string): R;
}

type Matcher = (this: object, received: unknown, inline?: string) => SnapshotResult;

export function keyValueMatchers(
  snapshots: ComposableSnapshots,
): Record<keyof KeyValueMatchers<void>, Matcher> {
  return {
    toMatchKeyValueSnapshot(received, ...rest) {
      checkNoArguments('toMatchKeyValueSnapshot', rest);
      return snapshots.toMatchDomainSnapshot.call(this, keyValueAdapter, received);
    },
    toMatchKeyValueInlineSnapshot(received, inline) {
      return snapshots.toMatchDomainInlineSnapshot.call(this, keyValueAdapter, received, inline);
    },
  };
}
