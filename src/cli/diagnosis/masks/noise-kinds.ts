import type { Serializer } from '../../../core/serializer/serializer';
import { maskClassNames } from '../../../markup/mask-class-names';
import { maskGeneratedIds } from '../../../markup/mask-generated-ids';
import { maskTestIds } from '../../../markup/mask-test-ids';
import { removeFrameworkAttributes } from '../../../markup/remove-framework-attributes';
import { maskDates } from '../../../text/mask-dates';
import { maskPaths } from '../../../text/mask-paths';
import { maskUuids } from '../../../text/mask-uuids';
import { normalizeWhitespace } from '../../../text/normalize-whitespace';
import { stripAnsi } from '../../../text/strip-ansi';

export interface NoiseKind {
  /** What the doctor calls it. */
  label: string;
  /** The name under which `create` is exported. */
  factory: string;
  create(): Serializer;
  /** It depends on the machine or the build, so it can be noise though two runs agree on it. */
  mayBeSteady: boolean;
}

function kind(
  label: string,
  factory: Record<string, () => Serializer>,
  traits: Partial<NoiseKind>,
): NoiseKind {
  const [name, create] = Object.entries(factory)[0]!;
  return { label, factory: name, create, mayBeSteady: false, ...traits };
}

export const codeOf = ({ factory }: NoiseKind): string => `${factory}()`;

/** Every mask that needs no argument. */
export const NOISE_KINDS: readonly NoiseKind[] = [
  kind('UUIDs', { maskUuids }, {}),
  kind('timestamps', { maskDates }, {}),
  kind('paths', { maskPaths }, { mayBeSteady: true }),
  kind('terminal colours', { stripAnsi }, { mayBeSteady: true }),
  kind('generated ids', { maskGeneratedIds }, { mayBeSteady: true }),
  kind('class hashes', { maskClassNames }, { mayBeSteady: true }),
  kind('framework attributes', { removeFrameworkAttributes }, { mayBeSteady: true }),
  kind('white space', { normalizeWhitespace }, { mayBeSteady: true }),
  kind('test ids', { maskTestIds }, {}),
];
