// `withRules` comes from the main entry and needs no set-up, so it finds the runner by itself.
import { jestGlobals } from '../../core/loading/node';
import { openIfText } from '../../core/rules/scope';
import type { Serializer } from '../../core/serializer/serializer';
import { wrapperSerializer } from '../../core/serializer/to-serializer';

interface Expect {
  addSnapshotSerializer?(serializer: Serializer): void;
}

interface Chai {
  Assertion: { prototype: { toMatchFileSnapshot(...args: unknown[]): unknown } };
  util: { flag(assertion: object, name: string, value?: unknown): unknown };
}

interface Globals {
  expect?: Expect;
  __vitest_index__?: { expect: Expect; chai: Chai };
}

const JEST_MATCHERS = Symbol.for('$$jest-matchers-object');
const VITEST_EXPECT = Symbol.for('expect-global');

const registered = new WeakSet<Expect>();

function runnersExpect(): Expect | undefined {
  const { expect } = globalThis as Globals;
  if (expect?.addSnapshotSerializer) return expect;
  if (VITEST_EXPECT in globalThis) return globalThis[VITEST_EXPECT as never];
  // Jest with `injectGlobals: false`.
  if (JEST_MATCHERS in globalThis) return (jestGlobals() as Globals).expect;
  return undefined;
}

/** Adds, once, a serializer that claims nothing but wrappers and what holds them. */
export function registerWrappers(): void {
  const expect = runnersExpect();
  if (!expect || registered.has(expect)) return;
  registered.add(expect);
  expect.addSnapshotSerializer?.(wrapperSerializer());
  const chai = (globalThis as Globals).__vitest_index__?.chai;
  if (chai) keepFileTextsRaw(chai);
}

/** Vitest's own `toMatchFileSnapshot` would take a wrapped string for an object, and quote it. */
function keepFileTextsRaw({ Assertion: { prototype }, util: { flag } }: Chai): void {
  const native = prototype.toMatchFileSnapshot;
  prototype.toMatchFileSnapshot = function (...args) {
    flag(this, 'object', openIfText(flag(this, 'object')));
    return native.apply(this, args);
  };
}
