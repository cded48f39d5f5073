// Finds out which item of one list is which of another.
import type { Masks } from '../masks/masks';
import type { Node } from '../value-tree';

/** For each item of one list, the position of its counterpart in the other. */
export type Pairing = (number | undefined)[];

type KeyOf = (node: Node) => string | undefined;

export const byPosition = (list: readonly Node[]): Pairing => list.map((_, at) => at);
export const isComplete = (pairing: Pairing): boolean => !pairing.includes(undefined);

export function isInOrder(pairing: Pairing): boolean {
  const found = pairing.filter((at) => at !== undefined);
  return found.every((at, index) => index === 0 || at > found[index - 1]!);
}

/** Pairs the items that are recognisably the same. */
export function recognise(items: readonly Node[], others: readonly Node[], masks: Masks): Pairing {
  const pairing: Pairing = items.map(() => undefined);
  const keys: (KeyOf | undefined)[] = [
    identityOf(items, others),
    (node) => node.shown,
    (node) => masks.blur(node)?.shown,
  ];
  for (const keyOf of keys)
    if (keyOf && !isComplete(pairing)) pairBy(keyOf, items, others, pairing);
  return pairing;
}

/** Pairs what is left over in order, as far as that keeps the order of the rest. */
export function withLeftovers(pairing: Pairing, others: number, keepsOrder: boolean): Pairing {
  const taken = new Set(pairing);
  let next = 0;
  return pairing.map((at) => {
    if (at !== undefined) {
      if (keepsOrder) next = at + 1;
      return at;
    }
    while (!keepsOrder && taken.has(next)) next++;
    if (next >= others || taken.has(next)) return undefined;
    taken.add(next);
    return next++;
  });
}

export function pairBy(
  keyOf: KeyOf,
  items: readonly Node[],
  others: readonly Node[],
  pairing: Pairing,
): Pairing {
  const taken = new Set(pairing);
  const keys = items.map((item, at) => (pairing[at] === undefined ? keyOf(item) : undefined));
  const waiting = new Map<string, number[]>();
  for (let at = others.length - 1; at >= 0; at--) {
    const key = taken.has(at) ? undefined : keyOf(others[at]!);
    if (key === undefined) continue;
    if (key === keys[at] && items.length === others.length) pairing[at] = at;
    else if (waiting.has(key)) waiting.get(key)!.push(at);
    else waiting.set(key, [at]);
  }
  keys.forEach((key, at) => {
    if (key !== undefined) pairing[at] ??= waiting.get(key)?.pop();
  });
  return pairing;
}

/** The property that names the items best: its values are unique, and most are in both lists. */
function identityOf(items: readonly Node[], others: readonly Node[]): KeyOf | undefined {
  let best: KeyOf | undefined;
  let bestScore = 0;
  for (const { label, isLeaf } of items[0]?.keyed ?? []) {
    if (!isLeaf) continue;
    const keyOf: KeyOf = (node) => node.keyed.find((entry) => entry.label === label)?.shown;
    const [keys, otherKeys] = [items.map(keyOf), others.map(keyOf)];
    const known = new Set(otherKeys);
    if (new Set(keys).size < keys.length || known.size < others.length) continue;
    const shared = keys.filter((key) => known.has(key)).length;
    const unmoved = keys.filter((key, at) => key === otherKeys[at]).length;
    // A value that most items don't share with the other list meets its like by chance.
    if (shared < Math.min(keys.length, others.length) - 1 || shared === 0) continue;
    const score = shared + unmoved / (keys.length + 1);
    if (score > bestScore) [best, bestScore] = [keyOf, score];
    if (unmoved === keys.length) break;
  }
  return best;
}
