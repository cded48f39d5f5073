import { groupBy } from '../core/lists';

/** The values of each name, in the order in which the names first come. */
export function groupByName(pairs: Iterable<readonly [string, unknown]>): Map<string, unknown[]> {
  const groups = groupBy(pairs, ([name]) => name);
  return new Map(Array.from(groups, ([name, all]) => [name, all.map(([, value]) => value)]));
}

/** `['a', 1, 'b', 2]` gives `[['a', 1], ['b', 2]]`. */
export function pairsIn(list: readonly unknown[]): [string, unknown][] {
  return list.flatMap((name, index) => (index % 2 === 0 ? [[String(name), list[index + 1]]] : []));
}
