// Look-ups that keep thousands of remedies from each being tried on thousands of values.
import type { Place } from '../../../core/rules/place';

/** The keys and attributes on the way to a place. */
export function namesOf(place: Place): string[] {
  const names: string[] = [];
  for (let at: Place | undefined = place; at; at = at.parent) {
    if (typeof at.key === 'string') names.push(at.key);
  }
  return names;
}

export const wordsIn = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];

/** Finds the entries that may have all of some names. It is built when it is first asked. */
export class NameIndex<Entry> {
  private buckets?: Map<string, Entry[]>;

  constructor(
    private readonly entries: readonly Entry[],
    private readonly names: (entry: Entry) => readonly string[],
  ) {}

  having(names: readonly string[]): readonly Entry[] {
    if (names.length === 0) return this.entries;
    const buckets = (this.buckets ??= this.build());
    return names
      .map((name) => buckets.get(name) ?? [])
      .reduce((a, b) => (b.length < a.length ? b : a));
  }

  private build(): Map<string, Entry[]> {
    const buckets = new Map<string, Entry[]>();
    for (const entry of this.entries) {
      for (const name of this.names(entry)) {
        const bucket = buckets.get(name);
        if (!bucket) buckets.set(name, [entry]);
        else if (bucket.at(-1) !== entry) bucket.push(entry);
      }
    }
    return buckets;
  }
}
