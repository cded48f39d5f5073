/** The states of a node, in printed order. */
export const STATE_NAMES = [
  'checked',
  'disabled',
  'expanded',
  'invalid',
  'level',
  'pressed',
  'required',
  'selected',
] as const;

export const PROPERTY_NAMES = ['url', 'placeholder'] as const;

export type StateName = (typeof STATE_NAMES)[number];
export type PropertyName = (typeof PROPERTY_NAMES)[number];
export type StateValue = boolean | number | string;

/** A state that the role can't have is missing. One that is off is `false`, or level 0. */
export type States = { [Name in StateName]?: StateValue };

export interface AriaNode {
  role: string;
  name: string;
  states: States;
  properties: { [Name in PropertyName]?: string };
  children: AriaChild[];
}

export type AriaChild = AriaNode | string;

/** What stands at the top of a snapshot. */
export type AriaTree = AriaChild[];

/** Collapses whitespace, and drops zero-width spaces and soft hyphens. */
export function normalizeText(text: string): string {
  return text
    .replace(/[\u200b\u00ad]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A set from a list of words, which keeps long tables short. */
export function wordSet(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/));
}
