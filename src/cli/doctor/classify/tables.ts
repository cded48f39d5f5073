// What can be told from many values together: tables of measurements, and lists whose items vary,
// move, or come and go.
import type { Place } from '../../../core/rules/place';
import type { Masks } from '../masks/masks';
import { MACHINE_KINDS } from '../masks/noise-kinds';
import { addressOf, noiseIn, type RealChange, type Findings, type Noise } from './findings';
import { leavesOf, type Value, type Versions } from '../value';

const MIN_ROWS = 12;
const MIN_SAMPLES = 8;
const SHARE_THAT_VARIES = 0.75;

export interface Tables {
  /** The entries of objects in which so many vary that no one would name them one by one. */
  rows: Set<Place>;
  /** Numbers on which the runs agree as those of a column do by chance. */
  byChance: Set<Place>;
}

/** In a large table of random numbers, some match in all runs by luck. This counts those as noise. */
export function findTables(root: Value, findings: Findings): Tables {
  const tables: Tables = { rows: new Set(), byChance: new Set() };
  if (findings.noise.length < MIN_ROWS) return tables;
  const noisy = new Set<Place>();
  for (const { place } of findings.noise) {
    for (let at: Place | undefined = place; at && !noisy.has(at); at = at.parent) noisy.add(at);
  }

  const columns = new Map<string, Value[]>();
  const visit = (value: Value, path: string): void => {
    if (value.type === 'number' && !columns.get(path)?.push(value)) columns.set(path, [value]);
    const rows = value.type === 'record' ? rowsAmong(value.keyed, noisy) : new Set<Value>();
    for (const row of rows) tables.rows.add(row.place);
    for (const entry of value.keyed) visit(entry, `${path}.${rows.has(entry) ? '*' : entry.label}`);
    for (const item of value.items) visit(item, `${path}[]`);
  };
  visit(root, '');

  const noiseOf = new Map(findings.noise.map((noise) => [noise.place, noise]));
  const changeOf = new Map(findings.changes.map((change) => [change.place, change]));
  for (const column of columns.values()) {
    for (const place of agreeingByChance(column, noiseOf, changeOf)) tables.byChance.add(place);
  }
  findings.changes = findings.changes.filter(({ place, versions }) => {
    if (!versions || !tables.byChance.has(place)) return true;
    findings.noise.push(noiseIn(versions));
    return false;
  });
  for (const noise of findings.noise) noise.isRow = tables.rows.has(noise.place);
  return tables;
}

const formOf = ({ label }: Value): string => label.replace(/\d+/g, '0');

function rowsAmong(entries: readonly Value[], noisy: ReadonlySet<Place>): Set<Value> {
  const varying = entries.filter(({ place }) => noisy.has(place));
  if (varying.length < MIN_ROWS || varying.length * 2 < entries.length) return new Set();
  const { type } = varying[0]!;
  if (varying.some((entry) => entry.type !== type)) return new Set();
  // Among `case1` to `case90`, a steady `total` is no row.
  const forms = new Set(varying.map(formOf));
  const isRow = (entry: Value): boolean =>
    forms.size * 2 > varying.length || forms.has(formOf(entry));
  return new Set(entries.filter((entry) => entry.type === type && isRow(entry)));
}

/** The steady numbers of a column that are, like their stored ones, among those that it varies by. */
function agreeingByChance(
  column: readonly Value[],
  noiseOf: ReadonlyMap<Place, Noise>,
  changeOf: ReadonlyMap<Place, RealChange>,
): Place[] {
  const noise = column.flatMap(({ place }) => noiseOf.get(place) ?? []);
  if (noise.length < MIN_ROWS || noise.length < SHARE_THAT_VARIES * column.length) return [];
  const seen = new Set(
    noise.flatMap(({ stored, received }) => [stored, ...received].map((n) => n.shown)),
  );
  return column
    .filter(({ place, shown }) => !noiseOf.has(place) && seen.has(shown))
    .filter(({ place, shown }) => seen.has(changeOf.get(place)?.from ?? shown))
    .map(({ place }) => place);
}

