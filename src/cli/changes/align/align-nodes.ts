import type { Node } from '../outline/outline';
import { commonItems, uniqueInOrder } from './common-items';
import { isBracket, likeness, worthOfMatch } from './likeness';
import { bestMatches, stepsThrough, type Step } from './steps';

/** So many wrappers, one inside the other, are looked through. */
const DEEPEST_WRAP = 5;
/** In longer lists, keys that occur once are matched before anything is weighed. */
const LONG_LIST = 40;

/** Decides which of two lists of siblings are the same node, and which were added or removed. */
export function alignNodes(old: readonly Node[], now: readonly Node[]): Step<Node>[] {
  const hashes = (nodes: readonly Node[]): number[] => nodes.map(({ hash }) => hash);
  const steps = stepsThrough([old, now], commonItems(hashes(old), hashes(now)), alignChanged);
  startBlocksAtTheirHeads(steps);
  return steps;
}

function alignChanged(old: Node[], now: Node[]): Step<Node>[] {
  const isInPlace = (node: Node, at: number): boolean =>
    node.kind === now[at]!.kind &&
    node.shape === now[at]!.shape &&
    (node.label !== '' || old.length === 1 || likeness(node, now[at]!) >= 0.5);
  if (old.length === now.length && old.every(isInPlace)) {
    return old.map((node, at) => ({ old: node, now: now[at] }));
  }
  if (Math.min(old.length, now.length) < LONG_LIST) return alignByWorth(old, now);
  const labels = (nodes: Node[]): string[] => nodes.map(({ kind, label }) => `${kind} ${label}`);
  return stepsThrough([old, now], uniqueInOrder(labels(old), labels(now)), alignByWorth);
}

function alignByWorth(old: Node[], now: Node[]): Step<Node>[] {
  const { matches } = bestMatches(old, now, worthOfMatch);
  const steps = withWrappers(stepsThrough([old, now], matches));
  return withReplacements(steps);
}

/** Looks at each match with the leftovers around it, for a node that only wraps the others. */
function withWrappers(steps: Step<Node>[]): Step<Node>[] {
  const isMatch = (step?: Step<Node>): boolean => Boolean(step?.old && step.now);
  const result: Step<Node>[] = [];
  for (let start = 0, end = 0; start < steps.length; start = end) {
    while (end < steps.length && !isMatch(steps[end])) end++;
    for (end++; end < steps.length && !isMatch(steps[end]);) end++;
    const part = steps.slice(start, end);
    for (const step of unwrapped(part) ?? part) result.push(step);
  }
  return result;
}

function unwrapped(steps: Step<Node>[]): Step<Node>[] | undefined {
  const sides = {
    old: steps.flatMap(({ old }) => old ?? []),
    now: steps.flatMap(({ now }) => now ?? []),
  };
  const match = steps.find(({ old, now }) => old && now);
  let best = { worth: match ? worthOfMatch(match.old!, match.now!) : 0, steps: () => steps };
  for (const side of ['now', 'old'] as const) {
    const others = sides[side === 'now' ? 'old' : 'now'];
    const outer = largest(sides[side]);
    if (others.length === 0 || !outer) continue;
    const ordered = (nodes: Node[]): [Node[], Node[]] =>
      side === 'now' ? [others, nodes] : [nodes, others];
    const wrappers: Node[] = [];
    let level = sides[side];
    for (let node: Node | undefined = outer; node; node = largest(node.children)) {
      if (node.size === 1 || wrappers.push(node) > DEEPEST_WRAP) break;
      level = level.flatMap((one) => (one === node ? one.children : one));
      const [opened, nodes] = [[...wrappers], level];
      const { matches, total } = bestMatches(...ordered(nodes), (a, b) =>
        likeness(a, b) >= 0.7 ? worthOfMatch(a, b) : 0,
      );
      const inner = new Set(node.children);
      const held = matches.map(([a, b]) => nodes[side === 'now' ? b : a]!);
      const kept = held.reduce((sum, one) => sum + (inner.has(one) ? one.size : 0), 0);
      if (total <= best.worth || kept * 3 < node.size - 1) continue;
      best = { worth: total, steps: () => withEnds(alignNodes(...ordered(nodes)), opened, side) };
    }
  }
  const result = best.steps();
  return result === steps ? undefined : result;
}

function largest(nodes: readonly Node[]): Node | undefined {
  return nodes.reduce<Node | undefined>((a, b) => (a && a.size >= b.size ? a : b), undefined);
}

/** Puts the heads and tails of the wrappers back among the steps through what they hold. */
function withEnds(steps: Step<Node>[], wrappers: Node[], side: 'old' | 'now'): Step<Node>[] {
  const offsetOf = ({ [side]: node, end }: Step<Node>): number =>
    node ? (end === 'tail' ? node.tailStart : node.start) : -1;
  const ends: Step<Node>[] = [
    ...wrappers.map((node) => ({ [side]: node, end: 'head' as const })),
    ...wrappers.toReversed().map((node) => ({ [side]: node, end: 'tail' as const })),
  ];
  const result: Step<Node>[] = [];
  for (const step of steps) {
    while (ends[0] && offsetOf(ends[0]) < offsetOf(step)) result.push(ends.shift()!);
    result.push(step);
  }
  return [...result, ...ends];
}

/** A lone line in the place of another is an edit of it, however unlike the two are. */
function withReplacements(steps: Step<Node>[]): Step<Node>[] {
  const isEdge = (step?: Step<Node>): boolean => !step || Boolean(step.old && step.now);
  const result: Step<Node>[] = [];
  for (let at = 0; at < steps.length; at++) {
    const [{ old, now: own }, { now, old: other } = {}] = [steps[at]!, steps[at + 1]];
    const isAlone = !own && !other && isEdge(steps[at - 1]) && isEdge(steps[at + 2]);
    const isLine = (node?: Node): boolean => node?.kind === 'text' && !isBracket(node);
    if (isAlone && isLine(old) && isLine(now) && old!.label === now!.label) {
      result.push({ old, now });
      at++;
    } else result.push(steps[at]!);
  }
  return result;
}

/** An added list item in YAML can be read as starting at any line that it shares with its neighbour. */
function startBlocksAtTheirHeads(steps: Step<Node>[]): void {
  for (let start = 0, end = 1; start < steps.length; start = end++) {
    const side = steps[start]!.old ? 'old' : 'now';
    const other = side === 'old' ? 'now' : 'old';
    const isInBlock = (step?: Step<Node>): boolean => Boolean(step && !step[other] && !step.end);
    if (!isInBlock(steps[start])) continue;
    while (isInBlock(steps[end])) end++;
    const nodeAt = (at: number): Node => steps[at]![side]!;
    let shift = 0;
    for (let by = 1; by <= Math.min(start, end - start); by++) {
      const { old, now } = steps[start - by]!;
      if (!old || !now || old.hash !== now.hash || old.hash !== nodeAt(end - by).hash) break;
      if (nodeAt(start - by).indent < nodeAt(start - shift).indent) shift = by;
    }
    for (let by = 1; by <= shift; by++) {
      steps[end - by]![other] = steps[start - by]![other];
      steps[start - by]![other] = undefined;
    }
  }
}
