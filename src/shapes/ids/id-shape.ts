import type { LibraryRow } from '../library-row';

/** `ids` are `id` and the attributes that refer to one. `data` is text that may hold anything. */
export type IdContext = 'ids' | 'data' | 'classes';

export interface IdShape extends LibraryRow {
  /** Matches the generated part of one id. What a person added stays outside the match. */
  generated: RegExp;
  /** By default `ids` and `data`. A row with a `needs…` counts in `ids`. */
  within?: readonly IdContext[];
  /** A person might write this shape too, so it counts only where a link leads to such an id. */
  needsLink?: boolean;
  /** Likewise, only in markup with such a class. */
  needsClass?: readonly [name: RegExp, example: string];
  /** Likewise, only in markup with such an attribute. */
  needsMark?: readonly [name: RegExp, example: string];
  /** Likewise, only in such an attribute. */
  needsAttribute?: readonly [name: RegExp, example: string];
  /** Ids, and how each prints. */
  examples: Readonly<Record<string, string>>;
}
