import type { Place } from './place';

/** What a rule wants done with a value. */
export type Change =
  | { kind: 'drop' }
  /** Drop it unless something inside it stays. */
  | { kind: 'dropIfEmptied' }
  /** Put this in its place. No later rule sees the value or scans what was written. */
  | { kind: 'replace'; write(): unknown }
  /** Go on with this value instead. Later rules see it. */
  | { kind: 'reshape'; value: unknown; keepsOrder?: boolean };

export const DROP: Change = { kind: 'drop' };

/** What a rule may remember for the length of one snapshot. */
export interface Notes {
  /** The number of `identity` in a series. Rules with one placeholder share one series. */
  numberOf(series: string, identity: unknown, isFree?: (number: number) => boolean): number;
  /** State that `owner` keeps for this snapshot. */
  memo<State>(owner: object, create: () => State): State;
}

/** All rules, applied together to one snapshot. Only a rule that walks needs more than `Notes`. */
export interface Pass extends Notes {
  readonly views: readonly Rule[];
  readonly arrangers: readonly Rule[];
  /** The rules for which the path to a value matters. */
  readonly pathRules: readonly Rule[];
  readonly masksText: boolean;
  readonly changesValues: boolean;
  readonly opensErrors: boolean;
  readonly opensShadowRoots: boolean;
  /** What is written now ends up below its preface, as it doesn't in a preview or a file. */
  readonly printsPreface: boolean;
  /** What was handed to another serializer already masked, and may come back to be printed. */
  readonly handedOut: Set<unknown>;
  /** Prints a value on one line as the runner would, if it is one that only the runner can. */
  printInline: ((place: Place) => string | undefined) | undefined;
  /** The pass whose rules hold at a place: another one, in and below a wrapper of `withRules`. */
  at(place: Place): Pass;
  /** Call when a wrapper's value has been walked. Throws if a filter of its own selected nothing. */
  checkSelected(): void;
  /** Asks the rules about `place`, notes their answer on it and says whether it stays. */
  keeps(place: Place, byPlaceOnly?: boolean): boolean;
  /** The value to show for a place that stays: replaced, or with its text masked. */
  resolve(place: Place): unknown;
  arrange(children: Place[]): Place[];
  /** The places of an element's attributes or props, in printed order. `key` is the printed name. */
  attributesOf(element: Place): Place[];
  /** The child nodes that are printed. */
  childrenOf(node: unknown): unknown[];
  /** The lines of the first view that draws the value. */
  draw(value: unknown, place: Place): readonly string[] | undefined;
  printsRaw(text: string, place: Place): boolean;
  /** Every mask reads the same text, so none sees what another wrote. The leftmost find wins. */
  maskText(text: string, place?: Place): string;
  /** What the masks find in a text, from left to right, without overlaps. */
  findIn(text: string, place?: Place): Span[] | undefined;
  maskKey(key: unknown): unknown;
  /** A key as it will be masked, but with every number at 1. */
  previewKey(key: string): string;
  /** Runs `look` without giving out numbers: each is 1 meanwhile. */
  preview<Result>(look: () => Result): Result;
  /** The rules that read markup, alone. Numbers and memos stay shared. */
  markupOnly(): Pass;
  /** Whether another serializer than the runner's own works on markup, as Emotion's does. */
  sharesMarkup(): boolean;
}

/** A stretch of text to replace. `write` is called only if no other span has taken the stretch. */
export interface Span {
  start: number;
  end: number;
  write(notes: Notes): string;
}

/**
 * Which values a rule concerns and what becomes of them. A rule holds no state: counters and
 * caches belong to the pass, which lasts for one snapshot.
 */
