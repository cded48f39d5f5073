import { hasRegexOrMode, patternEntries, patternHolds, type Entry } from '../template/template';
import type { AriaChild } from '../tree';
import { propertyHolds, siblingLists, type Matching } from './matching';

/**
 * The entry of each child, by its index. An alignment keeps the order, so of two rows that swapped it
 * pairs only one. This gives the other its row too, and with that its patterns survive.
 */
export function followMoves(
  entries: Entry[],
  children: AriaChild[],
  partners: number[],
  matching: Matching,
): Map<number, Entry> {
  const entryAt = new Map<number, Entry>();
  const matched = new Set<number>();
  const mismatched = new Set<number>();
  const movable: number[] = [];
  for (const [index, entry] of entries.entries()) {
    const partner = partners[index]!;
    if (partner >= 0) entryAt.set(partner, entry);
    if (partner >= 0 && matching.holds(entry, children[partner]!)) matched.add(partner);
    else movable.push(index);
    if (partner >= 0 && !matched.has(partner)) mismatched.add(partner);
  }
  for (const index of movable) {
    const entry = entries[index]!;
    const partner = partners[index]!;
    // An entry with a likely child gives it up only in a swap, not for a twin that was left out.
    const hasChild = entryAt.get(partner) === entry;
    const target = children.findIndex(
      (child, at) =>
        matching.holds(entry, child) && !matched.has(at) && (!hasChild || mismatched.has(at)),
    );
    if (target < 0) continue;
    if (hasChild) entryAt.delete(partner);
    entryAt.set(target, entry);
    matched.add(target);
  }

  const kept = new Set(entryAt.values());
  for (const entry of entries.filter((one) => !kept.has(one))) {
    const target = children.findIndex(
      (child, at) => !entryAt.has(at) && isSameElement(entry, child, matching),
    );
    if (target >= 0) entryAt.set(target, entry);
  }
  return entryAt;
}

/** The patterns of a list's lost entries, for the children that are written in their place. */
export class LostPatterns {
  private readonly entries: Entry[];
  /** Those that hold for nothing as they are, and so may go to an element that has changed. */
  private readonly outdated: Set<Entry>;

  constructor(lost: Entry[], children: AriaChild[], matching: Matching) {
    this.entries = patternEntries(lost);
    const all = this.entries.length > 0 ? siblingLists(children).flat() : [];
    this.outdated = new Set(
      this.entries.filter((entry) => !all.some((child) => matching.holds(entry, child))),
    );
  }

  takeFor(child: AriaChild, matching: Matching): Entry | undefined {
    let index = this.entries.findIndex((entry) => matching.holds(entry, child));
    if (index < 0) {
      index = this.entries.findIndex(
        (entry) => this.outdated.has(entry) && isSameElement(entry, child, matching),
      );
    }
    return index < 0 ? undefined : this.entries.splice(index, 1)[0];
  }
}

/** Whether a child is still the entry's element: it has the role, and the name or a pattern. */
function isSameElement(entry: Entry, child: AriaChild, outer: Matching): boolean {
  if (entry.kind === 'text' || typeof child === 'string' || entry.role !== child.role) return false;
  const matching = outer.inside(entry);
  const isFound = (inner: Entry): boolean =>
    child.children.some((one) => matching.holds(inner, one) || isSameElement(inner, one, matching));
  return (
    (entry.name !== undefined && patternHolds(entry.name, child.name)) ||
    entry.properties.some((property) => property.value.regex && propertyHolds(property, child)) ||
    entry.children.some((inner) => hasRegexOrMode(inner) && isFound(inner))
  );
}
