// How alike two nodes or texts are, by the words that they share.
import { hashOf, isBracket, type Node } from '../parse/parse';

/** The hashes of a text's words, sorted. */
type Bag = Int32Array;

const isInWord = (code: number): boolean =>
  code > 127 || (code >= 48 && code <= 57) || ((code | 32) >= 97 && (code | 32) <= 122);

// Reused, since most texts have far fewer words than characters.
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

/** Of an element, its attributes: one that is renamed stays much the same. */
function headOf(node: Node): Bag {
  const start = node.start + (node.kind === 'element' ? node.label.length + 1 : 0);
  return (node.headWords ??= bagOf(node.text, start, node.headEnd));
}

function wholeOf(node: Node): Bag {
  if (node.kind === 'text' && node.size === 1) return headOf(node);
  return (node.words ??= bagOf(node.text, node.start, node.tailStart));
}

/** Whether two nodes are plainly the same one, without a look at all that they hold. */
export function isCounterpart(before: Node, after: Node): boolean {
  if (before.kind !== after.kind || before.label !== after.label) return false;
  if (before.label === '') return before.shape === after.shape && likeness(before, after) >= 0.5;
  if (before.shape === after.shape) return true;
  return before.attributes.length > 0 && overlap(headOf(before), headOf(after)) >= 0.75;
}

/** How much of two nodes is the same, from 0 to 1. What they are counts as much as what they hold. */
export function likeness(before: Node, after: Node): number {
  if (before.kind !== after.kind) return 0;
  if (before.hash === after.hash) return 1;
  const head = overlap(headOf(before), headOf(after));
  return before.size + after.size === 2
    ? head
    : (head + overlap(wholeOf(before), wholeOf(after))) / 2;
}

/** What is saved by reading `after` as an edit of `before`. It is 0 for two that are better apart. */
export function worthOfMatch(before: Node, after: Node): number {
  if (before.kind !== after.kind) return 0;
  // A list doesn't become an object, but a string may gain a line.
  if (closerOf(before) !== closerOf(after) && !(isString(before) && isString(after))) return 0;
  const alike = likeness(before, after);
  const hasSameLabel = before.label !== '' && before.label === after.label;
  const isElement = before.kind === 'element';
  const sameLabelNeeds = isElement && before.shape !== after.shape ? 0.3 : 0;
  const otherLabelNeeds =
    isElement || before.label !== after.label ? 0.6 : isBracket(before) ? 0.3 : 0.5;
  if (alike < (hasSameLabel ? sameLabelNeeds : otherLabelNeeds)) return 0;
  const words = Math.min(wholeOf(before).length, wholeOf(after).length);
  return (alike * alike + (hasSameLabel ? 0.2 : 0)) * (words + 1);
}

export const closerOf = (node: Node): string => (isBracket(node) ? node.text[node.tailStart]! : '');
const isString = ({ text, tailEnd }: Node): boolean => text[tailEnd - 1] === '"';
