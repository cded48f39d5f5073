// All that a report tells about a set of snapshots.
import { groupBy } from '../../../core/lists';
import { bagOf, overlap } from '../align/likeness';
import { warningsFor, type Warning } from '../warnings';
import type { Change, Pair, Versions } from './change';
import { groupChanges, idOf } from './group-changes';

/** A snapshot that only one side has. */
export interface Unpaired extends Versions {
  /** The sibling that it is most like, and the edits that turn that into this. */
  nearest?: { snapshot: Versions; change?: Change };
}

export interface Comparison {
  changes: readonly Change[];
  added: readonly Unpaired[];
  removed: readonly Unpaired[];
  /** With the same text. One that changed too is among the snapshots of its changes. */
  renamed: readonly Versions[];
  warnings?: readonly Warning[];
  /** The files that couldn't be compared. */
  unreadable?: readonly { file: string; reason: string }[];
}

/** A snapshot up to this length is quicker to read than its differences from another. */
const SHORT_TEXT = 400;
const MAX_SIBLINGS = 100;
const MIN_LIKENESS = 0.7;

const isPair = (one: Versions): one is Pair => one.before !== undefined && one.after !== undefined;
export const textOfUnpaired = ({ before, after }: Versions): string => after ?? before!;

/** Whether a new text is right depends on its test, so the name is part of the id. */
export const idOfUnpaired = (one: Versions): string =>
  idOf([one.file, one.name, textOfUnpaired(one)]);

/** It takes what `hideCredentials` gives. Snapshots that haven't changed only serve as siblings. */
export function compareSnapshots(snapshots: readonly Versions[]): Comparison {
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

/** Finds each long snapshot the most alike in its file: one of `others`, or one earlier in the list. */
export function withNearest<S extends Versions>(
  snapshots: readonly S[],
  others: readonly Versions[],
): (S & Unpaired)[] {
  const siblings = groupBy(others, ({ file }) => file);
  const bags = new Map<Versions, ReturnType<typeof bagOf>>();
  const wordsOf = (one: Versions): ReturnType<typeof bagOf> =>
    bags.get(one) ?? bags.set(one, bagOf(textOfUnpaired(one))).get(one)!;

  return snapshots.map((one) => {
    const after = textOfUnpaired(one);
    if (after.length <= SHORT_TEXT) return one;
    const own = siblings.get(one.file) ?? siblings.set(one.file, []).get(one.file)!;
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
