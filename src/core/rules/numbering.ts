import type { Notes } from './rule';

/** The numbers given out in one snapshot, for each placeholder. */
export type Numbers = Map<string, Map<unknown, number>>;

/** `[ID]` and 2 give `[ID_2]`; `id` and 2 give `id_2`. */
export function withNumber(placeholder: string, number: number): string {
  const bracketed = /[\])}>]$/.test(placeholder);
  const end = placeholder.length - Number(bracketed);
  return `${placeholder.slice(0, end)}_${number}${placeholder.slice(end)}`;
}

/** The placeholder with the number that `identity` has in this snapshot. */
export function numberedAs(placeholder: string, identity: unknown, notes: Notes): string {
  return withNumber(placeholder, notes.numberOf(placeholder, identity));
}
