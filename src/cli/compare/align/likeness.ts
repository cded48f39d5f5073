import { hashOf, type Node } from '../parse/parse';

/** The hashes of a text's words, sorted. */
type Bag = Int32Array;

const isInWord = (code: number): boolean =>
  code > 127 || (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);

let hashes = new Int32Array(0);

export function bagOf(text: string, start = 0, end = text.length): Bag {
  if (hashes.length < end - start) hashes = new Int32Array(2 * (end - start));
  let count = 0;
  for (let at = start; at < end; at++) {
    const from = at;
    while (at < end && isInWord(text.charCodeAt(at))) at++;
    if (at > from) hashes[count++] = hashOf(text, from, at);
  }
  return hashes.slice(0, count).sort();
}

/** From 0, for no word in common, to 1. */
export function overlap(a: Bag, b: Bag): number {
  // Weighing a small node against a large one mustn't cost the size of the large.
  if (Math.max(a.length, b.length) > 20 * Math.min(a.length, b.length) + 50) return 0;
  let shared = 0;
  for (let x = 0, y = 0; x < a.length && y < b.length;) {
    const order = a[x]! - b[y]!;
    if (order === 0) shared++;
    if (order <= 0) x++;
    if (order >= 0) y++;
  }
  return a.length + b.length === 0 ? 1 : (2 * shared) / (a.length + b.length);
}

const [heads, wholes] = [new WeakMap<Node, Bag>(), new WeakMap<Node, Bag>()];

function cachedBag(node: Node, start: number, end: number, known: WeakMap<Node, Bag>): Bag {
  let bag = known.get(node);
  if (!bag) known.set(node, (bag = bagOf(node.text, start, end)));
  return bag;
}

/** Of an element, its attributes: one that is renamed stays much the same. */
const headOf = (node: Node): Bag =>
  cachedBag(
    node,
    node.start + (node.kind === 'element' ? node.label.length + 1 : 0),
    node.headEnd,
    heads,
  );
const wholeOf = (node: Node): Bag =>
  node.kind === 'text' && node.size === 1
    ? headOf(node)
    : cachedBag(node, node.start, node.tailStart, wholes);

/** Whether two nodes are plainly the same one, without a look at all that they hold. */
export function isCounterpart(old: Node, now: Node): boolean {
  if (old.kind !== now.kind || old.label !== now.label) return false;
  if (old.label === '') return old.shape === now.shape && likeness(old, now) >= 0.5;
  if (old.shape === now.shape) return true;
  return old.attributes.length > 0 && overlap(headOf(old), headOf(now)) >= 0.75;
}

/** How much of two nodes is the same, from 0 to 1. What they are counts as much as what they hold. */
export function likeness(old: Node, now: Node): number {
  if (old.kind !== now.kind) return 0;
  if (old.hash === now.hash) return 1;
  const head = overlap(headOf(old), headOf(now));
  return old.size + now.size === 2 ? head : (head + overlap(wholeOf(old), wholeOf(now))) / 2;
}

/** What is saved by reading `now` as an edit of `old`. It is 0 for two that are better apart. */
export function worthOfMatch(old: Node, now: Node): number {
  if (old.kind !== now.kind) return 0;
  if (closerOf(old) !== closerOf(now) && !(isString(old) && isString(now))) return 0;
  const alike = likeness(old, now);
  const hasSameLabel = old.label !== '' && old.label === now.label;
  const isElement = old.kind === 'element';
  const sameLabelNeeds = isElement && old.shape !== now.shape ? 0.3 : 0;
  const otherLabelNeeds = isElement || old.label !== now.label ? 0.6 : isBracket(old) ? 0.3 : 0.5;
  if (alike < (hasSameLabel ? sameLabelNeeds : otherLabelNeeds)) return 0;
  const words = Math.min(wholeOf(old).length, wholeOf(now).length);
  return (alike * alike + (hasSameLabel ? 0.2 : 0)) * (words + 1);
}

const closerOf = (node: Node): string => (isBracket(node) ? node.text[node.tailStart]! : '');
const isString = ({ text, tailEnd }: Node): boolean => text[tailEnd - 1] === '"';

/** Whether a line goes on to a closing bracket or quote. */
export function isBracket(node: Node): boolean {
  return node.kind === 'text' && node.tailStart < node.tailEnd;
}
