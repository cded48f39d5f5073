import type { Step } from '../align/steps';
import type { EditKind, Occurrence } from '../group/change';
import type { Node } from '../parse/parse';
import { isClassList } from './class-edits';

/** Records that `text` was added or removed. */
export type AddEdit = (kind: EditKind, where: string, text: string) => Occurrence;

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

/** An element's first class is the same edit as one that joins others. */
export function attributeEdit(node: Node, side: 'old' | 'now', addEdit: AddEdit): Occurrence {
  const text = dedented(node, node.start, node.end);
  const classes = isClassList(node.label) && /^\w+="([^\s"]+(?: [^\s"]+)*)"$/.exec(text)?.[1];
  const edits = classes
    ? classes.split(' ').map((name) => addEdit('class', node.label, name))
    : [addEdit('attribute', node.label, text)];
  const [bare, full] = ['<div></div>', `<div ${text}></div>`];
  for (const edit of edits) {
    edit.context = side === 'old' ? { before: full, after: bare } : { before: bare, after: full };
  }
  return edits[0]!;
}

/** The last step of the added or removed block that starts at this one. */
export function endOfBlock(
  steps: readonly Step<Node>[],
  start: number,
  side: 'old' | 'now',
): number {
  for (let at = start; ; at++) {
    const { old, now, end, [side]: next } = steps[at + 1] ?? {};
    if (!next || (old && now) || end) return at;
    if (!continuesBlock(steps[start]![side]!, steps[at]![side]!, next)) return at;
  }
}

function continuesBlock(first: Node, previous: Node, node: Node): boolean {
  if (node.kind === 'attribute') return false;
  if (first.indent >= 0 && node.indent >= 0 && node.indent !== first.indent) {
    return node.indent > first.indent;
  }
  const isPlainLine = (one: Node): boolean => one.kind === 'text' && one.size === 1 && !one.label;
  const isEntry = previous.tailEnd < previous.end;
  return isPlainLine(node) && !isEntry && (isPlainLine(previous) || previous !== first);
}
