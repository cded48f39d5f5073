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
}

export function patternHolds({ literal, regex }: Pattern, text: string): boolean {
  return text === literal || (text !== '' && regex !== undefined && regex.test(text));
}

export function looksLikeRegex(text: string): boolean {
  return text.length > 1 && text.startsWith('/') && text.endsWith('/');
}
