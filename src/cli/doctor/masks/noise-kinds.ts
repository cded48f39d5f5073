// The kinds of noise that a ready mask knows. A new mask is one row here.
import { LATEST_EDITION } from '../../../core/options/edition';
import { htmlStrings } from '../../../html/html-strings';
import { printWrappers } from '../../../html/print-wrappers';
import * as markup from '../../../markup';
import * as text from '../../../text';
import { printWebValues } from '../../../values/print-web-values';
import { sortKeys } from '../../../values/sort-keys';
import { call, type Call } from './calls';

/** What the varying part of a text looks like. */
export interface Shape {
  /** The source of a RegExp. */
  source: string;
  /** One that allows fewer lengths, for where `source` would take steady values too. */
  narrow?: string;
  placeholder: string;
  /** Two are never equal by chance, so equal ones can get equal numbers. */
  isUnique?: boolean;
}

export interface NoiseKind {
  /** What the doctor calls it. */
  label: string;
  mask: Call;
  /** A form of the mask that leaves more checked, to be tried first. */
  narrower?: Call;
  /** It depends on the machine, the build or what ran before, so it is noise though the runs agree. */
  isOfMachine?: boolean;
  /** Only Windows prints it, so on another system it can be noise only in what is stored. */
  isOfWindows?: boolean;
  /** The mask knows each value of the kind, so a value that it doesn't know is of another. */
  isDistinct?: boolean;
  /** It has few possible values, so that runs agree on one by chance. */
  hasFewValues?: boolean;
  /** The mask moves text about, which would upset the other masks' work. */
  reorders?: boolean;
  /** Whether the mask will know the next hundred values too, given that it knows those of the runs. */
  isSureOf?(found: readonly string[]): boolean;
  /** For a pattern that takes only some of what the mask does. Without a source, one is learnt. */
  shape?: Partial<Shape>;
}

const { maskClassNames, maskGeneratedIds, maskTestIds, removeFrameworkAttributes } = markup;
const { printReactElements } = markup;
const { maskDates, maskPaths, maskUuids, normalizeWhitespace, stripAnsi } = text;
const { maskDurations, maskHashes, maskLineNumbers, maskObjectIds, maskPorts, maskSizes } = text;
const { maskStacks, maskTimes, maskVersions, normalizeSlashes, normalizeSymbols, sortLines } = text;

export const LATEST = { edition: LATEST_EDITION };
// The stored value is of an earlier run, so only this form of a mask takes it.
const OF_ANY_TIME = { ...LATEST, recent: false };
const isOfMachine = true;
const OF_WINDOWS = { isOfMachine, isOfWindows: true };
const measure = (units: string, placeholder: string): Partial<Shape> => ({
  source: `\\d+(?:\\.\\d+)? ?(?:${units})\\b`,
  placeholder,
});

export const PATHS: NoiseKind = { label: 'paths', mask: call({ maskPaths }, LATEST), isOfMachine };
export const COLOURS: NoiseKind = {
  label: 'terminal colours',
  mask: call({ stripAnsi }),
  isOfMachine,
};
const GENERATED_IDS: NoiseKind = {
  label: 'generated ids',
  mask: call({ maskGeneratedIds }, LATEST),
  isOfMachine,
};
export const STACKS: NoiseKind = {
  label: 'stack frames',
  mask: call({ maskStacks }, LATEST),
  isOfMachine,
};
export const LINE_NUMBERS: NoiseKind = { label: 'line numbers', mask: call({ maskLineNumbers }) };

/** The masks that know noise by its shape. Where two know the same, the earlier is suggested. */
export const NOISE_KINDS: readonly NoiseKind[] = [
  {
    label: 'UUIDs',
    mask: call({ maskUuids }, LATEST),
    isDistinct: true,
    shape: { source: '[\\da-fA-F-]{36}', placeholder: '[UUID]', isUnique: true },
  },
  {
    label: 'timestamps',
    mask: call({ maskDates }, OF_ANY_TIME),
    isDistinct: true,
    narrower: call({ maskDates }, LATEST),
    shape: { placeholder: '[Date]' },
  },
  {
    label: 'ports',
    mask: call({ maskPorts }, LATEST),
    shape: { source: '\\d+', placeholder: '[PORT]' },
  },
  {
    label: 'ObjectIds and ULIDs',
    mask: call({ maskObjectIds }, OF_ANY_TIME),
    narrower: call({ maskObjectIds }, LATEST),
    // Both start with the time. Random characters pass for one now and then.
    isSureOf: (found) => found.every((id) => id.startsWith(found[0]!.slice(0, 3))),
  },
  PATHS,
  STACKS,
  COLOURS,
  GENERATED_IDS,
  { label: 'class hashes', mask: call({ maskClassNames }, LATEST), isOfMachine },
  { label: 'framework attributes', mask: call({ removeFrameworkAttributes }, LATEST), isOfMachine },
  { label: 'white space', mask: call({ normalizeWhitespace }), isOfMachine },
  {
    label: 'spaces at line ends',
    mask: call({ normalizeWhitespace }, { trailing: true }),
  },
  { label: 'slashes', mask: call({ normalizeSlashes }, LATEST), ...OF_WINDOWS },
  { label: 'terminal symbols', mask: call({ normalizeSymbols }), ...OF_WINDOWS },
  {
    label: 'durations',
    mask: call({ maskDurations }, LATEST),
    hasFewValues: true,
    shape: measure('[nµm]?s|sec(?:ond)?s?|m|min|h', '[DURATION]'),
  },
  { label: 'times', mask: call({ maskTimes }), shape: { placeholder: '[TIME]' } },
  {
    label: 'sizes',
    mask: call({ maskSizes }, LATEST),
    shape: measure('[kKMGT]i?[bB]|B|bytes?', '[SIZE]'),
  },
  // A short one may next be all digits or all letters, which the mask leaves alone.
  {
    label: 'hashes',
    mask: call({ maskHashes }),
    isSureOf: (found) => found.every(({ length }) => length >= 20),
  },
  { label: 'versions', mask: call({ maskVersions }) },
  LINE_NUMBERS,
  { label: 'test ids', mask: call({ maskTestIds }) },
  { label: 'order of lines', mask: call({ sortLines }), reorders: true },
];

export const MACHINE_KINDS = NOISE_KINDS.filter((kind) => kind.isOfMachine);

/** Rules that the doctor suggests for what a value is, and not for the shape of a text. */
export const VALUE_KINDS = {
  htmlStrings: { label: 'HTML strings', mask: call({ htmlStrings }, LATEST), isOfMachine },
  webValues: {
    label: 'internals of web values',
    mask: call({ printWebValues }, LATEST),
    isOfMachine,
  },
  wrappers: { label: 'internals of wrappers', mask: call({ printWrappers }), isOfMachine },
  reactElements: {
    label: 'internals of React elements',
    mask: call({ printReactElements }),
    isOfMachine,
  },
  keyOrder: { label: 'order of keys', mask: call({ sortKeys }) },
} satisfies Record<string, NoiseKind>;
