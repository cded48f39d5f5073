import { keyOf, type EditContent, type Edit } from '../edits/edit';
import { type Pair } from './change';
import { groupBy } from '../../../core/lists';
import { renamingsAmong } from './renamings';
import { isCountedClass } from '../../../shapes/classes/style-classes';
import { withoutCounters } from '../../../shapes/ids/use-id';

/** An occurrence, the index of its snapshot, and the edit under which it is listed. */
export interface Sighting {
  snapshot: number;
  occurrence: Edit;
  listedAs: EditContent;
}

type Pattern = Omit<EditContent, 'kind'>;

/** It takes so many different edits to make a series. */
const SHORTEST_SERIES = 3;
const ID_NAME = /(^|[-_"])id"?$|[a-z]I[dD]"?$/;
const ID_REFERENCE =
  /^(for|htmlFor|aria-(labelledby|describedby|controls|owns|activedescendant|errormessage|details))$/;

/** React's ids, and the attributes that scope Angular's styles. */
const GENERATED = /[:«_][rR]_?#|^_ng(content|host)-/;

const linksElements = (name = ''): boolean => name === 'id' || ID_REFERENCE.test(name);
const isNamedLikeAnId = (name = ''): boolean => ID_NAME.test(name) || ID_REFERENCE.test(name);

/** Lists edits that differ but follow one pattern under that pattern. */
export function foldSeries(sightings: Sighting[], pairs: readonly Pair[]): void {
  const renumbered = new Set<Edit>();
  for (const [snapshot, own] of groupBy(sightings, ({ snapshot }) => snapshot)) {
    const all = own.map(({ occurrence }) => occurrence);
    const found = renamingsAmong(renumberedNames(all), all, pairs[snapshot]!.before, 1);
    for (const one of found) renumbered.add(one);
  }
  fold(sightings, (one) => (renumbered.has(one) ? renumbering(one) : undefined));
  fold(sightings, countedOn);
  fold(sightings, (one, snapshot) => numberedAttribute(one, pairs[snapshot]!));
  fold(sightings, partOfName);
}

function fold(
  sightings: Sighting[],
  patternOf: (one: Edit, snapshot: number) => Pattern | undefined,
): void {
  const fitting = sightings.flatMap((sighting) => {
    const pattern =
      sighting.listedAs.kind !== 'series' && patternOf(sighting.occurrence, sighting.snapshot);
    return pattern ? { sighting, series: { kind: 'series' as const, ...pattern } } : [];
  });
  for (const members of groupBy(fitting, ({ series }) => keyOf(series)).values()) {
    const edits = members.map(({ sighting: { occurrence: one } }) => `${one.from}\n${one.to}`);
    if (new Set(edits).size < SHORTEST_SERIES) continue;
    for (const { sighting, series } of members) sighting.listedAs = series;
  }
}

function isOfOneName({ kind, from, to }: EditContent): boolean {
  return (
    (kind === 'words' || kind === 'class') && [from, to].every((one) => /^\S{1,200}$/.test(one))
  );
}

/** The edits of ids and generated classes in which only a counter differs, and of their uses. */
function renumberedNames(all: Edit[]): Edit[] {
  const counted = all.filter(
    (one) => isOfOneName(one) && withoutCounters(one.from) === withoutCounters(one.to),
  );
  const isName = ({ from, context }: Edit): boolean =>
    // A bare number in `data-user-id` is data.
    (isNamedLikeAnId(context?.attribute) &&
      (/\D/.test(from) || linksElements(context?.attribute))) ||
    isCountedClass(from) ||
    GENERATED.test(withoutCounters(from));
  const names = new Set(counted.filter(isName).map(({ from }) => from));
  return counted.filter(
    (one) => isName(one) || (/\p{L}/u.test(one.from) && names.has(one.from.replace(/^#/, ''))),
  );
}

function renumbering({ from }: EditContent): Pattern {
  const stem = withoutCounters(from.replace(/^#/, ''));
  return { where: 'renumbered', from: stem, to: stem };
}

/** Ids in data and other classes may mean something, so they must all move by the same step. */
function countedOn(edit: EditContent): Pattern | undefined {
  const isCounted = edit.kind === 'class' || ID_NAME.test(edit.where);
  const [from, to] = [edit.from, edit.to].map((name) => /^(\D*)(\d{1,15})(\D*)$/.exec(name));
  if (!isCounted || !isOfOneName(edit) || !from || !to) return undefined;
  if (from[1] !== to[1] || from[3] !== to[3]) return undefined;
  const step = Number(to[2]) - Number(from[2]);
  const named = (counter: string): string => from[1] + counter + from[3];
  return { where: edit.where, from: named('#'), to: named(`(#${step < 0 ? '' : '+'}${step})`) };
}

/** An id that many elements gain or lose, each with its own number. */
function numberedAttribute(
  { kind, where, from, to }: EditContent,
  pair: Pair,
): Pattern | undefined {
  if (kind !== 'attribute' || !isNamedLikeAnId(where)) return undefined;
  const flaw = to && linksElements(where) ? flawOfLink(to, idsIn(pair)) : '';
  return { where: where + flaw, from: withoutCounters(from), to: withoutCounters(to) };
}

/** The number of a new id or reference is all that tells a sound link from a broken one. */
function flawOfLink(attribute: string, ids: Map<string, unknown[]>): string {
  const names = /"(.*?)\\*"/.exec(attribute)?.[1]!.split(' ') ?? [];
  const counts = names.map((name) => ids.get(name)?.length ?? 0);
  if (counts.some((count) => count > 1)) return ', not unique';
  return counts.includes(0) && !attribute.startsWith('id=') ? ', without its target' : '';
}

const knownIds = new WeakMap<Pair, Map<string, unknown[]>>();

function idsIn(pair: Pair): Map<string, unknown[]> {
  if (!knownIds.has(pair)) {
    const ids = pair.after.matchAll(/\sid=\\*"([^"\\]*)/g);
    knownIds.set(
      pair,
      groupBy(ids, ([, id]) => id!),
    );
  }
  return knownIds.get(pair)!;
}

/** The same part of many names, such as `v5` in `pf-v5-button` and `pf-v5-card`. */
function partOfName(edit: EditContent): Pattern | undefined {
  if (!isOfOneName(edit)) return undefined;
  const [old, now] = [partsOf(edit.from), partsOf(edit.to)];
  const length = old.length;
  while (old.length > 0 && old[0] === now[0]) [old, now].forEach((parts) => parts.shift());
  while (old.length > 0 && old.at(-1) === now.at(-1)) [old, now].forEach((parts) => parts.pop());
  const [from, to] = [old.join(''), now.join('')];
  // A number may mean something else in each name, unless it only adds zeros after a point.
  if (old.length === length || !/\p{L}|^\.0+$/u.test(from + to)) return undefined;
  return { where: edit.where, from: `*${from}*`, to: `*${to}*` };
}

function partsOf(name: string): string[] {
  return name.match(/\p{Lu}*[\p{Ll}\p{N}]+|\p{Lu}+|[^]/gu)!;
}
