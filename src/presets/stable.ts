import { checkOptions } from '../core/options/checks';
import { anEdition, type Edition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { htmlStrings, type HtmlStringsOptions } from '../html/html-strings';
import { printWrappers } from '../html/print-wrappers';
import { maskClassNames, type MaskClassNamesOptions } from '../markup/mask-class-names';
import { maskGeneratedIds, type MaskGeneratedIdsOptions } from '../markup/mask-generated-ids';
import { printReactElements } from '../markup/print-react-elements';
import {
  removeFrameworkAttributes,
  type RemoveFrameworkAttributesOptions,
} from '../markup/remove-framework-attributes';
import { maskDates, type MaskDatesOptions } from '../text/mask-dates';
import { maskObjectIds, type MaskObjectIdsOptions } from '../text/mask-object-ids';
import { maskPorts } from '../text/mask-ports';
import { maskStacks } from '../text/mask-stacks';
import { maskPaths, type MaskPathsOptions } from '../text/mask-paths';
import { maskUuids, type MaskUuidsOptions } from '../text/mask-uuids';
import { stripAnsi } from '../text/strip-ansi';
import { printWebValues, type PrintWebValuesOptions } from '../values/print-web-values';
import { partOptions, preset, type PartOption, type PresetPart } from './preset';

/** Each part is switched off with `false`, or given its factory's options. */
export interface StableOptions extends EditionOption {
  uuids?: PartOption<MaskUuidsOptions>;
  dates?: PartOption<MaskDatesOptions>;
  paths?: PartOption<MaskPathsOptions>;
  ansi?: PartOption;
  generatedIds?: PartOption<MaskGeneratedIdsOptions>;
  classNames?: PartOption<MaskClassNamesOptions>;
  frameworkAttributes?: PartOption<RemoveFrameworkAttributesOptions>;
  htmlStrings?: PartOption<HtmlStringsOptions>;
  wrappers?: PartOption;
  reactElements?: PartOption;
  ports?: PartOption;
  objectIds?: PartOption<MaskObjectIdsOptions>;
  stacks?: PartOption;
  webValues?: PartOption<PrintWebValuesOptions>;
}

export const STABLE_PARTS: readonly PresetPart<Exclude<keyof StableOptions, 'edition'>>[] = [
  { key: 'uuids', since: 1, create: maskUuids },
  { key: 'dates', since: 1, create: maskDates },
  { key: 'paths', since: 1, create: maskPaths },
  { key: 'ansi', since: 1, create: stripAnsi },
  { key: 'generatedIds', since: 1, create: maskGeneratedIds },
  { key: 'classNames', since: 1, create: maskClassNames },
  { key: 'frameworkAttributes', since: 1, create: removeFrameworkAttributes },
  { key: 'htmlStrings', since: 2, create: htmlStrings },
  { key: 'wrappers', since: 2, create: printWrappers },
  { key: 'ports', since: 2, create: maskPorts },
  { key: 'objectIds', since: 2, create: maskObjectIds },
  { key: 'stacks', since: 2, create: maskStacks },
  { key: 'webValues', since: 2, create: printWebValues },
  { key: 'reactElements', since: 3, create: printReactElements },
];

/**
 * The masks that most projects need, for data, text and components.
 *
 * ```ts
 * stable({ edition: 3 });
 * // { id: randomUUID(), at: new Date() } prints { "at": "[Date]", "id": "[UUID_1]" }
 * ```
 */
export function stable(options: StableOptions & { edition: Edition }): Serializer;
/** @deprecated Pass `edition: 3`. Without an edition, a changed style or a fixed date goes unnoticed. */
export function stable(options?: StableOptions): Serializer;
export function stable(options: StableOptions = {}): Serializer {
  checkOptions('stable', options, { edition: anEdition, ...partOptions(STABLE_PARTS) });
  return preset('stable', STABLE_PARTS, options, options.edition ?? 1);
}
