import type { PropertyName, States } from '../tree';

export const CHILDREN_MODES = ['contain', 'equal', 'deep-equal'] as const;
export type ChildrenMode = (typeof CHILDREN_MODES)[number];

/** The comments of one line, which an update keeps. */
export interface Comments {
  above?: string[];
  beside?: string;
}

/** A name, a text or a property, as a template asks for it. */
export interface Pattern {
  literal?: string;
  regex?: RegExp;
  /** How the template spells it. */
  source: string;
}

export interface TextEntry extends Comments {
  kind: 'text';
  text: Pattern;
}

export interface PropertyEntry extends Comments {
  name: PropertyName;
  value: Pattern;
}

export interface ModeEntry extends Comments {
  value: ChildrenMode;
}

export interface EntryList {
  mode?: ModeEntry;
  children: Entry[];
}

export interface NodeEntry extends EntryList, Comments {
  kind: 'node';
  role: string;
  name?: Pattern;
  states: States;
  /** The role, name and states as the template spells them in YAML. */
  key: string;
  properties: PropertyEntry[];
}

export type Entry = NodeEntry | TextEntry;

export interface Template extends EntryList {
  /** The comments after the last entry. */
  below?: string[];
  brokenRegexes?: BrokenRegex[];
}

/** A value between slashes that doesn't compile. It is a mistake unless the tree has that text. */
export interface BrokenRegex {
  text: string;
  fail(): never;
}

export function patternHolds({ literal, regex }: Pattern, text: string): boolean {
  return text === literal || (text !== '' && regex !== undefined && regex.test(text));
}

export function looksLikeRegex(text: string): boolean {
  return text.length > 1 && text.startsWith('/') && text.endsWith('/');
}

/** The entries, at any depth, that have something in them which no tree would print. */
export function patternEntries(entries: Entry[]): Entry[] {
  return entries
    .filter(hasRegexOrMode)
    .flatMap((entry) =>
      entry.kind === 'text' ? entry : [entry, ...patternEntries(entry.children)],
    );
}

export function hasRegexOrMode(entry: Entry): boolean {
  if (entry.kind === 'text') return entry.text.regex !== undefined;
  return (
    entry.mode !== undefined ||
    entry.name?.regex !== undefined ||
    entry.properties.some(({ value }) => value.regex) ||
    entry.children.some(hasRegexOrMode)
  );
}
