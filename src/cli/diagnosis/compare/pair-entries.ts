// Finds out which entry of one object is which of another, where keys may be noise.
import { Place } from '../../../core/rules/place';
import type { Masks } from '../masks/masks';
import { plainNodeAt, type Node } from '../value-tree';
import { isInOrder, pairBy, recognise, withLeftovers, type Pairing } from './pair-items';

/** The positions of the entries that have no counterpart yet. */
function unpaired(pairing: Pairing): number[] {
  return [...pairing.keys()].filter((at) => pairing[at] === undefined);
}

/** The positions of the other side's entries that are no one's counterpart yet. */
function untaken(others: readonly Node[], pairing: Pairing): number[] {
  const taken = new Set(pairing);
  return [...others.keys()].filter((at) => !taken.has(at));
}

export function pairEntries(
  entries: readonly Node[],
  others: readonly Node[],
  masks: Masks,
): Pairing {
  const pairing: Pairing = entries.map(() => undefined);
  const key = (entry: Node): string | undefined => masks.blur(keyNode(entry))?.shown;
  pairBy((entry) => entry.label, entries, others, pairing);
  pairBy((entry) => `${key(entry)}\0${masks.blur(entry)?.shown}`, entries, others, pairing);
  const left = unpaired(pairing);
  if (left.length > 1 && left.every((at) => entries[at]!.label !== key(entries[at]!))) {
    const rest = untaken(others, pairing);
    const [own, theirs] = [left.map((at) => entries[at]!), rest.map((at) => others[at]!)];
    recognise(own, theirs, masks).forEach((at, index) => {
      if (at !== undefined && key(theirs[at]!) === key(own[index]!))
        pairing[left[index]!] = rest[at];
    });
  }
  return pairBy(key, entries, others, pairing);
}

/** The entries that have no counterpart, though their keys are ids of a shape that no mask knows. */
export function underRandomKeys(
  entries: readonly Node[],
  others: readonly Node[],
  pairing: Pairing,
): number[] {
  const left = unpaired(pairing);
  const rest = untaken(others, pairing);
  const all = [...left.map((at) => entries[at]!), ...rest.map((at) => others[at]!)];
  const isId = ({ place: { key, attribute } }: Node): boolean =>
    attribute === undefined && typeof key === 'string' && /^[\w:-]{6,}$/.test(key);
  const isRandom = ({ label }: Node): boolean => /\d[a-z]|[a-z][A-Z]{2}|\d[A-Z]|\d{6}/.test(label);
  return all.length === 2 * left.length &&
    all.every(isId) &&
    all.filter(isRandom).length >= left.length
    ? left
    : [];
}

/** Pairs the entries at `left` by their values, and those that differ in these as they come. */
export function pairByValue(
  left: readonly number[],
  entries: readonly Node[],
  others: readonly Node[],
  pairing: Pairing,
  masks: Masks,
): void {
  const rest = untaken(others, pairing);
  const open = left.filter((at) => pairing[at] === undefined);
  const [own, theirs] = [open.map((at) => entries[at]!), rest.map((at) => others[at]!)];
  withLeftovers(recognise(own, theirs, masks), theirs.length, false).forEach((at, index) => {
    pairing[open[index]!] = rest[at ?? -1];
  });
}

/** Random keys land anywhere once they are sorted, so only the others count. */
export function isReordered(
  entries: readonly Node[],
  others: readonly Node[],
  to: Pairing,
): boolean {
  return !isInOrder(to.filter((at, index) => others[at ?? -1]?.label === entries[index]!.label));
}

/** An entry's key, as a value of its own. */
export function keyNode({ place }: Node): Node {
  return plainNodeAt(new Place(place.parent, 'other', undefined, place.key));
}
