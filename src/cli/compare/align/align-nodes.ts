import type { Node } from '../parse/parse';
import { stemOf } from '../tokens';
import { commonItems, uniqueInOrder } from '../../../core/diff/common-items';
import { isBracket, isCounterpart, worthOfMatch } from './likeness';
import { bestMatches, stepsThrough, unmatched, type Step } from './steps';
import { merged, withWrappers } from './wrappers';

/** In longer lists, keys and children that occur once are matched before anything is weighed. */
const LONG_LIST = 40;

/** Decides which of two lists of siblings are the same node, and which were added or removed. */
export function alignNodes(old: readonly Node[], now: readonly Node[]): Step<Node>[] {
  const hashes = (nodes: readonly Node[]): number[] => nodes.map(({ hash }) => hash);
  const same = commonItems(hashes(old), hashes(now));
  let movable: Set<number> | undefined;
  const steps = stepsThrough([old, now], same, (gone, come) => {
    // An item that only changes its place is no edit of the one that takes it.
    const moved = (movable ??= onceInBoth(old, now));
    const isMoved = ({ hash }: Node): boolean => moved.has(hash);
    const [a, b] = [gone.filter((one) => !isMoved(one)), come.filter((one) => !isMoved(one))];
    const rest = stepsThrough([a, b], [], alignChanged);
    const withOld = merged(rest, unmatched(gone.filter(isMoved), []), 'old');
    return merged(withOld, unmatched([], come.filter(isMoved)), 'now');
  });
  startBlocksAtTheirHeads(steps);
  return steps;
}

/** The hashes of the nodes with children that each list has once. */
function onceInBoth(old: readonly Node[], now: readonly Node[]): Set<number> {
  const [had, has] = [uniqueAmong(old), uniqueAmong(now)];
  const once = old.filter(({ hash, size }) => size > 1 && had.get(hash) && has.get(hash));
  return new Set(once.map(({ hash }) => hash));
}

function alignChanged(old: Node[], now: Node[]): Step<Node>[] {
  const isAlone =
    old.length === 1 && old[0]!.shape === now[0]!.shape && old[0]!.kind === now[0]!.kind;
  if (
    old.length === now.length &&
    (isAlone || old.every((node, at) => isCounterpart(node, now[at]!)))
  ) {
    return old.map((node, at) => ({ old: node, now: now[at] }));
  }
  // Style rules are told by what they declare, as their selectors may be renumbered.
  const contents = (nodes: Node[], side: string): string[] =>
    nodes.map((node, at) =>
      isBracket(node) && node.size > 1 && node.text[node.start] === '.'
        ? `${stemOf(node.text.slice(node.start, node.headEnd))}${node.children.map(({ hash }) => hash)}`
        : side + at,
    );
  const rules = commonItems(contents(old, 'old'), contents(now, 'now'));
  return stepsThrough([old, now], rules, alignByMarks);
}

function alignByMarks(old: Node[], now: Node[]): Step<Node>[] {
  if (Math.min(old.length, now.length) < LONG_LIST) return alignByWorth(old, now);
  const [had, has] = [old, now].map((nodes) =>
    uniqueAmong(nodes.flatMap(({ children }) => children)),
  );
  const marks = (nodes: Node[]): string[] =>
    nodes.map(({ kind, label, children }) => {
      const mark = children.find(({ hash }) => had!.get(hash) && has!.get(hash));
      return `${kind} ${label} ${mark?.hash}`;
    });
  return stepsThrough([old, now], uniqueInOrder(marks(old), marks(now)), alignByWorth);
}

/** For the hash of each node, whether no other has it. */
function uniqueAmong(nodes: readonly Node[]): Map<number, boolean> {
  const isUnique = new Map<number, boolean>();
  for (const { hash } of nodes) isUnique.set(hash, !isUnique.has(hash));
  return isUnique;
}

function alignByWorth(old: Node[], now: Node[]): Step<Node>[] {
  const { matches } = bestMatches(old, now, worthOfMatch);
  const steps = withWrappers(stepsThrough([old, now], matches), alignNodes);
  return withReplacements(steps);
}

/** A lone line in the place of another is an edit of it, however unlike the two are. */
function withReplacements(steps: Step<Node>[]): Step<Node>[] {
  const isEdge = (step?: Step<Node>): boolean => !step || Boolean(step.old && step.now);
  const result: Step<Node>[] = [];
  for (let at = 0; at < steps.length; at++) {
    const [{ old, now: own }, { now, old: other } = {}] = [steps[at]!, steps[at + 1]];
    const isAlone = !own && !other && isEdge(steps[at - 1]) && isEdge(steps[at + 2]);
    const isLine = (node?: Node): boolean => node?.kind === 'text' && !isBracket(node);
    if (
      isAlone &&
      isLine(old) &&
      isLine(now) &&
      (old!.label === now!.label || valueOf(old!) === valueOf(now!))
    ) {
      result.push({ old, now });
      at++;
    } else result.push(steps[at]!);
  }
  return result;
}

function valueOf({ text, start, tailEnd, label }: Node): string {
  return text.slice(start, tailEnd).replace(label, '');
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
