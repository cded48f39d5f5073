// Turns what a run compared into the stored snapshots that could be written.
import { basename } from 'node:path';
import { unframe } from '../../core/print/framing';
import { relativePath } from '../../files/builtins';
import type { Pair, SnapshotName } from '../compare/group/change';
import { byCodeUnits, groupBy } from '../../core/lists';
import { withNearest } from '../compare/group/comparison';
import { hideCredentials } from '../compare/warnings';
import type { Location } from '../sources/protocol';
import type { Compared } from '../sources/snapshot';
import { isTooLong, TOO_LONG } from '../sources/stored/limits';
import type { RunResults } from '../sources/test-run/collect';
import type { Pending, Refusal } from './pending';
import { followRenames } from './renames';

export interface Reviewable {
  pending: Pending[];
  /** Those that fail, and have no text that would make them pass. */
  unacceptable: Refusal[];
}

type Entry = [id: string, snapshot: Compared];

export function findPending({ snapshots, snapFiles }: RunResults): Reviewable {
  // Workers end in any order. Within a file, snapshots keep the order of their tests.
  const entries = [...snapshots].sort(
    ([, a], [, b]) => byCodeUnits(a.file, b.file) || byCodeUnits(a.project ?? '', b.project ?? ''),
  );
  const located = entries.filter(([, { location }]) => location);
  const pending = [
    ...groupBy(located, ([, { location }]) => addressOf(location!)).values(),
  ].flatMap(pendingAt);
  const snapFileOf = ({ location }: { location?: Location }): unknown =>
    location?.kind === 'snap' && location.file;
  const [pendingIn, comparedIn] = [
    groupBy(pending, snapFileOf),
    groupBy(snapshots.values(), snapFileOf),
  ];
  for (const snapFile of snapFiles) {
    const own = pendingIn.get(snapFile.file);
    if (own) followRenames(snapFile, own, comparedIn.get(snapFile.file)!);
  }
  const withNew = new Set(pending.filter(({ isNew }) => isNew).map(snapFileOf));
  prepareForShowing(
    pending,
    snapFiles.filter(({ file }) => withNew.has(file)),
  );
  return {
    pending,
    unacceptable: entries
      .map(([, snapshot]) => snapshot)
      .filter((snapshot) => snapshot.outcome !== 'matched' && !isWritable(snapshot))
      .map((snapshot) => ({ ...nameOf(snapshot), reason: whyUnacceptable(snapshot) })),
  };
}

/** Hides credentials, and finds each new snapshot's most alike sibling. It changes them in place. */
function prepareForShowing(pending: readonly Pending[], snapFiles: RunResults['snapFiles']): void {
  const siblings = snapFiles.flatMap(({ file, entries }) =>
    Array.from(entries, ([name, text]) => ({
      file: relativePath(process.cwd(), file),
      name,
      after: unframe(text),
    })),
  );
  const shown = hideCredentials([...pending, ...siblings]);
  pending.forEach((snapshot, at) => Object.assign(snapshot, shown[at]));
  const added = pending.filter(({ isNew }) => isNew);
  withNearest(added, shown.slice(pending.length)).forEach(
    ({ nearest }, at) => (added[at]!.nearest = nearest),
  );
}

const isWritable = ({ location, update }: Compared): boolean =>
  Boolean(location && update) && !isTooLong(update?.text) && !isTooLong(update?.stored);

function addressOf(location: Location): string {
  if (location.kind === 'file') return location.file;
  return `${location.file}\0${location.kind === 'snap' ? location.key : `${location.line}:${location.column}`}`;
}

/** Projects, test files and the rows of `test.each` may share one stored snapshot. */
function pendingAt(sharers: Entry[]): Pending[] {
  const updating = sharers.filter(([, snapshot]) => isWritable(snapshot));
  return Array.from(groupBy(updating, ([, { update }]) => update!.text).values(), (alike) => {
    const [, first] = alike[0]!;
    const { stored, text, bytes } = first.update!;
    const location = first.location!;
    const disagreeing = sharers.find(([, { update }]) => update?.text !== text)?.[1];
    return {
      ...nameOf(first),
      ...textsToShow(first),
      stored,
      text,
      bytes,
      isNew: stored === undefined,
      rules: alike.every(([, { rules }]) => rules) ? first.rules : undefined,
      location,
      seen: new Map(alike),
      obstacle: disagreeing && whyShared(disagreeing, first),
    };
  });
}

/** A matcher of its own kind may have tidied what it expected, but a write replaces all of it. */
function textsToShow({
  format,
  expected,
  actual,
  update,
}: Compared): Omit<Pair, keyof SnapshotName> {
  const { stored = '', text } = update!;
  const [before, after] = format === 'custom' ? [stored, text].map(unframe) : [expected, actual];
  // They may differ only in the line breaks around them.
  return before === after
    ? { before: stored, after: text }
    : { before: before ?? '', after: after! };
}

function whyShared(disagreeing: Compared, own: Compared): string {
  const project =
    disagreeing.project === own.project ? '' : ` in the project "${disagreeing.project}"`;
  const file =
    disagreeing.file === own.file ? '' : ` of ${relativePath(process.cwd(), disagreeing.file)}`;
  const what = disagreeing.outcome === 'matched' ? 'matches it as it is' : 'receives another text';
  return `The test "${disagreeing.test}"${file}${project} shares this snapshot, and ${what}. Give each a snapshot of its own.`;
}

/** As `snapsmith diff` names it. */
function nameOf({ location, file, name }: Compared): SnapshotName {
  return {
    file: relativePath(process.cwd(), location?.file ?? file),
    name: location?.kind === 'file' ? basename(location.file) : name,
  };
}

function whyUnacceptable({ format, location, update }: Compared): string {
  if (format === 'properties') return "Its property matchers don't hold. Mend them or the code.";
  if (location && update) return `It ${TOO_LONG}. Update it with the runner's -u and -t.`;
  if (location) return 'Its matcher offers no text that would make it pass. Edit it by hand.';
  return update
    ? "The runner can't tell which call took it. Edit it by hand."
    : "Its matcher doesn't tell what it would store. Update it with the runner's -u and -t.";
}
