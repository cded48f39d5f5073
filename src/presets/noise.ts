import type { Serializer } from '../core/serializer';
import { maskClassNames } from '../markup/mask-class-names';
import { maskGeneratedIds } from '../markup/mask-generated-ids';
import { maskTestIds } from '../markup/mask-test-ids';
import { removeFrameworkAttributes } from '../markup/remove-framework-attributes';
import { maskDates } from '../values/mask-dates';
import { maskPaths } from '../values/mask-paths';
import { maskUuids } from '../values/mask-uuids';
import { normalizeWhitespace } from '../values/normalize-whitespace';
import { stripAnsi } from '../values/strip-ansi';

export interface NoiseKind {
  /** What the doctor calls it. */
  label: string;
  /** The name under which `create` is exported. */
  factory: string;
  create(): Serializer;
  /** It depends on the machine or the build, so it can be noise though two runs agree on it. */
  mayBeSteady: boolean;
  inStable: boolean;
}

function kind(
  label: string,
  factory: Record<string, () => Serializer>,
  traits: Partial<NoiseKind>,
): NoiseKind {
  const [name, create] = Object.entries(factory)[0]!;
  return { label, factory: name, create, mayBeSteady: false, inStable: false, ...traits };
}

/** Every mask that needs no argument. `stable()` and the doctor both work from this list. */
export const NOISE_KINDS: readonly NoiseKind[] = [
  kind('UUIDs', { maskUuids }, { inStable: true }),
  kind('timestamps', { maskDates }, { inStable: true }),
  kind('paths', { maskPaths }, { inStable: true, mayBeSteady: true }),
  kind('terminal colours', { stripAnsi }, { inStable: true, mayBeSteady: true }),
  kind('generated ids', { maskGeneratedIds }, { inStable: true, mayBeSteady: true }),
  kind('class hashes', { maskClassNames }, { inStable: true, mayBeSteady: true }),
  kind(
    'framework attributes',
    { removeFrameworkAttributes },
    { inStable: true, mayBeSteady: true },
  ),
  kind('white space', { normalizeWhitespace }, { mayBeSteady: true }),
  kind('test ids', { maskTestIds }, {}),
];
