import type { Edit, Occurrence } from '../change';
import { groupBy } from '../lists';
import type { Node } from '../outline/outline';

/** A range of a node's text, without the indentation of the line that it starts on. */
export function dedented({ text, indent }: Node, start: number, end: number): string {
  const block = text.slice(start, end);
  if (!block.includes('\n')) return block;
  const margins = Array.from(block.matchAll(/\n([ \t]*)(?=[^\n])/g), (match) => match[1]!.length);
  const margin = indent >= 0 ? indent : margins.reduce((a, b) => Math.min(a, b), block.length);
  return block.replace(/\n([ \t]+)/g, (whole, space: string) =>
    space.length < margin ? whole : `\n${space.slice(margin)}`,
  );
}

/** The two ends of a wrapper, on one line. */
export function endsOf(node: Node): string {
  const { text, kind, label, attributes } = node;
  const parts = attributes.map((one) => ` ${dedented(one, one.start, one.end)}`);
  const head =
    kind === 'element' ? `<${label}${parts.join('')}>` : text.slice(node.start, node.headEnd);
  return `${head}…${text.slice(node.tailStart, node.tailEnd)}`;
}

/** Whether `node` belongs to the block of added or removed siblings that `first` starts. */
export function continuesBlock(first: Node, previous: Node, node: Node): boolean {
  if (node.kind === 'attribute') return false;
  if (first.indent >= 0 && node.indent >= 0 && node.indent !== first.indent) {
    return node.indent > first.indent || node.indent === 0;
  }
  const isPlainLine = (one: Node): boolean => one.kind === 'text' && one.size === 1 && !one.label;
  const isEntry = previous.tailEnd < previous.end;
  return isPlainLine(node) && !isEntry && (isPlainLine(previous) || previous !== first);
}

/** Makes one edit of a block that was removed and the same block added elsewhere. */
export function withMoves(occurrences: Occurrence[]): Occurrence[] {
  const isWhole = ({ kind }: Edit): boolean => kind === 'block' || kind === 'attribute';
  const keyOf = ({ kind, from, to, within }: Occurrence): string =>
    kind === 'block' ? from + to : `${within} ${from}${to}`;
  const added = groupBy(occurrences.filter((one) => isWhole(one) && !one.from).reverse(), keyOf);
  if (added.size === 0) return occurrences;
  const merged = new Set<Occurrence>();
  const moved = occurrences.map((one): Occurrence => {
    const twin = isWhole(one) && !one.to ? added.get(keyOf(one))?.pop() : undefined;
    if (!twin) return one;
    merged.add(twin);
    const [was, is] = [one.where || one.within, twin.where || twin.within];
    const where = was === is ? one.where : `${was || 'the top'} to ${is || 'the top'}`;
    const within = was === is ? one.within : '';
    const splices = [...one.splices, ...twin.splices];
    return { kind: 'move', where, from: '', to: one.from, within, splices };
  });
  return moved.filter((one) => !merged.has(one));
}
