// The one aligner: which of two lists of siblings are the same node, and which were added or removed.
// The doctor has an entry of its own, which pairs differently and shares the rest.
import { commonItems, uniqueInOrder, uniquePositions } from '../../../core/diff/common-items';
import { withoutCounters } from '../../../shapes/ids/use-id';
import { isBracket, sourceOf, type Node } from '../parse/parse';
import { isCounterpart, worthOfMatch } from './likeness';
import { bestMatches, stepsThrough, unmatched, type Side, type Step } from './steps';
import { byKeys, findTwins, hasKey, inAnyOrder, shuffledOrInPlace, type Twins } from './twins';
import { mergeSteps, withWrappers } from './wrappers';

type Align = (before: Node[], after: Node[]) => Step<Node>[];

/** In longer lists, keys and children that occur once are matched before anything is weighed. */
const LONG_LIST = 40;

/** First what is the same beyond doubt, then what is equal, then what is alike. */
export function alignNodes(before: readonly Node[], after: readonly Node[]): Step<Node>[] {
  if ((before[0] ?? after[0])?.kind === 'attribute') return alignAttributes(before, after);
  if (differInOne(before, after)) return byPosition(before, after);
  const steps = aroundTwins(before, after, findTwins(before, after), alignChanged);
  startBlocksAtTheirHeads(steps);
  return steps;
}

/** They go by their names alone. One that is both removed and added has moved. */
function alignAttributes(before: readonly Node[], after: readonly Node[]): Step<Node>[] {
  const namesOf = (nodes: readonly Node[]): string[] => nodes.map(({ label }) => label);
  const steps = stepsThrough([before, after], commonItems(namesOf(before), namesOf(after)));
  const removed = new Map<string, Step<Node>>();
  for (const step of steps) if (!step.after) removed.set(step.before!.label, step);
  for (const step of steps) {
    const earlier = step.before ? undefined : removed.get(step.after!.label);
    if (earlier && !earlier.twin) [earlier.twin, step.twin] = [step.after, earlier.before];
  }
  return steps;
}

/** Most lists on the way to an edit have one changed node, which is plainly the same one. */
function differInOne(before: readonly Node[], after: readonly Node[]): boolean {
  if (before.length !== after.length) return false;
  const differs = (node: Node, at: number): boolean => node.hash !== after[at]!.hash;
  const at = before.findIndex(differs);
  return at < 0 || (at === before.findLastIndex(differs) && isCounterpart(before[at]!, after[at]!));
}

/**
 * For values that hold noise, where likeness says little: two random ids have nothing in common,
 * and are the same value all the same. So keys and positions count for more.
 */
export function alignNoisyNodes(
  before: readonly Node[],
  after: readonly Node[],
  isShuffled: boolean,
): Step<Node>[] {
  const areInStep = (a: readonly Node[], b: readonly Node[]): boolean =>
    a.length === b.length && a.every((node, at) => node.kind === b[at]!.kind);
  if (before.some(hasKey)) return aroundTwins(before, after, byKeys(before, after), unmatched);
  const pair = isShuffled ? inAnyOrder : areInStep(before, after) ? shuffledOrInPlace : findTwins;
  return aroundTwins(before, after, pair(before, after), (a, b) =>
    areInStep(a, b)
      ? byPosition(a, b)
      : stepsThrough([a, b], bestMatches(a, b, worthOfMatch).matches),
  );
}

const byPosition = (before: readonly Node[], after: readonly Node[]): Step<Node>[] =>
  before.map((node, at) => ({ before: node, after: after[at] }));

/** Matches twins and equal nodes in order. Twins out of order have moved, and `align` gets the rest. */
function aroundTwins(
  before: readonly Node[],
  after: readonly Node[],
  twins: Twins,
  align: Align,
): Step<Node>[] {
  const isUnmoved = (node: Node, at: number): boolean =>
    twins.has(node) ? twins.get(node) === after[at] : node.hash === after[at]!.hash;
  if (before.length === after.length && before.every(isUnmoved)) return byPosition(before, after);

  const earlier = new Map(Array.from(twins, ([a, b]) => [b, a]));
  const twinOf = (node: Node): Node | undefined => twins.get(node) ?? earlier.get(node);
  const keyOf = (node: Node): string | number =>
    twinOf(node) ? `twin ${(earlier.get(node) ?? node).start}` : node.hash;
  const same = commonItems(before.map(keyOf), after.map(keyOf));
  const steps = stepsThrough([before, after], same, (removed, added) => {
    const [a, b] = [removed.filter((one) => !twinOf(one)), added.filter((one) => !twinOf(one))];
    const rest = a[0]?.kind === 'attribute' ? unmatched(a, b) : stepsThrough([a, b], [], align);
    const withRemoved = mergeSteps(rest, unmatched(removed.filter(twinOf), []), 'before');
    return mergeSteps(withRemoved, unmatched([], added.filter(twinOf)), 'after');
  });
  for (const step of steps) {
    if (!step.before || !step.after) step.twin ??= twinOf((step.before ?? step.after)!);
  }
  return steps;
}

