import type { Pair, SnapshotName } from '../compare/group/change';
import type { Unpaired } from '../compare/group/comparison';
import type { Location, Update } from '../sources/protocol';
import type { Compared } from '../sources/snapshot';

/**
 * A text that tests received for one stored snapshot. `name`, `before` and `after` are for showing,
 * and `stored` and `text` for writing.
 */
export interface Pending extends Pair, Update, Pick<Unpaired, 'nearest'> {
  location: Location;
  /** The comparisons that received it, by their ids. */
  seen: Map<string, Compared>;
  /** Then `before` is empty. */
  isNew: boolean;
  /** Set if it matches without our rules: how many values each of them changes. */
  rules?: Record<string, number>;
  /** If it was renamed, its earlier name, and the entry that goes when it is written. */
  was?: SnapshotName;
  replaces?: { key: string; text: string };
  /** The snapshots of a test that got an assertion before others. All are written, or none. */
  together?: Pending[];
  /** Why it can't be written, even if it is accepted. */
  obstacle?: string;
}

/** A snapshot that stays as it is. */
export interface Refusal extends SnapshotName {
  reason: string;
}
