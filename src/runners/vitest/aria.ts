import { chai, expect } from 'vitest';
import { ariaMatchers } from '../../matchers/aria-matchers';
import { toMatchDomainInlineSnapshot, toMatchDomainSnapshot } from './snapshots';

const matchers = ariaMatchers({ toMatchDomainSnapshot, toMatchDomainInlineSnapshot });

// In browser mode Vitest has matchers of these names, and they stay in place.
for (const [name, matcher] of Object.entries(matchers)) {
  if (!(name in chai.Assertion.prototype)) expect.extend({ [name]: matcher });
}

declare module 'vitest' {
  // The type parameters differ between versions, so the result is read off a built-in matcher.
  interface Assertion {
    /** Matches the accessibility tree against an ARIA template in the `.snap` file. */
    toMatchAriaSnapshot(): ReturnType<this['toBeNull']>;
    /** Matches the accessibility tree against an ARIA template in the test's source. */
    toMatchAriaInlineSnapshot(template?: string): ReturnType<this['toBeNull']>;
  }
}

// The bundler would take a file without an export for CommonJS, and leave it out.
export {};
