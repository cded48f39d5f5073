import { sharedStart } from '../../core/lists';
import { patternHolds, type Entry, type NodeEntry, type Pattern } from '../template/template';
import type { AriaChild, AriaNode } from '../tree';
import { propertyHolds, statesIn, type Matching } from './matching';

/** The score of an entry that holds. One that merely resembles a child scores below 1. */
export const FULL_SCORE = 2;

// Beyond this many pairs, only those near the diagonal are scored.
const MAX_PAIRS = 10_000;
const DIAGONAL_WIDTH = 24;
const Move = { SkipChild: 0, SkipEntry: 1, Pair: 2 };

export interface Alignment {
  /** For each entry the index of its child, in rising order, or -1. */
  partners: number[];
  score: number;
}

/**
 * Pairs entries with children, in order, so that as much of the template as possible holds.
 * `commonItems` can't do this, as it compares keys: `- listitem: /\d+/` holds for many unlike
 * children, and `- button "Pay"` should pair with a button that now reads "Pay now".
 */
export function align(entries: Entry[], children: AriaChild[], matching: Matching): Alignment {
  const partners = entries.map(() => -1);
  const shorter = Math.min(entries.length, children.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && matching.holds(entries[head]!, children[head]!)) {
    partners[head] = head;
    head++;
  }
  while (head + tail < shorter && matching.holds(entries.at(-1 - tail)!, children.at(-1 - tail)!)) {
    tail++;
    partners[entries.length - tail] = children.length - tail;
  }

  // What is left is a longest common subsequence by score, with a row for each entry.
  const rows = entries.length - head - tail;
  const columns = children.length - head - tail;
  const width = rows * columns > MAX_PAIRS ? DIAGONAL_WIDTH : Infinity;
  const firstColumn = (row: number): number =>
    Math.max(0, row + Math.min(0, columns - rows) - width);
  const moves: Uint8Array[] = [];
  // best[c] is the best score of the rows so far against the first c columns.
  const best = new Float64Array(columns + 1);
  for (let row = 0; row < rows; row++) {
    const first = firstColumn(row);
    const end = Math.min(columns, row + Math.max(0, columns - rows) + width + 1);
    moves.push(new Uint8Array(Math.max(0, end - first)));
    let diagonal = best[first]!;
    for (let column = first; column < end; column++) {
      const score = scoreOf(entries[head + row]!, children[head + column]!, matching);
      const above = best[column + 1]!;
      const without = Math.max(above, best[column]!);
      const pairs = score > 0 && diagonal + score > without;
      best[column + 1] = pairs ? diagonal + score : without;
      moves[row]![column - first] = pairs
        ? Move.Pair
        : above > best[column]!
          ? Move.SkipEntry
          : Move.SkipChild;
      diagonal = above;
    }
  }

  for (let row = rows - 1, column = columns - 1; row >= 0 && column >= 0;) {
    const offset = column - firstColumn(row);
    const move = offset < 0 ? Move.SkipEntry : (moves[row]![offset] ?? Move.SkipChild);
    if (move === Move.Pair) partners[head + row] = head + column;
    if (move !== Move.SkipChild) row--;
    if (move !== Move.SkipEntry) column--;
  }
  return { partners, score: (head + tail) * FULL_SCORE + best[columns]! };
}

function scoreOf(entry: Entry, child: AriaChild, matching: Matching): number {
  if (matching.holds(entry, child)) return FULL_SCORE;
  if (entry.kind === 'text') {
    return typeof child === 'string' ? 0.1 + likeness(entry.text, child) : 0;
  }
  return typeof child === 'string' ? 0 : resemblance(entry, child, matching);
}

/** The share of an entry that holds. With another role, its name or most of its content must. */
function resemblance(entry: NodeEntry, node: AriaNode, matching: Matching): number {
  const { name, properties, children } = entry;
  const nameShare = name ? likeness(name, node.name) : 0;
  const hasRole = entry.role === node.role;
  const needsContent = !hasRole && nameShare < 1;
  if (needsContent && 2 * node.children.length < children.length) return 0;
  const contentShare =
    children.length > 0 && node.children.length > 0
      ? align(children, node.children, matching.inside(entry)).score / FULL_SCORE / children.length
      : 0;
  if (needsContent && contentShare < 0.5) return 0;

  const states = statesIn(entry);
  const held =
    Number(hasRole) +
    2 * (nameShare + contentShare) +
    properties.filter((property) => propertyHolds(property, node)).length +
    states.filter((state) => entry.states[state] === node.states[state]).length / 2;
  const all =
    1 + (name ? 2 : 0) + (children.length > 0 ? 2 : 0) + properties.length + states.length / 2;
  return held / (all + 1);
}

/** 1 if the pattern holds, and otherwise up to a half for a common start and end. */
function likeness(pattern: Pattern, text: string): number {
  if (patternHolds(pattern, text)) return 1;
  const { literal = '' } = pattern;
  const shorter = Math.min(literal.length, text.length);
  const start = sharedStart(literal, text);
  let end = 0;
  while (start + end < shorter && literal.at(-1 - end) === text.at(-1 - end)) end++;
  return (start + end) / (2 * Math.max(literal.length, text.length, 1));
}
