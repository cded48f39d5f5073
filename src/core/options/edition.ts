import type { Expectation } from './checks';

/** What a released edition prints never changes, so a rule that learns more needs a new one. */
export type Edition = 1 | 2 | 3;

export const LATEST_EDITION = 3 satisfies Edition;

export interface EditionOption {
  /** Which set of shapes the rule knows. Use 3; without it, the rule prints as it first did. */
  edition?: Edition;
}

export const anEdition: Expectation = {
  wants: '1, 2 or 3',
  accepts: (v) => v === 1 || v === 2 || v === 3,
};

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
