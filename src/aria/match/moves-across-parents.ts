import { patternEntries, type Entry, type EntryList } from '../template/template';
import type { AriaChild, AriaNode } from '../tree';
import { siblingLists, type Matching } from './matching';

/** What a merge did, over all levels of a template. */
export interface MergeLog {
  /** The entries for which their own list has no child any more. */
  lost: Entry[];
  /** The entries that were written from the tree alone. */
  added: Set<Entry>;
}

/** Puts back each lost pattern whose element has a new parent, as `- link /Order \d+/` in a dialog. */
export function followMovesAcrossParents(
  merged: EntryList,
  top: AriaChild[],
  matching: Matching,
  { lost, added }: MergeLog,
): EntryList {
  const patterns = patternEntries(lost).filter(({ kind }) => kind === 'node');
  if (patterns.length === 0) return merged;
  const nodes = siblingLists(top)
    .flat()
    .filter((child) => typeof child !== 'string');
  const parents = new Map<AriaChild, AriaNode>();
  for (const node of nodes) for (const child of node.children) parents.set(child, node);

  /** The list with `pattern` at the end of `path`, unless a stored entry stands there. */
  function place(
    list: EntryList,
    children: AriaChild[],
    outer: Matching,
    [node, ...below]: AriaNode[],
    pattern: Entry,
  ): Entry[] | undefined {
    const inner = outer.inside(list);
    let at = 0;
    for (const child of children.slice(0, children.indexOf(node!))) {
      if (at < list.children.length && inner.holds(list.children[at]!, child)) at++;
    }
    const next = list.children[at];
    const present = next?.kind === 'node' && inner.holds(next, node!) ? next : undefined;
    let entry = pattern;
    if (below.length > 0) {
      const { role } = node!;
      const parent = present ?? {
        kind: 'node',
        role,
        key: role,
        states: {},
        properties: [],
        children: [],
      };
      const placed = place(parent, node!.children, inner, below, pattern);
      if (!placed) return undefined;
      entry = { ...parent, children: placed };
    } else if (present && !added.has(present)) return undefined;
    return list.children.toSpliced(at, present ? 1 : 0, entry);
  }

  let result = merged;
  for (const pattern of patterns) {
    // Where it holds for several elements, nothing tells a move from a removal.
    const target = nodes.find((node) => matching.holds(pattern, node));
    if (!target || target !== nodes.findLast((node) => matching.holds(pattern, node))) continue;
    const path = [target];
    while (parents.has(path[0]!)) path.unshift(parents.get(path[0]!)!);
    const children = place(result, top, matching, path, pattern);
    if (children && matching.listHolds({ ...result, children }, top))
      result = { ...result, children };
  }
  return result;
}
