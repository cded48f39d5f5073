import type { Range } from '../parse/tags';

/**
 * - `words`: part of a line or of an attribute's value
 * - `class`: one name in a list of classes
 * - `attribute`, `block`: a whole attribute, or whole lines or elements
 * - `wrap`: the two ends of an element or bracket, around what was there and stays
 * - `move`: the same thing in another place; `to` is its text
 * - `space`: white space between the other parts
 * - `series`: many edits of one pattern, such as renumbered ids
 */
export type EditKind =
  'words' | 'class' | 'attribute' | 'block' | 'wrap' | 'move' | 'space' | 'series';

/** What an edit does, wherever it stands. What was added has an empty `from`. */
export interface EditContent {
  kind: EditKind;
  /** The key, attribute or element. It is empty where the text has none, or is its own. */
  where: string;
  from: string;
  to: string;
}

/** One level of the way to an edit. */
export interface PathStep {
  /** `"users"`, `<button`, `class`, a line such as `.btn` or `class A`, or `[]` for a list's item */
  name: string;
  /** If siblings have that name too: its position among them, from 0. */
  index?: number;
  /** Its own name, id or text, such as `ada` or `Pay`. */
  label?: string;
}

/** Puts `text` in place of a range of the earlier text. */
export interface Splice extends Range {
  text: string;
  /** Where `text` starts in the later text, which orders the splices at one offset. */
  order: number;
}

/** One difference at one place of one snapshot. */
export interface Edit extends EditContent {
  /** Its range in each text. What was added has an empty one in `before`. */
  before: Range;
  after: Range;
  /** From the root to the entry, element or attribute that it is in. A block is in its parent. */
  path: readonly PathStep[];
  /** The nearest thing around it that has a name, such as `<button`. */
  within: string;
  /** The whole line or value that it is part of. */
  context?: { before: string; after: string; attribute?: string };
  /** For a block or attribute, a token that only its siblings share. */
  list?: object;
  /** Its characters, with the indentation and commas that it brings along. */
  splices: Splice[];
}

/** Equal for two edits that do the same. */
export function keyOf({ kind, where, from, to }: EditContent): string {
  return `${kind} ${where.length} ${from.length} ${where}${from}${to}`;
}
