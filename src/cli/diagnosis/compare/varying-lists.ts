// What can be told about lists whose items vary, move, or come and go.
import type { Place } from '../../../core/rules/place';
import { mapThree, type Three } from '../../sources/snapshot';
import { addressOf, type Change } from '../differences';
import type { Masks } from '../masks/masks';
import { STEADY_KINDS } from '../masks/noise-kinds';
import { leavesOf, type Node } from '../value-tree';

type Lists = Three<readonly Node[]>;

/** The values that stand at one path in any item of a list, each with a place that has it. */
type Column = Map<string, Place>;

const FEWEST_SAMPLES = 8;
const SHARE_THAT_VARIES = 0.75;

/** Whether so many items vary that the list is one noisy value, as random bytes are. */
export function areSamples(list: Node, varies: readonly boolean[]): boolean {
  if (list.items.some(({ type }) => type !== 'number')) return false;
  const share = varies.filter(Boolean).length / varies.length;
  const isBinary = /Array$|Buffer|DataView/.test(list.text) || list.place.key === 'data';
  return varies.length >= FEWEST_SAMPLES ? share >= SHARE_THAT_VARIES : isBinary && share === 1;
}

export const isByte = ({ type, text }: Node): boolean =>
  type === 'number' && /^\d+$/.test(text) && Number(text) < 256;

/**
 * A value that tells the items apart: it is the same in all three versions of one item, and few
 * other items have it. One that no mask changes is the best.
 */
export function witnessAmong(items: readonly Three<Node>[], masks: Masks): Node | undefined {
  const counts = new Map<string, number>();
  const keyOf = ({ label, shown }: Node): string => `${label}\0${shown}`;
  const steady = items.flatMap((versions) => {
    const [stored, second] = [versions[0], versions[2]].map((n) => new Set(leavesOf(n).map(keyOf)));
    return leavesOf(versions[1]).filter((leaf) => {
      const key = keyOf(leaf);
      counts.set(key, (counts.get(key) ?? 0) + 1);
      return stored!.has(key) && second!.has(key);
    });
  });
  const countOf = (leaf: Node): number => counts.get(keyOf(leaf))!;
  const fewest = steady.reduce((least, leaf) => Math.min(least, countOf(leaf)), Infinity);
  const rarest = steady.filter((leaf) => countOf(leaf) === fewest);
  return rarest.find((leaf) => masks.blur(leaf)?.shown === leaf.shown) ?? rarest[0];
}

/** In lists of varying length: the properties that take the same values in both runs, and new ones. */
export function changesInColumns(lists: Lists, masks: Masks): Change[] {
  if (lists.some(({ length }) => length === 0)) return [];
  // With all masks a word beside a UUID is steady. With fewer, a version that has changed shows.
  const looks = [(node: Node) => masks.blur(node), (node: Node) => masks.under(STEADY_KINDS, node)];
  const changes = looks.flatMap((look) =>
    changesIn(mapThree(lists, (items) => columnsOf(items, look))),
  );
  return [...new Map(changes.map((change) => [addressOf(change.place), change])).values()];
}

function changesIn(tables: Three<Map<string, Column>>): Change[] {
  return [...new Set([...tables[1].keys(), ...tables[0].keys()])].flatMap((path): Change[] => {
    const [stored, first, second] = mapThree(tables, (all): Column => all.get(path) ?? new Map());
    if (first.size !== second.size || onlyIn(first, second).length > 0) return [];
    const [lost, gained] = [onlyIn(stored, first), onlyIn(first, stored)];
    if (lost.length + gained.length === 0) return [];
    const place = first.get(gained[0]!) ?? stored.get(lost[0]!)!;
    const [from, to] = [lost, gained].map((values) => values.join(', ') || undefined);
    return [{ place, what: 'value', from, to, hiddenBy: [] }];
  });
}

const onlyIn = (column: Column, other: Column): string[] =>
  [...column.keys()].filter((value) => !other.has(value));

function columnsOf(
  items: readonly Node[],
  look: (node: Node) => Node | undefined,
): Map<string, Column> {
  const columns = new Map<string, Column>();
  const add = (node: Node, path: string): void => {
    for (const entry of node.keyed) add(entry, `${path}.${entry.label}`);
    for (const item of node.items) add(item, `${path}[]`);
    if (!node.isLeaf) return;
    if (!columns.has(path)) columns.set(path, new Map());
    columns.get(path)!.set(node.shown, node.place);
  };
  for (const item of items) {
    const shown = look(item);
    if (shown) add(shown, '');
  }
  return columns;
}
