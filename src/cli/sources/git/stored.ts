import type { SnapshotName } from '../../compare/group/change';

/** A snapshot as one revision has it. */
export interface Stored extends SnapshotName {
  text: string;
  /** What its counterpart in the other version of the file has too. Usually that is its name. */
  key: string;
}
