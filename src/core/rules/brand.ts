import type { Plugin } from 'pretty-format';
import type { Rule } from './rule';

// On the two functions rather than on the object, so that it survives being exported from a module.
const PARTS = Symbol.for('snapsmith.parts.v1');

/** What one of our serializers is made of. `combine()` can bring in other people's. */
export type Part = Rule | Plugin;

export function brand<Fn extends object>(fn: Fn, parts: readonly Part[]): Fn {
  return Object.assign(fn, { [PARTS]: parts });
}

/** The parts of one of our serializers. One whose `test` was swapped is someone else's. */
export function partsOf(serializer: unknown): readonly Part[] | undefined {
  type Branded = { [PARTS]?: readonly Part[] } | undefined;
  const { test, serialize } = (serializer ?? {}) as { test?: Branded; serialize?: Branded };
  return test?.[PARTS] === serialize?.[PARTS] ? test?.[PARTS] : undefined;
}

export function isOtherPlugin(part: Part): part is Plugin {
  return 'test' in part;
}

export function rulesAmong(parts: readonly Part[]): Rule[] {
  return parts.filter((part): part is Rule => !isOtherPlugin(part));
}

export function partsAmong(plugins: readonly Plugin[]): Part[] {
  return [...new Set(plugins.flatMap((plugin) => partsOf(plugin) ?? [plugin]))];
}
