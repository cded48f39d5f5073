// Tables of measurements: many entries of one object, or one column of a list, that all vary.
import type { Place } from '../../../core/rules/place';
import { noiseIn, type Change, type Differences, type Noise } from '../differences';
import type { Node } from '../value-tree';

const FEWEST_ROWS = 12;
const SHARE_THAT_VARIES = 0.75;

export interface Tables {
  /** The entries of objects in which so many vary that no one would name them one by one. */
  rows: Set<Place>;
  /** Numbers on which the runs agree as those of a column do by chance. */
  byChance: Set<Place>;
}

/** Finds the tables, and takes out of the changes what in them is chance. */
export function findTables(root: Node, differences: Differences): Tables {
  const tables: Tables = { rows: new Set(), byChance: new Set() };
  if (differences.noise.length < FEWEST_ROWS) return tables;
  const noisy = new Set<Place>();
  for (const { place } of differences.noise) {
    for (let at: Place | undefined = place; at && !noisy.has(at); at = at.parent) noisy.add(at);
  }

  const columns = new Map<string, Node[]>();
  const visit = (node: Node, path: string): void => {
    if (node.type === 'number' && !columns.get(path)?.push(node)) columns.set(path, [node]);
    const rows = node.type === 'record' ? rowsAmong(node.keyed, noisy) : new Set<Node>();
    for (const row of rows) tables.rows.add(row.place);
    for (const entry of node.keyed) visit(entry, `${path}.${rows.has(entry) ? '*' : entry.label}`);
    for (const item of node.items) visit(item, `${path}[]`);
  };
  visit(root, '');

  const noiseAt = new Map(differences.noise.map((noise) => [noise.place, noise]));
  const changeAt = new Map(differences.changes.map((change) => [change.place, change]));
  for (const column of columns.values()) {
    for (const place of agreeingByChance(column, noiseAt, changeAt)) tables.byChance.add(place);
  }
  differences.changes = differences.changes.filter(({ place, nodes }) => {
    if (!nodes || !tables.byChance.has(place)) return true;
    differences.noise.push(noiseIn(nodes));
    return false;
  });
  for (const noise of differences.noise) noise.isRow = tables.rows.has(noise.place);
  return tables;
}

const formOf = ({ label }: Node): string => label.replace(/\d+/g, '0');

function rowsAmong(entries: readonly Node[], noisy: ReadonlySet<Place>): Set<Node> {
  const varying = entries.filter(({ place }) => noisy.has(place));
  if (varying.length < FEWEST_ROWS || varying.length * 2 < entries.length) return new Set();
  const { type } = varying[0]!;
  if (varying.some((entry) => entry.type !== type)) return new Set();
  // Among `case1` to `case90`, a steady `total` is no row.
  const forms = new Set(varying.map(formOf));
  const isRow = (entry: Node): boolean =>
    forms.size * 2 > varying.length || forms.has(formOf(entry));
  return new Set(entries.filter((entry) => entry.type === type && isRow(entry)));
}

/** The steady numbers of a column that are, like their stored ones, among those that it varies by. */
function agreeingByChance(
  column: readonly Node[],
  noiseAt: ReadonlyMap<Place, Noise>,
  changeAt: ReadonlyMap<Place, Change>,
): Place[] {
  const noise = column.flatMap(({ place }) => noiseAt.get(place) ?? []);
  if (noise.length < FEWEST_ROWS || noise.length < SHARE_THAT_VARIES * column.length) return [];
  const seen = new Set(
    noise.flatMap(({ stored, received }) => [stored, ...received].map((n) => n.shown)),
  );
  return column
    .filter(({ place, shown }) => !noiseAt.has(place) && seen.has(shown))
    .filter(({ place, shown }) => seen.has(changeAt.get(place)?.from ?? shown))
    .map(({ place }) => place);
}
