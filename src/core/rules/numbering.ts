/** The numbers given out in one snapshot, for each placeholder. */
export type Numbers = Map<string, Map<unknown, number>>;

/** `[ID]` and 2 give `[ID_2]`; `id` and 2 give `id_2`. */
export function withNumber(placeholder: string, number: number): string {
  const bracketed = /[\])}>]$/.test(placeholder);
  const end = placeholder.length - Number(bracketed);
  return `${placeholder.slice(0, end)}_${number}${placeholder.slice(end)}`;
}
