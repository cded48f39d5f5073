// Reads `<p>…</p>` that became `<a><p>…</p></a>` as one new wrapper, not as a rewrite of all it holds.
import type { Node } from '../parse/parse';
import { likeness, worthOfMatch } from './likeness';
import { bestMatches, type Side, type Step } from './steps';

type Align = (before: Node[], after: Node[]) => Step<Node>[];

/** So many wrappers, one inside the other, are looked through. */
const MAX_WRAPPERS = 5;
/** Among more siblings than this, wrappers aren't sought one by one. */
const MAX_SIBLINGS = 60;

/** Looks at each match with the leftovers around it, for a node that only wraps the others. */
export function withWrappers(steps: Step<Node>[], align: Align): Step<Node>[] {
  const isMatch = (step?: Step<Node>): boolean => Boolean(step?.before && step.after);
  const result: Step<Node>[] = [];
  for (let start = 0, end = 0; start < steps.length; start = end) {
    while (end < steps.length && !isMatch(steps[end])) end++;
    for (end++; end < steps.length && !isMatch(steps[end]);) end++;
    const part = steps.slice(start, end);
    for (const step of unwrapped(part, align) ?? part) result.push(step);
  }
  return result;
}

function unwrapped(steps: Step<Node>[], align: Align): Step<Node>[] | undefined {
  const sides = {
    before: steps.flatMap(({ before }) => before ?? []),
    after: steps.flatMap(({ after }) => after ?? []),
  };
  const match = steps.find(({ before, after }) => before && after);
  let best = { worth: match ? worthOfMatch(match.before!, match.after!) : 0, steps: () => steps };
  for (const side of ['after', 'before'] as const) {
    const others = sides[side === 'after' ? 'before' : 'after'];
    if (others.length === 0) continue;
    const ordered = (nodes: Node[]): [Node[], Node[]] =>
      side === 'after' ? [others, nodes] : [nodes, others];
    for (const { wrappers, nodes, inner } of openings(sides[side])) {
      const { matches, total } = bestMatches(...ordered(nodes), (a, b) =>
        likeness(a, b) >= 0.7 ? worthOfMatch(a, b) : 0,
      );
      const held = new Set(matches.map(([a, b]) => nodes[side === 'after' ? b : a]!));
      const kept = sizeOf(inner.filter((node) => held.has(node)));
      if (total <= best.worth || kept === 0 || kept * 3 < sizeOf(inner)) continue;
      best = { worth: total, steps: () => withEnds(align(...ordered(nodes)), wrappers, side) };
    }
  }
  const result = best.steps();
  return result === steps ? undefined : result;
}

const sizeOf = (nodes: Node[]): number => nodes.reduce((sum, { size }) => sum + size, 0);

/** The siblings with the largest one opened, or all of its kind, and then further and further in. */
function* openings(siblings: Node[]): Generator<Record<'wrappers' | 'nodes' | 'inner', Node[]>> {
  const allOfKind = (nodes: Node[]): Node[] => {
    const model = largest(nodes);
    return nodes.filter(({ label, size }) => label === model!.label && size > 1);
  };
  const ways: (typeof allOfKind)[] = [];
  if (siblings.length <= MAX_SIBLINGS) {
    ways.push((nodes) => (nodes.length > 0 ? allOfKind([largest(nodes)!]) : []));
  }
  if (allOfKind(siblings).length > 1) ways.push(allOfKind);
  for (const choose of ways) {
    let [wrappers, nodes, inner] = [[] as Node[], siblings, siblings];
    for (let depth = 0; depth < MAX_WRAPPERS; depth++) {
      const opened = new Set(choose(inner));
      if (opened.size === 0) break;
      wrappers = [...wrappers, ...opened];
      nodes = nodes.flatMap((node) => (opened.has(node) ? node.children : node));
      inner = [...opened].flatMap(({ children }) => children);
      yield { wrappers, nodes, inner };
    }
  }
}

function largest(nodes: readonly Node[]): Node | undefined {
  return nodes.reduce<Node | undefined>((a, b) => (a && a.size >= b.size ? a : b), undefined);
}

/** Puts the heads and tails of the wrappers back among the steps through what they hold. */
function withEnds(steps: Step<Node>[], wrappers: Node[], side: Side): Step<Node>[] {
  const ends = wrappers.flatMap((node): Step<Node>[] => [
    { [side]: node, end: 'head' },
    { [side]: node, end: 'tail' },
  ]);
  return mergeSteps(steps, ends, side);
}

/** Puts more steps of one side among the others, in the order of its text. */
export function mergeSteps(steps: Step<Node>[], more: Step<Node>[], side: Side): Step<Node>[] {
  if (more.length === 0) return steps;
  const offsetOf = ({ [side]: node, end }: Step<Node>): number =>
    node ? (end === 'tail' ? node.tailStart : node.start) : -1;
  const waiting = more.toSorted((a, b) => offsetOf(b) - offsetOf(a));
  const result: Step<Node>[] = [];
  for (const step of steps) {
    while (waiting.length > 0 && offsetOf(waiting.at(-1)!) < offsetOf(step)) {
      result.push(waiting.pop()!);
    }
    result.push(step);
  }
  return [...result, ...waiting.reverse()];
}
