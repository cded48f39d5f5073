import { keyOf, type Edit, type EditContent, type PathStep } from '../edits/edit';
import type { EditPlaces } from './places';

export interface SnapshotName {
  /** From the working folder, with forward slashes. */
  file: string;
  name: string;
}

/** A snapshot that is new has no `before`, and one that was removed has no `after`. */
export interface SnapshotTexts extends SnapshotName {
  before?: string;
  after?: string;
  /** Its earlier name, if it was renamed. */
  was?: SnapshotName;
}

/** A snapshot that both sides have. */
export interface Pair extends SnapshotTexts {
  before: string;
  after: string;
  /** The edits to list, for a caller that has picked them itself. */
  edits?: Edit[];
}

/** The edits of one snapshot, with the texts that their ranges are in. */
export interface EditedText {
  before: string;
  after: string;
  edits: Edit[];
  places?: EditPlaces;
  /** Those that rename a class in the style rules and in the markup alike. */
  renamedClasses?: ReadonlySet<Edit>;
}

/** What a report lists an edit as: itself, or a series that it is part of. */
export interface Listing extends EditContent {
  /** The quotes or braces around a whole value, where they tell `"1"` from `1`. */
  delimiter?: string;
}

/** An edit on its way into a change. */
export interface SnapshotEdit {
  /** The index of its snapshot. */
  snapshot: number;
  text: EditedText;
  edit: Edit;
  listing: Listing;
  /** Set where the other snapshots don't have the edit in this place. */
  oddPlace?: string;
}

/** Where an edit stands in one snapshot. */
export interface Example {
  /** One for each of its places there. */
  paths: (readonly PathStep[])[];
  /** The line of the first place, or the part of a long one around the edit. */
  before?: string;
  after?: string;
  /** The lines of its other places, where no path tells them apart. */
  otherLines?: string[];
  /** That line uncut, for the edits that share it. */
  line?: { start: number; before: string; after: string };
  /** For whole lines of plain text, the line above them. */
  above?: string;
}

export interface ListedEdit extends Listing {
  /** Each thing that surrounds it somewhere. */
  within: string[];
  /** For a series, the edits that it stands for. */
  members?: EditContent[];
  example?: Example;
  /** How many other snapshots have this edit, but not in this place. */
  elsewhere?: number;
  /** The one snapshot that has it in another element or key than all the others. */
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

export const listingKey = (listing: Listing): string => (listing.delimiter ?? '') + keyOf(listing);

export const nameOf = ({ file, name }: SnapshotName): SnapshotName => ({ file, name });
