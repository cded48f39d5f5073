import {
  activeStates,
  keyOf,
  literalEntry,
  literalName,
  literalProperties,
  literalValue,
} from '../template/literal';
import {
  patternHolds,
  type Entry,
  type EntryList,
  type NodeEntry,
  type Template,
} from '../template/template';
import type { AriaChild, AriaNode, AriaTree } from '../tree';
import { FULL_SCORE, align } from './align';
import { keyHolds, propertyHolds, siblingLists, statesIn, type Matching } from './matching';

/** The template, changed as little as it takes for the tree to match it. */
export function mergeTemplate(template: Template, tree: AriaTree, matching: Matching): Template {
  if (template.children.length === 0) {
    return { ...template, children: tree.map((child) => literalEntry(child)) };
  }
  const children = mergeList(template, closestList(template, tree, matching), matching);
  // With no entries, `/children: contain` would match every tree.
  const isVacuous = children.length === 0 && template.mode?.value === 'contain';
  return { ...template, mode: isVacuous ? undefined : template.mode, children };
}

/** A template may stand for siblings at any depth. */
function closestList(template: Template, tree: AriaTree, matching: Matching): AriaChild[] {
  const entries = template.children;
  let closest = { list: tree, score: 0 };
  for (const list of siblingLists(tree)) {
    if (FULL_SCORE * Math.min(entries.length, list.length) <= closest.score) continue;
    const { score } = align(entries, list, matching.inside(template));
    if (score > closest.score) closest = { list, score };
  }
  return closest.list;
}

function mergeList(list: EntryList, children: AriaChild[], outer: Matching): Entry[] {
  if (outer.listHolds(list, children)) return list.children;
  const entries = list.children;
  const matching = outer.inside(list);
  const { partners } = align(entries, children, matching);
  const entryAt = followMoves(entries, children, partners, matching);

  // The children that the template left out stay out, but for those in the place of a lost entry.
  const kept = new Set(entryAt.values());
  const lost = entries.filter((entry) => !kept.has(entry));
  const isOnlyText = entries.length === 1 && entries[0]!.kind === 'text' && 'role' in list;
  const isWritten = children.map(() => isOnlyText || outer.isExact(list));
  let gapStart = 0;
  let hasLoss = false;
  for (const [index, entry] of entries.entries()) {
    hasLoss ||= !kept.has(entry);
    const partner = partners[index]!;
    if (partner < 0) continue;
    if (hasLoss) isWritten.fill(true, gapStart, partner);
    isWritten[partner] = true;
    gapStart = partner + 1;
    hasLoss = false;
  }
  if (hasLoss) isWritten.fill(true, gapStart);

  const spares = withDescendants(lost).filter(hasRegexOrMode);
  return children.flatMap((child, index) => {
    const entry = entryAt.get(index);
    if (entry) return mergeEntry(entry, child, matching);
    return isWritten[index] ? newEntry(child, spares, matching) : [];
  });
}

/** The entry of each child, once those that hold for a sibling elsewhere have moved there. */
function followMoves(
  entries: Entry[],
  children: AriaChild[],
  partners: number[],
  matching: Matching,
): Map<number, Entry> {
  const entryAt = new Map<number, Entry>();
  const settled = new Set<number>();
  const disputed = new Set<number>();
  const movable: number[] = [];
  for (const [index, entry] of entries.entries()) {
    const partner = partners[index]!;
    if (partner >= 0) entryAt.set(partner, entry);
    if (partner >= 0 && matching.holds(entry, children[partner]!)) settled.add(partner);
    else movable.push(index);
    if (partner >= 0 && !settled.has(partner)) disputed.add(partner);
  }
  for (const index of movable) {
    const entry = entries[index]!;
    const partner = partners[index]!;
    // An entry with a likely child gives it up only in a swap, not for a twin that was left out.
    const hasChild = entryAt.get(partner) === entry;
    const target = children.findIndex(
      (child, at) =>
        matching.holds(entry, child) && !settled.has(at) && (!hasChild || disputed.has(at)),
    );
    if (target < 0) continue;
    if (hasChild) entryAt.delete(partner);
    entryAt.set(target, entry);
    settled.add(target);
  }
  return entryAt;
}

function mergeEntry(entry: Entry, child: AriaChild, matching: Matching): Entry {
  if (matching.holds(entry, child)) return entry;
  if (entry.kind === 'text') return { ...entry, text: literalValue(child as string) };
  const node = child as AriaNode;
  const isSameRole = entry.role === node.role;
  const actual = literalProperties(node);
  const properties = entry.properties.flatMap((property) => {
    if (propertyHolds(property, node)) return property;
    const replacement = actual.find(({ name }) => name === property.name);
    return replacement ? { ...property, ...replacement } : [];
  });
  const unnamed = actual.filter(({ name }) => !properties.some((other) => other.name === name));
  return {
    ...entry,
    ...(keyHolds(entry, node) ? {} : mergeKey(entry, node)),
    properties: isSameRole ? properties : [...properties, ...unnamed],
    children:
      isSameRole || entry.children.length > 0
        ? mergeList(entry, node.children, matching)
        : node.children.map((inner) => literalEntry(inner)),
  };
}

/** What the entry leaves free stays free, unless the role is a new one. */
function mergeKey(entry: NodeEntry, node: AriaNode): Partial<NodeEntry> {
  const isSameRole = entry.role === node.role;
  const keepsName = entry.name ? patternHolds(entry.name, node.name) : isSameRole;
  const name = keepsName ? entry.name : literalName(node.name);
  const states = isSameRole ? {} : activeStates(node.states);
  for (const state of statesIn(entry)) {
    const value = node.states[state];
    if (value || value === entry.states[state]) states[state] = value;
  }
  return { role: node.role, name, states, key: keyOf(node.role, name, states) };
}

/** Writes a child in full, with those patterns of lost entries that hold somewhere in it. */
function newEntry(child: AriaChild, spares: Entry[], matching: Matching): Entry {
  const spare = spares.findIndex((entry) => matching.holds(entry, child));
  if (spare >= 0) return spares.splice(spare, 1)[0]!;
  return literalEntry(child, (inner) => newEntry(inner, spares, matching));
}

function withDescendants(entries: Entry[]): Entry[] {
  return entries.flatMap((entry) =>
    entry.kind === 'text' ? entry : [entry, ...withDescendants(entry.children)],
  );
}

function hasRegexOrMode(entry: Entry): boolean {
  if (entry.kind === 'text') return entry.text.regex !== undefined;
  return (
    entry.mode !== undefined ||
    entry.name?.regex !== undefined ||
    entry.properties.some(({ value }) => value.regex) ||
    entry.children.some(hasRegexOrMode)
  );
}
