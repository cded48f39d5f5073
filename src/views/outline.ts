import { MAX_DEPTH, tooDeep } from '../core/walk/walk';

export interface OutlineStyle<Node> {
  label(node: Node): string;
  children(node: Node): readonly Node[];
  /** What stands before a child's first line, and before the lines below it. */
  guides(isLast: boolean): [first: string, below: string];
}

/** One line for each node of a tree, depth first. A node inside itself is marked, not followed. */
export function outline<Node>(root: Node, style: OutlineStyle<Node>): string[] {
  const lines: string[] = [];
  const ancestors: Node[] = [];
  const todo = [{ node: root, depth: 0, first: '', below: '' }];
  for (let next = todo.pop(); next; next = todo.pop()) {
    const { node, depth, first, below } = next;
    if (depth >= MAX_DEPTH) throw tooDeep();
    ancestors.length = depth;
    const isCircular = typeof node === 'object' && ancestors.includes(node);
    ancestors.push(node);
    const label = style.label(node) + (isCircular ? ' [Circular]' : '');
    label.split('\n').forEach((line, index) => lines.push((index === 0 ? first : below) + line));
    const children = isCircular ? [] : style.children(node);
    for (let index = children.length - 1; index >= 0; index--) {
      const guides = style.guides(index === children.length - 1);
      todo.push({
        node: children[index]!,
        depth: depth + 1,
        first: below + guides[0],
        below: below + guides[1],
      });
    }
  }
  return lines;
}
