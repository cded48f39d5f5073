// From the edits of many snapshots to a few changes.
import { createHash } from 'node:crypto';
import { byCodeUnits, distinct, groupBy } from '../../../core/lists';
import { describe } from '../../../core/options/errors';
import { CannotRun } from '../../cannot-run';
import { keyOf, type Edit, type EditContent } from '../edits/edit';
import { compareTexts } from '../edits/edits-between';
import {
  listingKey,
  type Change,
  type EditedText,
  type ListedEdit,
  type Listing,
  type Pair,
  type SnapshotEdit,
} from './change';
import { exampleOf } from './example';
import { MaskFinder } from './masks';
import { markOddPlaces, noteSharedStarts, snapshotsOf, strayAmong } from './odd-ones';
import { findPlaces } from './places';
import { withClassesRenamed } from './renamings';
import { foldSeries } from './series';

const ID_LENGTH = 8;
const MIN_ID_LENGTH = 4;

/** The changes that these snapshots hold, the rarest first. Each pair that differs is in one. */
export function groupChanges<P extends Pair>(pairs: readonly P[]): Change<P>[] {
  const all = editsIn(pairs);
  foldSeries(all);
  const byListing = groupBy(all, ({ listing }) => listingKey(listing));
  for (const same of byListing.values()) markOddPlaces(same);
  const variants = [...byListing.values()].flatMap((same) => [
    ...groupBy(same, ({ oddPlace }) => oddPlace).values(),
  ]);
  const together = groupBy(variants, (same) => snapshotsOf(same).join());

  const masks = new MaskFinder();
  const changes = Array.from(together.values(), (group) => {
    const found = group.flat();
    const keys = group.map(([one]) => listingKey(one!.listing) + (one!.oddPlace ?? ''));
    const edits = Array.from(
      groupBy(found, ({ listing }) => listingKey(listing)),
      ([key, same]) => listed(same, byListing.get(key)!, pairs),
    ).sort((a, b) => Number(!a.elsewhere) - Number(!b.elsewhere));
    const snapshots = snapshotsOf(found).map((at) => pairs[at]!);
    const change = { id: idOf(keys.sort()), edits, snapshots, mask: masks.masksFor(found) };
    // Among equally rare changes, an odd one comes first, and what may be noise comes last.
    const rank = edits[0]!.elsewhere ? 0 : change.mask || edits.every((one) => one.members) ? 2 : 1;
    return { change, rank, places: found.length };
  })
    .sort(
      (a, b) =>
        a.change.snapshots.length - b.change.snapshots.length ||
        a.rank - b.rank ||
        a.places - b.places ||
        byCodeUnits(a.change.id, b.change.id),
    )
    .map(({ change }) => change);
  noteSharedStarts(changes.flatMap(({ edits }) => edits));
  return changes;
}

function editsIn(pairs: readonly Pair[]): SnapshotEdit[] {
  // Many tests render the same thing.
  const known = new Map<string, EditedText>();
  function textOf({ before, after, edits }: Pair): EditedText {
    if (edits) return { before, after, edits };
    if (BINARY.test(before) && BINARY.test(after)) return replaced(before, after);
    const hash = createHash('sha256').update(before, 'utf16le').update(after, 'utf16le');
    const key = hash.digest('hex') + before.length;
    if (!known.has(key)) known.set(key, withClassesRenamed(compare(before, after), compare));
    return known.get(key)!;
  }
  function compare(before: string, after: string): EditedText {
    const { root, edits } = compareTexts(before, after);
    return { before, after, edits, places: pairs.length > 1 ? findPlaces(root, edits) : undefined };
  }
  return pairs.flatMap((pair, snapshot) => {
    const text = textOf(pair);
    return text.edits.map((edit) => ({ snapshot, text, edit, listing: listingOf(edit, text) }));
  });
}

/** What stands for a binary file. Its size and digest mean nothing apart, and no mask reaches them. */
const BINARY = /^\d+ bytes?, sha256 [\da-f]+$/;

function replaced(from: string, to: string): EditedText {
  const [before, after] = [
    { start: 0, end: from.length },
    { start: 0, end: to.length },
  ];
  const edit: Edit = {
    kind: 'block',
    where: '',
    from,
    to,
    before,
    after,
    path: [],
    within: '',
    splices: [],
  };
  return { before: from, after: to, edits: [edit] };
}

const LITERAL = /^(-?[\d.]+|true|false|null|undefined|NaN)$/;
const contentOf = ({ kind, where, from, to }: EditContent): EditContent => ({
  kind,
  where,
  from,
  to,
});

/** `"1" → "2"` isn't `1 → 2`, and a string that became empty isn't one that lost a word. */
function listingOf(edit: Edit, { before, after }: EditedText): Listing {
  const { kind, from, to, context } = edit;
  const isEmptied = !from || !to;
  if (kind !== 'words' || !(isEmptied || LITERAL.test(from) || LITERAL.test(to))) return edit;
  const opening = context?.attribute !== undefined && !isEmptied ? '{' : '"';
  const isWhole = (text: string, { start, end }: Edit['before']): boolean =>
    text[start - 1] === opening && /^(\\?"|\})/.test(text.slice(end, end + 2));
  return isWhole(before, edit.before) && isWhole(after, edit.after)
    ? { ...contentOf(edit), delimiter: opening }
    : edit;
}

/** `same` are those in one change, and `everywhere` all that are listed alike. */
function listed(
  same: SnapshotEdit[],
  everywhere: SnapshotEdit[],
  pairs: readonly Pair[],
): ListedEdit {
  const { listing } = same[0]!;
  const isSeries = listing.kind === 'series';
  const edits = same.map(({ edit }) => edit);
  const others = snapshotsOf(everywhere).length - snapshotsOf(same).length;
  // A series under many keys names them.
  const placeOf = ({ where, within }: Edit): string =>
    (isSeries && !listing.where && where) || within;
  return {
    ...contentOf(listing),
    delimiter: listing.delimiter,
    within: distinct(edits.map(placeOf).filter(Boolean)),
    members: isSeries
      ? [...groupBy(edits, keyOf).values()].map(([one]) => contentOf(one!))
      : undefined,
    example: exampleOf(same),
    elsewhere: same.every(({ oddPlace }) => oddPlace) ? others : undefined,
    stray: strayAmong(same, pairs),
  };
}

export function idOf(content: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(content)).digest('hex').slice(0, ID_LENGTH);
}

/** The change with this id, or the only one whose id starts with it. */
export function changeWithId<C extends { id: string }>(changes: readonly C[], id: string): C {
  const found = id.length < MIN_ID_LENGTH ? [] : changes.filter((one) => one.id.startsWith(id));
  if (found.length === 1) return found[0]!;
  throw new CannotRun(
    found.length === 0
      ? `no change has the id ${describe(id)}. List the changes again, and give at least ${MIN_ID_LENGTH} characters of an id.`
      : `${describe(id)} starts several ids: ${found.map((one) => one.id).join(', ')}. Give one in full.`,
  );
}
