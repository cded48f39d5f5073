import { masksThatRemove } from '../../doctor/masks/masks';
import type { Edit } from '../edits/edit';
import type { EditedText, SnapshotEdit } from './change';
import { renamingsAmong } from './renamings';
import { isMasked } from './series';

const isOfName = ({ from, to }: Edit): boolean => /\w/.test(from) && /\w/.test(to);

/** Tells which masks would remove a change. */
export class MaskFinder {
  private readonly known = new Map<string, string[]>();
  private readonly renamings = new Map<EditedText, Set<Edit>>();

  /** The code of the masks that together remove all these, if there are such. */
  masksFor(edits: readonly SnapshotEdit[]): string | undefined {
    const masks = new Set<string>();
    for (const { edit } of edits) {
      // A value that became a placeholder has its mask already.
      const found = isMasked(edit) ? [] : this.masksOf(edit);
      if (found.length === 0) return undefined;
      for (const mask of found) masks.add(mask);
    }
    return edits.every((one) => this.keepsLinks(one)) ? [...masks].sort().join(' and ') : undefined;
  }

  /** Placeholders are numbered, so they show when a value has changed in only some of its places. */
  private keepsLinks({ text, edit }: SnapshotEdit): boolean {
    if (!isOfName(edit) || text.renamedClasses?.has(edit)) return true;
    if (!this.renamings.has(text)) {
      this.renamings.set(text, new Set(renamingsAmong(text.edits.filter(isOfName), text, 0)));
    }
    return this.renamings.get(text)!.has(edit);
  }

  private masksOf({ context }: Edit): string[] {
    if (!context) return [];
    const { before, after, attribute } = context;
    const key = `${attribute} ${before.length} ${before}${after}`;
    if (!this.known.has(key)) this.known.set(key, masksThatRemove(before, after, attribute));
    return this.known.get(key)!;
  }
}
