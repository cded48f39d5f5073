import type { DomainSnapshotAdapter } from '../core/serializer/domain-adapter';
import { describe, usageError } from '../core/options/errors';
import { lazy } from '../core/loading/lazy';
import { namedAs, type ComposableSnapshots, type SnapshotResult } from './snapshots';

export interface AriaMatchers<R> {
  /** Matches the accessibility tree against an ARIA template in the `.snap` file. */
  toMatchAriaSnapshot(): R;
  /** Matches the accessibility tree against an ARIA template in the test's source. */
  toMatchAriaInlineSnapshot(template?: string): R;
}

type Name = keyof AriaMatchers<void>;
type Matcher = (this: object, received: unknown, template?: string) => SnapshotResult;

const aria = lazy(() => require('../aria/adapter') as typeof import('../aria/adapter'));
const adapterFor = (matcher: Name): DomainSnapshotAdapter => aria().ariaAdapter(matcher);

export function ariaMatchers(
  snapshots: Pick<ComposableSnapshots, 'toMatchDomainSnapshot' | 'toMatchDomainInlineSnapshot'>,
): Record<Name, Matcher> {
  return {
    toMatchAriaSnapshot(received, template) {
      // Playwright's matcher of this name takes a template, and ignoring one would check nothing.
      if (template !== undefined) {
        throw usageError(
          `toMatchAriaSnapshot() takes no arguments, but got ${describe(template)}. Pass a template to toMatchAriaInlineSnapshot().`,
        );
      }
      const adapter = adapterFor('toMatchAriaSnapshot');
      const result = snapshots.toMatchDomainSnapshot.call(this, adapter, received);
      return namedAs('toMatchAriaSnapshot', result);
    },
    toMatchAriaInlineSnapshot(received, template) {
      const adapter = adapterFor('toMatchAriaInlineSnapshot');
      const result = snapshots.toMatchDomainInlineSnapshot.call(this, adapter, received, template);
      return namedAs('toMatchAriaInlineSnapshot', result);
    },
  };
}