/** The numbers of a point such as `[10, 20]` go by position, though they have no word in common. */
const isNumber = (node: Node): boolean => node.size === 1 && /^"?-?[\d.]+"?$/.test(sourceOf(node));

function alignChanged(before: Node[], after: Node[]): Step<Node>[] {
  const isSame = (a: Node, b: Node): boolean =>
    (before.length === 1 && a.shape === b.shape && a.kind === b.kind) ||
    (isNumber(a) && isNumber(b)) ||
    isCounterpart(a, b);
  if (before.length === after.length && before.every((node, at) => isSame(node, after[at]!))) {
    return byPosition(before, after);
  }
  // A style rule is told by what it declares, as `.c3 {` may have become `.c4 {`.
  const rulesIn = (nodes: Node[], side: Side): string[] =>
    nodes.map((node, at) =>
      isBracket(node) && node.size > 1 && node.text[node.start] === '.'
        ? `${withoutCounters(node.text.slice(node.start, node.headEnd))}${node.children.map(({ hash }) => hash)}`
        : side + at,
    );
  const rules = commonItems(rulesIn(before, 'before'), rulesIn(after, 'after'));
  return stepsThrough([before, after], rules, alignByUniqueChildren);
}

function alignByUniqueChildren(before: Node[], after: Node[]): Step<Node>[] {
  if (Math.min(before.length, after.length) < LONG_LIST) return alignByLikeness(before, after);
  const uniqueIn = (nodes: Node[]): Map<number, number> =>
    uniquePositions(nodes.flatMap(({ children }) => children.map(({ hash }) => hash)));
  const [inBefore, inAfter] = [uniqueIn(before), uniqueIn(after)];
  const keyOf = ({ kind, label, children }: Node): string =>
    `${kind} ${label} ${children.find(({ hash }) => inBefore.has(hash) && inAfter.has(hash))?.hash}`;
  const matches = uniqueInOrder(before.map(keyOf), after.map(keyOf));
  return stepsThrough([before, after], matches, alignByLikeness);
}

function alignByLikeness(before: Node[], after: Node[]): Step<Node>[] {
  const { matches } = bestMatches(before, after, worthOfMatch);
  return withReplacedLines(withWrappers(stepsThrough([before, after], matches), alignNodes));
}

/** A lone line in the place of another is an edit of it, however unlike the two are. */
function withReplacedLines(steps: Step<Node>[]): Step<Node>[] {
  const isEdge = (step?: Step<Node>): boolean => !step || Boolean(step.before && step.after);
  const loneLine = (step: Step<Node> | undefined, side: Side): Node | undefined => {
    const node = step && !isEdge(step) && !step.twin ? step[side] : undefined;
    return node?.kind === 'text' && node.size === 1 && !isBracket(node) ? node : undefined;
  };
  const valueOf = (node: Node): string => sourceOf(node).replace(node.label, '');
  const result: Step<Node>[] = [];
  for (let at = 0; at < steps.length; at++) {
    const [before, after] = [loneLine(steps[at], 'before'), loneLine(steps[at + 1], 'after')];
    const isAlone = before && after && isEdge(steps[at - 1]) && isEdge(steps[at + 2]);
    if (isAlone && (before.label === after.label || valueOf(before) === valueOf(after))) {
      result.push({ before, after });
      at++;
    } else result.push(steps[at]!);
  }
  return result;
}

/**
 * An added item in YAML can be read as starting at any line that it shares with its neighbour.
 * This slides it up to the least indented one: `- k: x` and `v: 2`, not `v: 2` and `- k: x`.
 */
function startBlocksAtTheirHeads(steps: Step<Node>[]): void {
  for (let start = 0, end = 1; start < steps.length; start = end++) {
    const side = steps[start]!.before ? 'before' : 'after';
    const other = side === 'before' ? 'after' : 'before';
    const isInBlock = (step?: Step<Node>): boolean =>
      Boolean(step && !step[other] && !step.end && !step.twin);
    if (!isInBlock(steps[start])) continue;
    while (isInBlock(steps[end])) end++;
    const nodeAt = (at: number): Node => steps[at]![side]!;
    let shift = 0;
    for (let by = 1; by <= Math.min(start, end - start); by++) {
      const { before, after } = steps[start - by]!;
      if (!before || before.hash !== after?.hash || before.hash !== nodeAt(end - by).hash) break;
      if (nodeAt(start - by).indent < nodeAt(start - shift).indent) shift = by;
    }
    for (let by = 1; by <= shift; by++) {
      steps[end - by]![other] = steps[start - by]![other];
      steps[start - by]![other] = undefined;
    }
  }
}
