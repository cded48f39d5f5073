import { hashOf, type Node } from '../outline/outline';

/** The hashes of a text's words, sorted. */
type Bag = Int32Array;

const isInWord = (code: number): boolean =>
  code > 127 || (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);

export function bagOf(text: string, start = 0, end = text.length): Bag {
  const hashes: number[] = [];
  for (let at = start; at < end; at++) {
    const from = at;
    while (at < end && isInWord(text.charCodeAt(at))) at++;
    if (at > from) hashes.push(hashOf(text, from, at));
  }
  return Int32Array.from(hashes).sort();
}

/** From 0, for no word in common, to 1. */
export function overlap(a: Bag, b: Bag): number {
  let shared = 0;
  for (let x = 0, y = 0; x < a.length && y < b.length;) {
    const order = a[x]! - b[y]!;
    if (order === 0) shared++;
    if (order <= 0) x++;
    if (order >= 0) y++;
  }
  return a.length + b.length === 0 ? 1 : (2 * shared) / (a.length + b.length);
}

const bags = new WeakMap<Node, { head: Bag; whole: Bag }>();

function bagsOf(node: Node): { head: Bag; whole: Bag } {
  let known = bags.get(node);
  if (!known) {
    const head = bagOf(node.text, node.start, node.headEnd);
    const whole = node.size > 1 ? bagOf(node.text, node.start, node.tailStart) : head;
    bags.set(node, (known = { head, whole }));
  }
  return known;
}

/** How much of two nodes is the same, from 0 to 1. What they are counts as much as what they hold. */
export function likeness(old: Node, now: Node): number {
  if (old.kind !== now.kind) return 0;
  if (old.hash === now.hash) return 1;
  const [a, b] = [bagsOf(old), bagsOf(now)];
  const head = overlap(a.head, b.head);
  return old.size + now.size === 2 ? head : (head + overlap(a.whole, b.whole)) / 2;
}

/** What is saved by reading `now` as an edit of `old`. It is 0 for two that are better apart. */
export function worthOfMatch(old: Node, now: Node): number {
  if (old.kind !== now.kind || isBracket(old) !== isBracket(now)) return 0;
  const alike = likeness(old, now);
  const hasSameLabel = old.label !== '' && old.label === now.label;
  const isElement = old.kind === 'element';
  const sameLabelNeeds = isElement && old.shape !== now.shape ? 0.3 : 0;
  const otherLabelNeeds = isElement || old.label !== now.label ? 0.6 : isBracket(old) ? 0.3 : 0.5;
  if (alike < (hasSameLabel ? sameLabelNeeds : otherLabelNeeds)) return 0;
  const words = Math.min(bagsOf(old).whole.length, bagsOf(now).whole.length);
  return (alike * alike + (hasSameLabel ? 0.2 : 0)) * (words + 1);
}

export function isBracket(node: Node): boolean {
  return node.kind === 'text' && node.tailStart < node.tailEnd;
}
