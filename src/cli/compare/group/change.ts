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

/**
 * - `words`: part of a line or of an attribute's value
 * - `class`: one name in a list of classes
 * - `attribute`, `block`: a whole attribute, or whole lines or elements
 * - `wrap`: the two ends of an element or bracket, around what was there and stays
 * - `move`: the same text in another place; `from` and `to` say where
 * - `space`: white space between the other parts
 * - `series`: many edits of one pattern, such as renumbered ids
 */
export type EditKind =
  'words' | 'class' | 'attribute' | 'block' | 'wrap' | 'move' | 'space' | 'series';

/** Two edits with these four equal are the same edit. What was added has an empty `from`. */
export interface Edit {
  kind: EditKind;
  /** The key, attribute or element. It is empty where the text has none, or is its own. */
  where: string;
  from: string;
  to: string;
}

/** Puts `text` in place of a range of the old text. */
export interface Splice {
  start: number;
  end: number;
  text: string;
  /** Where `text` starts in the new text, which orders the splices at one offset. */
  order: number;
}

/** An edit at one place of one snapshot. */
export interface Occurrence extends Edit {
  /** What surrounds it, such as `<button`. It helps a reader, and doesn't tell edits apart. */
  within: string;
  /** The whole line or value that it is part of. */
  context?: { before: string; after: string; attribute?: string };
  /** For a block or attribute, what its siblings have here too. */
  list?: object;
  /** Its characters, with the indentation and commas that it brings along. */
  splices: Splice[];
}

export interface ListedEdit extends Edit {
  /** Each thing that surrounds it somewhere. */
  within: string[];
  /** For a series, the edits that it stands for. */
  members?: Edit[];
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

export function keyOf({ kind, where, from, to }: Edit): string {
  return `${kind} ${where.length} ${from.length} ${where}${from}${to}`;
}

export const nameOf = ({ file, name }: SnapshotName): SnapshotName => ({ file, name });
