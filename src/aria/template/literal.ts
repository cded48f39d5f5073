import { escapeRegExp } from '../../core/rules/patterns';
import { PROPERTY_NAMES, STATE_NAMES, type AriaChild, type AriaNode, type States } from '../tree';
import { yamlKey, yamlValue } from './quote';
import {
  looksLikeRegex,
  type Entry,
  type NodeEntry,
  type Pattern,
  type PropertyEntry,
} from './template';

const MAX_NAME_LENGTH = 900;

/** The entry that says all there is to print about a child. */
export function literalEntry(
  child: AriaChild,
  entryOf: (inner: AriaChild) => Entry = literalEntry,
): Entry {
  if (typeof child === 'string') return { kind: 'text', text: literalValue(child) };
  const name = literalName(child.name);
  const states = activeStates(child.states);
  return {
    kind: 'node',
    role: child.role,
    name,
    states,
    key: renderKey(child.role, name, states),
    properties: literalProperties(child),
    children: child.children.map((inner) => entryOf(inner)),
  };
}

/** A text between slashes would read back as a regex, so it becomes one that matches it alone. */
export function literalValue(text: string): Pattern {
  if (!looksLikeRegex(text)) return { literal: text, source: yamlValue(text) };
  const exact = `/^${escapeRegExp(text)}$/`;
  return { literal: text, source: yamlValue(exact) };
}

export function isPrintedName(name: string): boolean {
  return name !== '' && name.length <= MAX_NAME_LENGTH;
}

export function literalName(name: string): Pattern | undefined {
  return isPrintedName(name) ? { literal: name, source: JSON.stringify(name) } : undefined;
}

export function literalProperties({ properties }: AriaNode): PropertyEntry[] {
  const entries: PropertyEntry[] = [];
  for (const name of PROPERTY_NAMES) {
    const value = properties[name];
    if (value !== undefined) entries.push({ name, value: literalValue(value) });
  }
  return entries;
}

export function activeStates(states: States): States {
  const active: States = {};
  for (const name of STATE_NAMES) if (states[name]) active[name] = states[name];
  return active;
}

export function renderKey(role: string, name: NodeEntry['name'], states: States): string {
  let key = name ? `${role} ${name.source}` : role;
  for (const state of STATE_NAMES) {
    const value = states[state];
    if (value !== undefined) key += value === true ? ` [${state}]` : ` [${state}=${value}]`;
  }
  return key === role ? role : yamlKey(key);
}
