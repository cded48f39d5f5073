import { lazy } from '../core/loading/lazy';
import type { DomainSnapshotAdapter } from '../core/serializer/domain-adapter';
import { checkNoArguments } from '../core/options/checks';
import type { Pairs, Template } from './key-value';
import { namedAs, type ComposableSnapshots, type SnapshotResult } from './snapshots';

const part = lazy(() => require('./key-value') as typeof import('./key-value'));

/**
 * Stores an object or a Map as lines of `key=value`. Edit a value into `/regex/` to accept all
 * that it matches: `score=/^\d+$/`.
 */
export const keyValueAdapter: DomainSnapshotAdapter<Pairs, Template> = {
  name: 'key-value',
  capture: (received) => part().capture(received),
  render: (pairs) => part().render(pairs),
  parseExpected: (text) => part().parseExpected(text),
  match: (pairs, template) => part().match(pairs, template),
};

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
      const result = snapshots.toMatchDomainSnapshot.call(this, keyValueAdapter, received);
      return namedAs('toMatchKeyValueSnapshot', result);
    },
    toMatchKeyValueInlineSnapshot(received, inline) {
      const result = snapshots.toMatchDomainInlineSnapshot.call(
        this,
        keyValueAdapter,
        received,
        inline,
      );
      return namedAs('toMatchKeyValueInlineSnapshot', result);
    },
  };
}
