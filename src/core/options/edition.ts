import type { Expectation } from './checks';

/** What a released edition prints never changes, so a rule that learns more needs a new one. */
export type Edition = 1 | 2;

export interface EditionOption {
  /** Which set of shapes the rule knows. By default 1; use 2 in a new project. */
  edition?: Edition;
}

export const anEdition: Expectation = { wants: '1 or 2', accepts: (v) => v === 1 || v === 2 };

/** A row in a table of shapes. */
export interface Dated {
  /** The first edition that has it. */
  since: Edition;
  /** The last edition that has it, where a later one replaces it. */
  until?: Edition;
}

export function rowsOf<Row extends Dated>(table: readonly Row[], edition: Edition = 1): Row[] {
  return table.filter(({ since, until = edition }) => since <= edition && edition <= until);
}
