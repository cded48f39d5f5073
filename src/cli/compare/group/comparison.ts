// All that a report tells about a set of snapshots.
import { groupBy } from '../../../core/lists';
import { bagOf, overlap } from '../align/likeness';
import { warningsFor, type Warning } from '../warnings';
import type { Change, Pair, SnapshotTexts } from './change';
import { groupChanges, idOf } from './group-changes';

/** A snapshot that only one side has. */
export interface Unpaired extends SnapshotTexts {
  /** The sibling that it is most like, and the edits that turn that into this. */
  nearest?: { snapshot: SnapshotTexts; change?: Change };
}

export interface Comparison {
  changes: readonly Change[];
  added: readonly Unpaired[];
  removed: readonly Unpaired[];
  /** With the same text. One that changed too is among the snapshots of its changes. */
  renamed: readonly SnapshotTexts[];
  warnings?: readonly Warning[];
  /** The files that couldn't be compared. */
  unreadable?: readonly { file: string; reason: string }[];
}

/** A snapshot up to this length is quicker to read than its differences from another. */
const SHORT_TEXT = 400;
const MAX_SIBLINGS = 100;
const MIN_LIKENESS = 0.7;

const isPair = (one: SnapshotTexts): one is Pair =>
  one.before !== undefined && one.after !== undefined;
export const textOfUnpaired = ({ before, after }: SnapshotTexts): string => after ?? before!;

/** Whether a new text is right depends on its test, so the name is part of the id. */
export const idOfUnpaired = (one: SnapshotTexts): string =>
  idOf([one.file, one.name, textOfUnpaired(one)]);

/** It takes what `hideCredentials` gives. Snapshots that haven't changed only serve as siblings. */
export function compareSnapshots(snapshots: readonly SnapshotTexts[]): Comparison {
  const pairs = snapshots.filter(isPair);
  return {
    changes: groupChanges(pairs.filter(({ before, after }) => before !== after)),
    added: withNearest(
      snapshots.filter(({ before }) => before === undefined),
      pairs,
    ),
    removed: withNearest(
      snapshots.filter(({ after }) => after === undefined),
      pairs,
    ),
    renamed: pairs.filter(({ was, before, after }) => was && before === after),
    warnings: snapshots.flatMap(warningsFor),
  };
}

/** The siblings of a stored snapshot are in its file, and those of a file snapshot in its folder. */
const familyOf = ({ file, name }: SnapshotTexts): string =>
  file.endsWith(`/${name}`) ? file.slice(0, -name.length) : file;

/** Finds each long snapshot its most alike sibling: one of `others`, or one earlier in the list. */
export function withNearest<S extends SnapshotTexts>(
  snapshots: readonly S[],
  others: readonly SnapshotTexts[],
): (S & Unpaired)[] {
  const siblings = groupBy(others, familyOf);
  const bags = new Map<SnapshotTexts, ReturnType<typeof bagOf>>();
  const wordsOf = (one: SnapshotTexts): ReturnType<typeof bagOf> =>
    bags.get(one) ?? bags.set(one, bagOf(textOfUnpaired(one))).get(one)!;

  return snapshots.map((one) => {
    const after = textOfUnpaired(one);
    if (after.length <= SHORT_TEXT) return one;
    const own = siblings.get(familyOf(one)) ?? siblings.set(familyOf(one), []).get(familyOf(one))!;
    const [best] = own
      .slice(-MAX_SIBLINGS)
      .map((snapshot) => ({ snapshot, likeness: overlap(wordsOf(snapshot), wordsOf(one)) }))
      .sort((a, b) => b.likeness - a.likeness);
    own.push(one);
    if (!best || best.likeness < MIN_LIKENESS) return one;
    const { snapshot } = best;
    const [change] = groupChanges([{ ...one, before: textOfUnpaired(snapshot), after }]);
    return { ...one, nearest: { snapshot, change: change && { ...change, mask: undefined } } };
  });
}
