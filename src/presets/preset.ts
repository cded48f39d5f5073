import { aBoolean, either, type Expectation } from '../core/options/checks';
import { rowsOf, type Dated, type Edition, type EditionOption } from '../core/options/edition';
import { usageError } from '../core/options/errors';
import { tagOf } from '../core/inspect/kinds';
import { combine } from '../core/serializer/combine';
import type { Serializer } from '../core/serializer/serializer';

/** A part of a preset: `false` leaves it out, and an object goes to its factory. */
export type PartOption<Options = EditionOption> = boolean | Options;

export interface PresetPart<Key extends string = string> extends Dated {
  key: Key;
  /** The factory checks the options. */
  create(options: never): Serializer;
  /** What the preset gives the factory, unless the user gives something else. */
  defaults?: object;
}

const aPartOption = either(aBoolean, {
  wants: "its factory's options",
  accepts: (value) => tagOf(value) === '[object Object]',
});

/** For `checkOptions`: the key of each part. */
export function partOptions(parts: readonly PresetPart[]): Record<string, Expectation> {
  return Object.fromEntries(parts.map(({ key }) => [key, aPartOption]));
}

/** One serializer from the parts that `options` leaves on. */
export function preset<Key extends string>(
  caller: string,
  parts: readonly PresetPart<Key>[],
  options: { [key in Key]?: boolean | object },
  edition: Edition,
): Serializer {
  const tooNew = parts.find(({ key, since }) => since > edition && options[key]);
  if (tooNew) {
    throw usageError(
      `${caller}() has no part "${tooNew.key}" in edition ${edition}. Add edition: ${tooNew.since}.`,
    );
  }
  const chosen = rowsOf(parts, edition).filter(({ key }) => options[key] !== false);
  return combine(
    ...chosen.map(({ key, create, defaults }) => {
      const given = Object.entries(options[key] ?? {}).filter(([, value]) => value !== undefined);
      const all = { edition, ...defaults, ...Object.fromEntries(given) };
      return create(all as never);
    }),
  );
}
