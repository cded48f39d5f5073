import {
  activeStates,
  renderKey,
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
import { propertyHolds, siblingLists, statesIn, type Matching } from './matching';
import { LostPatterns, followMoves } from './moves';
import { followMovesAcrossParents, type MergeLog } from './moves-across-parents';

/** The template, changed as little as it takes for the tree to match it. */
export function mergeTemplate(template: Template, tree: AriaTree, matching: Matching): Template {
  if (template.children.length === 0) {
    return { ...template, children: tree.map((child) => literalEntry(child)) };
  }
  const closest = closestList(template, tree, matching);
  const log: MergeLog = { lost: [], added: new Set() };
  const merged = { ...template, children: mergeList(template, closest, matching, log) };
  const { children } = followMovesAcrossParents(merged, closest, matching, log);
  // With no entries, `/children: contain` would match every tree.
  const matchesAnything = children.length === 0 && template.mode?.value === 'contain';
  return { ...template, mode: matchesAnything ? undefined : template.mode, children };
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

function mergeList(
  list: EntryList,
  children: AriaChild[],
  outer: Matching,
  log: MergeLog,
): Entry[] {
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
  // From `- a, - b, - c` against `a, x, c, y`, x is written in the place of b, and y stays out.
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

  const lostPatterns = new LostPatterns(lost, children, matching);
  for (const entry of lost) log.lost.push(entry);
  return children.flatMap((child, index) => {
    const entry = entryAt.get(index);
    if (entry) return mergeEntry(entry, child, matching, log);
    return isWritten[index] ? newEntry(child, lostPatterns, matching, log) : [];
  });
}

function mergeEntry(entry: Entry, child: AriaChild, matching: Matching, log: MergeLog): Entry {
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
    ...(matching.keyHolds(entry, node) ? {} : mergeKey(entry, node, matching)),
    properties: isSameRole ? properties : [...properties, ...unnamed],
    children:
      isSameRole || entry.children.length > 0
        ? mergeList(entry, node.children, matching, log)
        : node.children.map((inner) =>
            newEntry(inner, new LostPatterns([], [], matching), matching, log),
          ),
  };
}

/** What the entry leaves free stays free, unless the role is a new one. */
function mergeKey(entry: NodeEntry, node: AriaNode, matching: Matching): Partial<NodeEntry> {
  const isSameRole = entry.role === node.role;
  const keepsName = entry.name ? patternHolds(entry.name, node.name) : isSameRole;
  const name = keepsName ? entry.name : literalName(node.name);
  const states = isSameRole ? {} : activeStates(node.states);
  for (const state of [...statesIn(entry), ...matching.missingStates(entry, node)]) {
    const value = node.states[state];
    if (value || value === entry.states[state]) states[state] = value;
  }
  return { role: node.role, name, states, key: renderKey(node.role, name, states) };
}

/** Writes a child in full, with those patterns of lost entries that hold somewhere in it. */
function newEntry(
  child: AriaChild,
  lostPatterns: LostPatterns,
  matching: Matching,
  log: MergeLog,
): Entry {
  const reused = lostPatterns.takeFor(child, matching);
  if (reused) return mergeEntry(reused, child, matching, log);
  const entry = literalEntry(child, (inner) => newEntry(inner, lostPatterns, matching, log));
  log.added.add(entry);
  return entry;
}
