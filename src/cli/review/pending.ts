// Turns what a run compared into the stored snapshots that could be written.
import { basename } from 'node:path';
import { unframe } from '../../core/print/framing';
import { relativePath } from '../../files/builtins';
import type { Pair, SnapshotName } from '../compare/group/change';
import { byCodeUnits, groupBy } from '../../core/lists';
import type { Home, Update } from '../sources/protocol';
import type { Compared } from '../sources/snapshot';

/** A text that tests received for one stored snapshot. A new one has an empty `before`. */
export interface Pending extends Pair, Update {
  home: Home;
  /** The comparisons that received it, by their ids. */
  seen: Map<string, Compared>;
  /** Why it can't be written, even if it is accepted. */
  obstacle?: string;
}

/** A snapshot that stays as it is. */
export interface Refusal extends SnapshotName {
  reason: string;
}

export interface Findings {
  pending: Pending[];
  /** Those that fail, and have no text that would make them pass. */
  beyondReview: Refusal[];
}

type Entry = [id: string, snapshot: Compared];

export function findPending(snapshots: ReadonlyMap<string, Compared>): Findings {
  // Workers end in any order. Within a file, snapshots keep the order of their tests.
  const entries = [...snapshots].sort(
    ([, a], [, b]) => byCodeUnits(a.file, b.file) || byCodeUnits(a.project ?? '', b.project ?? ''),
  );
  const housed = entries.filter(([, { home }]) => home);
  return {
    pending: [...groupBy(housed, ([, { home }]) => addressOf(home!)).values()].flatMap(pendingAt),
    beyondReview: entries
      .map(([, snapshot]) => snapshot)
      .filter(({ outcome, home, update }) => outcome !== 'matched' && !(home && update))
      .map((snapshot) => ({ ...nameOf(snapshot), reason: whyBeyondReview(snapshot) })),
  };
}

function addressOf(home: Home): string {
  if (home.kind === 'file') return home.file;
  return `${home.file}\0${home.kind === 'snap' ? home.key : `${home.line}:${home.column}`}`;
}

/** Projects, test files and the rows of `test.each` may share one stored snapshot. */
function pendingAt(sharers: Entry[]): Pending[] {
  const updating = sharers.filter(([, { update }]) => update);
  return Array.from(groupBy(updating, ([, { update }]) => update!.text).values(), (alike) => {
    const [, first] = alike[0]!;
    const { stored, text } = first.update!;
    const home = first.home!;
    const rival = sharers.find(([, { update }]) => update?.text !== text)?.[1];
    return {
      ...nameOf(first),
      ...textsToShow(first),
      stored,
      text,
      home,
      seen: new Map(alike),
      obstacle: rival && rivalry(rival, first),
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

function rivalry(rival: Compared, own: Compared): string {
  const project = rival.project === own.project ? '' : ` in the project "${rival.project}"`;
  const file = rival.file === own.file ? '' : ` of ${relativePath(process.cwd(), rival.file)}`;
  const what = rival.outcome === 'matched' ? 'matches it as it is' : 'receives another text';
  return `The test "${rival.test}"${file}${project} shares this snapshot, and ${what}. Give each a snapshot of its own.`;
}

/** As `snapsmith diff` names it. */
function nameOf({ home, file, name }: Compared): SnapshotName {
  return {
    file: relativePath(process.cwd(), home?.file ?? file),
    name: home?.kind === 'file' ? basename(home.file) : name,
  };
}

function whyBeyondReview({ format, home, update }: Compared): string {
  if (format === 'properties') return "Its property matchers don't hold. Mend them or the code.";
  if (home) return 'Its matcher offers no text that would make it pass. Edit it by hand.';
  return update
    ? "The runner can't tell which call took it. Edit it by hand."
    : "Its matcher doesn't tell what it would store. Update it with the runner's -u and -t.";
}
