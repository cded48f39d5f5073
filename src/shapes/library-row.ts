import type { Dated } from '../core/options/edition';

/** A row in a table of ids, classes or marks. One test runs each row's examples and near misses. */
export interface LibraryRow extends Dated {
  /** The names in the docs' table, joined by commas. */
  library: string;
  /** What people write, and the row must leave alone. */
  nearMisses: readonly string[];
}
