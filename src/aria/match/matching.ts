import {
  patternHolds,
  type ChildrenMode,
  type Entry,
  type EntryList,
  type NodeEntry,
  type PropertyEntry,
} from '../template/template';
import { STATE_NAMES, type AriaChild, type AriaNode, type StateName } from '../tree';

/** How strictly lists of children are compared at one place in a template. */
export class Matching {
  private constructor(
    private readonly byDefault: ChildrenMode,
    private readonly isDeep: boolean,
    private readonly namesEveryState: boolean,
  ) {}

  static atRoot(byDefault: ChildrenMode, namesEveryState: boolean): Matching {
    return new Matching(byDefault, byDefault === 'deep-equal', namesEveryState);
  }

  /** Whether a list must name every child. */
  isExact(list: EntryList): boolean {
    if (list.mode) return list.mode.value !== 'contain';
    return this.isDeep || (this.byDefault === 'equal' && list.children.length > 0);
  }

  /** The matching for the entries of a list. */
  inside({ mode }: EntryList): Matching {
    return mode
      ? new Matching(this.byDefault, mode.value === 'deep-equal', this.namesEveryState)
      : this;
  }

  holds(entry: Entry, child: AriaChild): boolean {
    if (entry.kind === 'text') return typeof child === 'string' && patternHolds(entry.text, child);
    return (
      typeof child !== 'string' &&
      this.keyHolds(entry, child) &&
      entry.properties.every((property) => propertyHolds(property, child)) &&
      this.listHolds(entry, child.children)
    );
  }

  keyHolds(entry: NodeEntry, node: AriaNode): boolean {
    if (entry.role !== node.role || (entry.name && !patternHolds(entry.name, node.name)))
      return false;
    for (const state in entry.states) {
      if (entry.states[state as StateName] !== node.states[state as StateName]) return false;
    }
    return !this.namesEveryState || this.missingStates(entry, node).length === 0;
  }

  /** The states that are on, and that the entry must name and doesn't. A level is never off. */
  missingStates(entry: NodeEntry, node: AriaNode): StateName[] {
    if (!this.namesEveryState) return [];
    return STATE_NAMES.filter(
      (state) => state !== 'level' && node.states[state] && !(state in entry.states),
    );
  }

  // Taking the first child that fits is never worse than a later one, so nothing is tried twice.
  listHolds(list: EntryList, children: AriaChild[]): boolean {
    const entries = list.children;
    const inner = this.inside(list);
    if (this.isExact(list) && entries.length !== children.length) return false;
    let found = 0;
    for (let at = 0; found < entries.length; at++) {
      if (children.length - at < entries.length - found) return false;
      if (inner.holds(entries[found]!, children[at]!)) found++;
    }
    return true;
  }
}

export function propertyHolds({ name, value }: PropertyEntry, node: AriaNode): boolean {
  const actual = node.properties[name];
  return actual !== undefined && patternHolds(value, actual);
}

export function statesIn(entry: NodeEntry): StateName[] {
  return STATE_NAMES.filter((state) => state in entry.states);
}

/** Each list of siblings in a tree, outer ones first. */
export function siblingLists(top: AriaChild[]): AriaChild[][] {
  const lists = [top];
  for (const list of lists) {
    for (const child of list) {
      if (typeof child !== 'string' && child.children.length > 0) lists.push(child.children);
    }
  }
  return lists;
}
