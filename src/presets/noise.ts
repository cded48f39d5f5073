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

const kind = (
  label: string,
  factory: Record<string, () => Serializer>,
  { mayBeSteady = true, inStable = true } = {},
): NoiseKind => {
  const [name, create] = Object.entries(factory)[0]!;
  return { label, factory: name, create, mayBeSteady, inStable };
};

/** Every mask that needs no argument. `stable()` and the doctor both work from this list. */
export const NOISE_KINDS: readonly NoiseKind[] = [
  kind('UUIDs', { maskUuids }, { mayBeSteady: false }),
  kind('timestamps', { maskDates }, { mayBeSteady: false }),
  kind('paths', { maskPaths }),
  kind('terminal colours', { stripAnsi }),
  kind('generated ids', { maskGeneratedIds }),
  kind('class hashes', { maskClassNames }),
  kind('framework attributes', { removeFrameworkAttributes }),
  kind('white space', { normalizeWhitespace }, { inStable: false }),
  kind('test ids', { maskTestIds }, { mayBeSteady: false, inStable: false }),
];
