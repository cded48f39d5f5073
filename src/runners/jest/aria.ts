import { expect } from '@jest/globals';
import { ariaMatchers, type AriaMatchers } from '../../matchers/aria-matchers';
import { toMatchDomainInlineSnapshot, toMatchDomainSnapshot } from './snapshots';

expect.extend(ariaMatchers({ toMatchDomainSnapshot, toMatchDomainInlineSnapshot }));

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type,
   @typescript-eslint/no-unused-vars -- The declarations have to repeat those that they extend. */
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends AriaMatchers<R> {}
  }
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends AriaMatchers<R> {}
}

// The bundler would take a file without an export for CommonJS, and leave it out.
export {};
