// Recognises siblings as the same wherever they stand: an entry by its key, an item by its id.
import { uniquePositions } from '../../../core/diff/common-items';
import { groupBy } from '../../../core/lists';
import { isBracket, sourceOf, type Node } from '../parse/parse';
import { closerOf } from './likeness';

/** For a node of the earlier text, the same node in the later one. */
export type Twins = Map<Node, Node>;

type KeyOf = (node: Node) => string | number | undefined;

/** Whether it is an attribute, or an entry between braces such as `"total": 40`. */
export const hasKey = ({ kind, start, valueStart }: Node): boolean =>
  kind === 'attribute' || start < valueStart;

const keyTextOf = ({ kind, label, text, start, valueStart }: Node): string =>
  kind === 'attribute' ? label : text.slice(start, valueStart);

/** The siblings that are beyond doubt the same. */
export function findTwins(before: readonly Node[], after: readonly Node[]): Twins {
  const areItems = before[0]?.parent?.text[before[0].parent.tailStart] === ']';
  const identity = areItems ? identityOf(before, after) : undefined;
  const keyOf: KeyOf = (node) =>
    hasKey(node) ? keyTextOf(node) + closerOf(node) : node.size > 1 ? node.hash : undefined;
  const inAfter = uniquePositions(after.map(identity ?? keyOf));
  const twins: Twins = new Map();
  for (const [key, at] of uniquePositions(before.map(identity ?? keyOf))) {
    const twin = after[inAfter.get(key) ?? -1];
    if (twin && key !== undefined) twins.set(before[at]!, twin);
  }
  return twins;
}

/**
 * For two equally long lists from runs of the same code. Their items go by position, unless the
 * lists are the same but for their order: `[3, 5]` and `[5, 4]` are two changed numbers, not a shift.
 */
export function shuffledOrInPlace(before: readonly Node[], after: readonly Node[]): Twins {
  const inPlace: Twins = new Map(before.map((node, at) => [node, after[at]!]));
  const changed = [...inPlace].filter(([a, b]) => a.hash !== b.hash);
  if (changed.length < 2) return inPlace;
  const twins = pairBy([identityOf(before, after), (node) => node.hash], before, after);
  if (twins.size === before.length) return twins;
  if (changed.every(([a, b]) => withoutIds(a) === withoutIds(b))) return inPlace;
  return pairBy([withoutIds], before, after, twins).size === before.length ? twins : inPlace;
}

/** For a list that is in another order on each run: the likest items first, then what is left. */
export function inAnyOrder(before: readonly Node[], after: readonly Node[]): Twins {
  const keys: KeyOf[] = [(node) => node.hash, withoutIds, (node) => node.kind];
  return pairBy([identityOf(before, after), ...keys], before, after);
}

/** Entries go by their keys. Random keys sort differently on each run, so there the values tell. */
export function byKeys(before: readonly Node[], after: readonly Node[]): Twins {
  const twins = pairBy([keyTextOf], before, after);
  if (twins.size === before.length) return twins;
  const isRandom = ({ label }: Node): boolean => label.length > 7 && /\d|[a-z][A-Z]{2}/.test(label);
  const taken = new Set(twins.values());
  let removed = before.filter((node) => !twins.has(node) && node.kind === 'text');
  let added = after.filter((node) => !taken.has(node) && node.kind === 'text');
  // Among random keys, one may have only letters by chance.
  const random = [...removed, ...added].filter(isRandom);
  if (removed.length !== added.length || random.length < removed.length) {
    [removed, added] = [removed.filter(isRandom), added.filter(isRandom)];
  }
  const value: KeyOf = ({ text, valueStart, tailEnd }) => text.slice(valueStart, tailEnd);
  return pairBy([value, identityOf(removed, added), withoutIds, () => ''], removed, added, twins);
}

// A word with a digit, unless it is a small number: `f47ac10b-58cc`, `12ms`, `:r1:`, `1930000000007`
const ID_LIKE = /(?<![\w:.-])(?!\d{1,5}(?![\w:.-]))[A-Za-z_:.-]*\d[\w:.-]*/g;

const withoutIds = (node: Node): string => sourceOf(node).replace(ID_LIKE, '#');

/** Pairs what has the same key, trying one key after the other. */
function pairBy(
  keys: readonly (KeyOf | undefined)[],
  before: readonly Node[],
  after: readonly Node[],
  twins: Twins = new Map(),
): Twins {
  for (const keyOf of keys) {
    if (!keyOf) continue;
    const taken = new Set(twins.values());
    const waiting = groupBy(after.filter((node) => !taken.has(node)).reverse(), keyOf);
    for (const node of before) {
      const twin = twins.has(node) ? undefined : waiting.get(keyOf(node))?.pop();
      if (twin) twins.set(node, twin);
    }
  }
  return twins;
}

/**
 * The entry that names the objects of a list, such as `"id": 7`: no two have the same value, and
 * each of the shorter list is in the longer. Of several, it is the one by which the fewest move.
 */
function identityOf(before: readonly Node[], after: readonly Node[]): KeyOf | undefined {
  const [model] = before;
  const lists = [before, after];
  if (!model || lists.some((list) => list.length < 2 || !list.every(isObject))) return undefined;
  let best: { keyOf: KeyOf; unmoved: number } | undefined;
  for (const { label, size } of model.children) {
    if (size > 1 || !label) continue;
    const keyOf: KeyOf = (node) => node.children.find((entry) => entry.label === label)?.hash;
    const [keys, otherKeys] = [before.map(keyOf), after.map(keyOf)];
    const all = new Set([...keys, ...otherKeys]);
    const areUnique = new Set(keys).size + new Set(otherKeys).size === keys.length + after.length;
    if (!areUnique || all.size > Math.max(keys.length, after.length)) continue;
    const unmoved = keys.filter((key, at) => key === otherKeys[at]).length;
    if (!best || unmoved > best.unmoved) best = { keyOf, unmoved };
    if (unmoved === keys.length) break;
  }
  return best?.keyOf;
}

const isObject = (node: Node): boolean => isBracket(node) && closerOf(node) === '}';
