import { createHash } from 'node:crypto';
import { describe } from '../../../core/options/errors';
import { CannotRun } from '../../cannot-run';
import { keyOf, type EditContent, type Edit } from '../edits/edit';
import { type Change, type ListedEdit, type Pair } from './change';
import { editsBetween } from '../edits/edits-between';
import { byCodeUnits, distinct, groupBy } from '../../../core/lists';
import { MaskFinder } from './masks';
import { noteSharedStarts, strayAmong } from './odd-ones';
import { foldSeries, type Sighting } from './series';

const ID_LENGTH = 8;
const SHORTEST_ID = 4;

/** The changes that these snapshots hold, the rarest first. Each pair that differs is in one. */
export function groupChanges<P extends Pair>(pairs: readonly P[]): Change<P>[] {
  const sightings = sightingsIn(pairs);
  foldSeries(sightings, pairs);
  const edits = groupBy(sightings, ({ listedAs }) => keyOf(listedAs)).values();
  const snapshotsOf = (same: Sighting[]): number[] => distinct(same.map((one) => one.snapshot));
  const together = groupBy(edits, (same) => snapshotsOf(same).join());
  const masks = new MaskFinder(sightings, pairs);
  const changes = Array.from(together.values(), (group) => {
    const edits = group.map((same) => listed(same, pairs));
    const snapshots = snapshotsOf(group[0]!).map((at) => pairs[at]!);
    const all = group.flat();
    const mask = masks.masksFor(all);
    return {
      change: { id: idOf(edits.map(keyOf).sort()), edits, snapshots, mask },
      places: all.length,
    };
  })
    .sort(
      (a, b) =>
        a.change.snapshots.length - b.change.snapshots.length ||
        Number(Boolean(a.change.mask)) - Number(Boolean(b.change.mask)) ||
        a.places - b.places ||
        byCodeUnits(a.change.id, b.change.id),
    )
    .map(({ change }) => change);
  noteSharedStarts(changes.flatMap(({ edits }) => edits));
  return changes;
}

function sightingsIn(pairs: readonly Pair[]): Sighting[] {
  // Many tests render the same thing.
  const known = new Map<string, Edit[]>();
  return pairs.flatMap(({ before, after }, snapshot) => {
    const key =
      createHash('sha256').update(before, 'utf16le').update(after, 'utf16le').digest('hex') +
      before.length;
    if (!known.has(key)) known.set(key, editsBetween(before, after));
    return known.get(key)!.map((occurrence) => ({ snapshot, occurrence, listedAs: occurrence }));
  });
}

function listed(same: Sighting[], pairs: readonly Pair[]): ListedEdit {
  const bare = ({ kind, where, from, to }: EditContent): EditContent => ({ kind, where, from, to });
  const occurrences = same.map(({ occurrence }) => occurrence);
  const { listedAs, occurrence } = same[0]!;
  const within = distinct(occurrences.map((one) => one.within).filter(Boolean));
  const edit = {
    ...bare(listedAs),
    within,
    stray: strayAmong(same, pairs),
    example: occurrence.kind === 'words' ? occurrence.context?.after : undefined,
  };
  if (listedAs.kind !== 'series') return edit;
  return { ...edit, members: [...groupBy(occurrences, keyOf).values()].map(([one]) => bare(one!)) };
}

export function idOf(content: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, ID_LENGTH);
}

/** The change with this id, or the only one whose id starts with it. */
export function changeWithId<C extends { id: string }>(changes: readonly C[], id: string): C {
  const found = id.length < SHORTEST_ID ? [] : changes.filter((one) => one.id.startsWith(id));
  if (found.length === 1) return found[0]!;
  throw new CannotRun(
    found.length === 0
      ? `no change has the id ${describe(id)}. List the changes again, and give at least ${SHORTEST_ID} characters of an id.`
      : `${describe(id)} starts several ids: ${found.map((one) => one.id).join(', ')}. Give one in full.`,
  );
}
