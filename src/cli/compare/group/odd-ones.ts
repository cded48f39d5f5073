// What sets one snapshot apart from many that have the same edit, or nearly the same block.
import { byCodeUnits, distinct, groupBy, sharedStart } from '../../../core/lists';
import { keyOf } from '../edits/edit';
import type { ListedEdit, Pair, SnapshotEdit } from './change';
import type { EditPlace } from './places';

/** So many snapshots must agree on a place, for it to be a usual one. */
const MIN_ALIKE = 4;
/** How many snapshots can be odd ones: one of 3 to 9, and two of 10 or more. */
const oddAmong = (count: number): number => (count >= 10 ? 2 : count >= 3 ? 1 : 0);

export const snapshotsOf = (edits: readonly SnapshotEdit[]): number[] =>
  distinct(edits.map(({ snapshot }) => snapshot));

/**
 * Takes all that is listed as one edit. If that was made wherever it could be, its places matter
 * only if all other snapshots agree on theirs. Otherwise a place is odd where most snapshots leave
 * it alone (`guest` becomes an admin in one of ten), or where all but a few agree on other places.
 */
export function markOddPlaces(same: readonly SnapshotEdit[]): void {
  const { listing } = same[0]!;
  const bySnapshot = [...groupBy(same, ({ snapshot }) => snapshot).values()];
  if (bySnapshot.length < 2 || listing.kind === 'series') return;
  const key = keyOf(listing);
  const placeOf = ({ text, edit }: SnapshotEdit): EditPlace | undefined =>
    text.places?.made.get(edit);
  const made = bySnapshot.map((own) => own.flatMap((one) => placeOf(one) ?? []));
  const skipped = bySnapshot.map(([one]) => one!.text.places?.skipped.get(key) ?? []);
  const isSelective = skipped.some((places) => places.length > 0);
  if (listing.kind === 'block' || (listing.kind === 'class' && (isSelective || !listing.from))) {
    markRepeats(bySnapshot);
  }
  if (!listing.from) markExtraPlaces(bySnapshot, placeOf);
  const mark = (
    level: keyof EditPlace,
    isOdd: (place: EditPlace) => boolean,
    max: number,
  ): void => {
    // Where many snapshots differ, they just differ, and splitting them would bury the rest.
    if (made.filter((own) => own.some(isOdd)).length > max) return;
    for (const one of same) {
      const place = placeOf(one);
      if (place && isOdd(place)) one.oddPlace ??= place[level];
    }
  };
  if (!isSelective) {
    // Five dialogs disable their only button, Cancel, and the sixth its only one, Pay.
    if (listing.kind === 'class' || made.length <= MIN_ALIKE) return;
    const timesMade = snapshotCounter(made, 'name');
    return mark('name', (place) => timesMade(place) < made.length - 1, 1);
  }
  for (const level of ['name', 'row', 'position', 'route'] as const) {
    const [timesMade, timesSkipped] = [
      snapshotCounter(made, level),
      snapshotCounter(skipped, level),
    ];
    const few = oddAmong(made.length);
    mark(
      level,
      (place) => timesMade(place) <= timesSkipped(place),
      level === 'name' ? Math.max(2, made.length / 2) : few,
    );
    if (level !== 'position') mark(level, (place) => timesMade(place) === 1, few);
  }
}

/** All snapshots add `disabled` to a `<button`, and one to an `<input` too: that place is odd. */
function markExtraPlaces(
  bySnapshot: SnapshotEdit[][],
  placeOf: (one: SnapshotEdit) => EditPlace | undefined,
): void {
  const routeOf = (one: SnapshotEdit): string | undefined =>
    placeOf(one)?.route.replace(/ \d+$/, '');
  const routes = [...groupBy(bySnapshot.flat(), routeOf)];
  const rare = routes.filter(([, there]) => snapshotsOf(there).length === 1);
  if (rare.length > oddAmong(bySnapshot.length)) return;
  for (const [route, there] of rare) {
    const own = bySnapshot.find(([one]) => one!.snapshot === there[0]!.snapshot)!;
    if (own.length > there.length) for (const one of there) one.oddPlace ??= route;
  }
}

/** Tells how many snapshots have a place. */
function snapshotCounter(
  snapshots: EditPlace[][],
  level: keyof EditPlace,
): (place: EditPlace) => number {
  const groups = groupBy(snapshots.flat(), (place) => place[level]);
  return (place) => groups.get(place[level])?.length ?? 0;
}

/** A list that loses three equal rows differs from one that loses one, and so does a class given twice. */
function markRepeats(bySnapshot: SnapshotEdit[][]): void {
  const lists = bySnapshot.flatMap((own) => [
    ...groupBy(own, ({ edit }) => edit.list ?? edit.path).values(),
  ]);
  const fewest = lists.reduce((min, { length }) => Math.min(min, length), Infinity);
  for (const list of lists)
    for (const one of list.slice(fewest)) one.oddPlace = `${list.length} times`;
}

/** The element or key that only one snapshot has an edit in, if no other is rare. */
export function strayAmong(same: SnapshotEdit[], pairs: readonly Pair[]): ListedEdit['stray'] {
  const places = Array.from(
    groupBy(same, ({ edit }) => edit.within),
    ([within, there]) => ({ within, snapshots: snapshotsOf(there) }),
  );
  const [rare, ...others] = places.filter(({ snapshots }) => snapshots.length < MIN_ALIKE);
  if (places.length < 2 || others.length > 0 || rare?.snapshots.length !== 1) return undefined;
  return { within: rare.within, snapshot: pairs[rare.snapshots[0]!]! };
}

/** Tells each block how far it starts like another, so that a report can cut it past there. */
export function noteSharedStarts(edits: readonly ListedEdit[]): void {
  const textOf = ({ from, to }: ListedEdit): string => from + to;
  const blocks = edits
    .filter(({ kind }) => kind === 'block')
    .sort((a, b) => byCodeUnits(textOf(a), textOf(b)));
  blocks.forEach((block, at) => {
    const neighbours = [blocks[at - 1] ?? [], blocks[at + 1] ?? []].flat().map(textOf);
    const text = textOf(block);
    const unlike = neighbours.filter((other) => other !== text);
    block.shared = Math.max(0, ...unlike.map((other) => sharedStart(text, other)));
  });
}