/** Whether so many items vary that the list is one noisy value, as random bytes are. */
export function areSamples(list: Value, varies: readonly boolean[]): boolean {
  if (list.items.some(({ type }) => type !== 'number')) return false;
  const share = varies.filter(Boolean).length / varies.length;
  const isBinary = /Array$|Buffer|DataView/.test(list.text) || list.place.key === 'data';
  return varies.length >= MIN_SAMPLES ? share >= SHARE_THAT_VARIES : isBinary && share === 1;
}

export const isByte = ({ type, text }: Value): boolean =>
  type === 'number' && /^\d+$/.test(text) && Number(text) < 256;

/**
 * A value that tells items apart, such as their `id`: it is the same in all versions of one item,
 * and few other items have it. One that no mask changes is the best.
 */
export function itemIdAmong(items: readonly Versions[], masks: Masks): Value | undefined {
  const counts = new Map<string, number>();
  const entryOf = ({ label, shown }: Value): string => `${label}\0${shown}`;
  const steady = items.flatMap(({ stored, received: [first, ...others] }) => {
    const elsewhere = [stored, ...others].map((item) => new Set(leavesOf(item).map(entryOf)));
    return leavesOf(first).filter((leaf) => {
      const entry = entryOf(leaf);
      counts.set(entry, (counts.get(entry) ?? 0) + 1);
      return elsewhere.every((entries) => entries.has(entry));
    });
  });
  const countOf = (leaf: Value): number => counts.get(entryOf(leaf))!;
  const fewest = steady.reduce((least, leaf) => Math.min(least, countOf(leaf)), Infinity);
  const rarest = steady.filter((leaf) => countOf(leaf) === fewest);
  return rarest.find((leaf) => masks.underAll(leaf)?.shown === leaf.shown) ?? rarest[0];
}

/** The values that stand at one path in any item of a list, by how they are shown. */
type Column = Map<string, Value>;

/**
 * The items of a list whose length varies can't be paired. But where each run has only `"price": 45`
 * in them, and the stored list has `"price": 40`, the price has changed.
 */
export function changesInColumns(
  stored: readonly Value[],
  allRuns: readonly (readonly Value[])[],
  masks: Masks,
): RealChange[] {
  const filled = allRuns.filter(({ length }) => length > 0);
  // If only one run has items, they are each other's samples.
  const runs = filled.length === 1 ? filled[0]!.map((item) => [item]) : filled;
  if (stored.length === 0 || runs.length < 2) return [];
  const onlyIn = (column: Column, other: Column): string[] =>
    [...column.keys()].filter((value) => !other.has(value));
  const changes = new Map<string, RealChange>();
  // With all masks a word beside a UUID is steady. With fewer, a version that has changed shows.
  for (const mask of [
    (item: Value) => masks.underAll(item),
    (item: Value) => masks.under(MACHINE_KINDS, item),
  ]) {
    const tables = [stored, ...runs].map((items) =>
      columnsOf(items.flatMap((item) => mask(item) ?? [])),
    );
    for (const path of new Set(tables.flatMap((table) => [...table.keys()]))) {
      const [before, after, ...others] = tables.map((table) => table.get(path) ?? new Map()) as [
        Column,
        Column,
      ];
      const isSteady = (other: Column): boolean =>
        other.size === after.size && onlyIn(after, other).length === 0;
      const [lost, gained] = [onlyIn(before, after), onlyIn(after, before)];
      if (!others.every(isSteady) || lost.length + gained.length === 0) continue;
      const sample = after.get(gained[0]!) ?? before.get(lost[0]!)!;
      const { place } = sample;
      const [from, to] = [lost, gained].map((values) => values.join(', ') || undefined);
      const hiddenBy = masks.kindsIn(sample);
      changes.set(addressOf(place), { place, what: 'value', from, to, edits: [], hiddenBy });
    }
  }
  return [...changes.values()];
}

function columnsOf(items: readonly Value[]): Map<string, Column> {
  const columns = new Map<string, Column>();
  const add = (value: Value, path: string): void => {
    for (const entry of value.keyed) add(entry, `${path}.${entry.label}`);
    for (const item of value.items) add(item, `${path}[]`);
    if (value.isLeaf) columns.set(path, (columns.get(path) ?? new Map()).set(value.shown, value));
  };
  for (const item of items) add(item, '');
  return columns;
}
