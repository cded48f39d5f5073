import { checkOptions } from '../core/options/checks';
import { anEdition, type Edition } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { maskDates, type MaskDatesOptions } from '../text/mask-dates';
import { maskDurations } from '../text/mask-durations';
import { maskPaths, type MaskPathsOptions } from '../text/mask-paths';
import { maskPorts } from '../text/mask-ports';
import { maskSizes } from '../text/mask-sizes';
import { maskStacks } from '../text/mask-stacks';
import { normalizeSlashes } from '../text/normalize-slashes';
import { normalizeSymbols } from '../text/normalize-symbols';
import { normalizeWhitespace, type NormalizeWhitespaceOptions } from '../text/normalize-whitespace';
import { stripAnsi } from '../text/strip-ansi';
import { removeOverwritten } from '../text/terminal/remove-overwritten';
import { partOptions, preset, type PartOption, type PresetPart } from './preset';

/** Each part is switched off with `false`, or given its factory's options. */
export interface CommandOutputOptions {
  /** Use 3. The preset came with edition 2, so that is its default. */
  edition?: Exclude<Edition, 1>;
  /** What `\r` and moves of the cursor overwrote. */
  overwritten?: PartOption;
  ansi?: PartOption;
  /** Line ends, and the spaces before them. */
  whitespace?: PartOption<NormalizeWhitespaceOptions>;
  symbols?: PartOption;
  stacks?: PartOption;
  paths?: PartOption<MaskPathsOptions>;
  slashes?: PartOption;
  ports?: PartOption;
  dates?: PartOption<MaskDatesOptions>;
  durations?: PartOption;
  sizes?: PartOption;
}

const PARTS: readonly PresetPart<Exclude<keyof CommandOutputOptions, 'edition'>>[] = [
  { key: 'overwritten', since: 2, create: removeOverwritten },
  { key: 'ansi', since: 2, create: stripAnsi },
  {
    key: 'whitespace',
    since: 2,
    create: normalizeWhitespace,
    defaults: { trailing: true },
  },
  { key: 'symbols', since: 2, create: normalizeSymbols },
  { key: 'stacks', since: 2, create: maskStacks },
  { key: 'paths', since: 2, create: maskPaths },
  { key: 'slashes', since: 2, create: normalizeSlashes },
  { key: 'ports', since: 2, create: maskPorts },
  { key: 'dates', since: 2, create: maskDates },
  { key: 'durations', since: 2, create: maskDurations },
  { key: 'sizes', since: 2, create: maskSizes },
];

/**
 * The masks for what a command prints.
 *
 * ```ts
 * commandOutput({ edition: 3 });
 * // '50%\r\x1b[32m√\x1b[39m dist\\a.js 3.1 kB in 412ms' prints "✓ dist/a.js [SIZE] in [DURATION]"
 * ```
 */
export function commandOutput(options: CommandOutputOptions = {}): Serializer {
  checkOptions('commandOutput', options, {
    edition: { wants: '2 or 3', accepts: (value) => value !== 1 && anEdition.accepts(value) },
    ...partOptions(PARTS),
  });
  return preset('commandOutput', PARTS, options, options.edition ?? 2);
}
