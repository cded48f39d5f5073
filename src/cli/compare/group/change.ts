import type { EditContent } from '../edits/edit';

export interface SnapshotName {
  /** From the working folder, with forward slashes. */
  file: string;
  name: string;
}

/** A snapshot's old and new text. */
export interface Pair extends SnapshotName {
  before: string;
  after: string;
}

export interface ListedEdit extends EditContent {
  /** Each thing that surrounds it somewhere. */
  within: string[];
  /** For a series, the edits that it stands for. */
  members?: EditContent[];
  /** One of the new lines or values that it is part of. */
  example?: string;
  /** The one snapshot that has it in another place than all the others. */
  stray?: { within: string; snapshot: SnapshotName };
  /** For a block, how many of its first characters another listed block starts with too. */
  shared?: number;
}

/** Edits that always come together, and the snapshots that hold them. */
export interface Change<P extends Pair = Pair> {
  id: string;
  edits: ListedEdit[];
  snapshots: P[];
  /** The code of the masks that would remove it. */
  mask?: string;
}

/** All that differs between two sets of snapshots. */
export interface Comparison {
  changes: readonly Change[];
  added: readonly SnapshotName[];
  removed: readonly SnapshotName[];
  renamed: readonly (SnapshotName & { was?: SnapshotName })[];
  /** The files that couldn't be compared. */
  unreadable?: readonly { file: string; reason: string }[];
}

export const nameOf = ({ file, name }: SnapshotName): SnapshotName => ({ file, name });