export interface Rule {
  /** The factory's or class's name. */
  readonly name: string;
  /** Another factory whose name switches it off in `withoutRules`. */
  readonly standsFor?: string;
  /**
   * Filters go first, then rules that name a place, then rules that name a kind of value (the
   * default), and last those that work on whole lines. Within a stage, the rule that the runner asks first goes first.
   */
  readonly stage?: 'filter' | 'place' | 'value' | 'lines';
  /** The plugin's `test`. By default a rule claims every object, and a text mask strings too. */
  claims?(value: unknown): boolean;
  /** Limits `change` to properties with such a key. Its answer for a key is remembered. */
  keys?(key: string | symbol): boolean;
  change?(value: unknown, place: Place, pass: Pass): Change | undefined;
  /** Limits `change` to objects, which saves a preset about a tenth of its time. */
  readonly objectsOnly?: boolean;
  /** Rearranges the items of a list or the children of an element. */
  children?(children: Place[], pass: Pass): Place[];
  /** Takes invisible noise out of a text, before any mask reads it. */
  clean?(text: string, place: Place | undefined, pass: Pass): string;
  /** Finds noise in a text, from left to right. Keys and drawn texts come without a place. */
  find?(text: string, place: Place | undefined, pass: Pass): Span[] | undefined;
  /** The lines to print in place of a value that the rule claims, or nothing to pass it up. */
  draw?(value: unknown, place: Place, pass: Pass): readonly string[] | undefined;
  /** Whether a string, once masked, prints as it is, without quotes. */
  printsRaw?(text: string, place: Place): boolean;
  /** Properties of a DOM element to show beside its attributes. They print as `.checked`. */
  properties?(element: Element): [name: string, value: unknown][];
  /** Text to stand above the snapshot. Asked once, when the value has been printed. */
  preface?(notes: Notes): string | undefined;
  /** It applies inside HTML strings too, and its `find` is asked only about text in markup. */
  readonly readsMarkup?: boolean;
  /** It turns live objects into data, so file snapshots apply it before their filters. */
  readonly unwraps?: boolean;
  /** A drawing of several lines starts below its key. */
  readonly startsOwnLine?: boolean;
  /** An open shadow root is its host's first child. */
  readonly opensShadowRoots?: boolean;
  /** What the rule does to a value depends on the path to it. */
  readonly readsPaths?: boolean;
  /** Equal for two places in and below which such a rule does the same. Saves a second look. */
  pathState?(place: Place, notes: Notes): string;
  /** Its selectors, if the pass is over and they have left nothing of a value that had content. */
  unmatched?(notes: Notes): readonly string[] | undefined;
  /** Errors print with their properties. */
  readonly opensErrors?: boolean;
}

const VERBATIM = Symbol.for('snapsmith.verbatim');

/** Text that prints without quotes. As data it is a string. */
export interface Verbatim {
  [VERBATIM]: string;
}

export function verbatim(text: string): Verbatim {
  return { [VERBATIM]: text };
}

export function verbatimText(value: unknown): string | undefined {
  return (value as Partial<Verbatim> | null | undefined)?.[VERBATIM];
}

const DRAWING = Symbol.for('snapsmith.drawing');

/** Gives a value's lines. `print` prints any other value as a snapshot of its own would. */
export type Drawing = (
  print: (value: unknown) => string,
  /** `nestedIndent` is one level of indentation, given only inside another value. */
  context: { pass: Pass; nestedIndent?: string },
) => readonly string[];

/**
 * A value that brings its own view, so that any of our serializers can print it. `toData` stands
 * in for its `toJSON` where the rules make data, as for a JSON file.
 */
export function selfDrawn(drawing: Drawing, toData?: (pass: Pass) => unknown): object {
  return { [DRAWING]: Object.assign(drawing, { toData }) };
}

export function jsonOf(value: { toJSON(): unknown }, pass: Pass): unknown {
  const drawing = drawingOf(value) as { toData?(pass: Pass): unknown } | undefined;
  return drawing?.toData ? drawing.toData(pass) : value.toJSON();
}

export function drawingOf(value: unknown): Drawing | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  try {
    return DRAWING in value && Object.hasOwn(value, DRAWING)
      ? (value[DRAWING] as Drawing)
      : undefined;
  } catch {
    // A Proxy that refuses questions.
    return undefined;
  }
}
