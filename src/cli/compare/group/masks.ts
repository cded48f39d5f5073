import { masksThatRemove } from '../../diagnosis/masks-for-change';
import type { Edit } from '../edits/edit';
import type { Pair } from './change';
import { groupBy } from '../../../core/lists';
import { renamingsAmong } from './renamings';
import type { Sighting } from './series';

const isOfName = ({ from, to }: Edit): boolean => /\w/.test(from) && /\w/.test(to);

/** Tells which masks would remove a change. */
export class MaskFinder {
  private readonly known = new Map<string, string[]>();
  private readonly bySnapshot: Map<number, Sighting[]>;
  private readonly renamings = new Map<number, Set<Edit>>();

  constructor(
    sightings: readonly Sighting[],
    private readonly pairs: readonly Pair[],
  ) {
    this.bySnapshot = groupBy(sightings, ({ snapshot }) => snapshot);
  }

  /** The code of the masks that together remove all these, if there are such. */
  masksFor(sightings: readonly Sighting[]): string | undefined {
    const masks = new Set<string>();
    for (const { occurrence } of sightings) {
      const found = this.masksOf(occurrence);
      if (found.length === 0) return undefined;
      for (const mask of found) masks.add(mask);
    }
    return sightings.every((one) => this.keepsLinks(one))
      ? [...masks].sort().join(' and ')
      : undefined;
  }

  /** Placeholders are numbered, so they show when a value has changed in only some of its places. */
  private keepsLinks({ snapshot, occurrence }: Sighting): boolean {
    if (!isOfName(occurrence)) return true;
    if (!this.renamings.has(snapshot)) {
      const all = this.bySnapshot.get(snapshot)!.map((one) => one.occurrence);
      const found = renamingsAmong(all.filter(isOfName), all, this.pairs[snapshot]!.before, 0);
      this.renamings.set(snapshot, new Set(found));
    }
    return this.renamings.get(snapshot)!.has(occurrence);
  }

  private masksOf({ context }: Edit): string[] {
    if (!context) return [];
    const { before, after, attribute } = context;
    const key = `${attribute} ${before.length} ${before}${after}`;
    if (!this.known.has(key)) this.known.set(key, masksThatRemove(before, after, attribute));
    return this.known.get(key)!;
  }
}
