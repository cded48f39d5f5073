import { diffArrays } from 'diff';
import type { Place } from '../../../core/rules/place';
import { addressOf, nameOf } from '../../diagnosis/differences';
import type { Finding } from '../../diagnosis/diagnose';

/** A difference as it is reported. What was added has no `from`, and what was removed no `to`. */
export interface Shown {
  path: string;
  name?: string;
  from?: string;
  to?: string;
}

const MOST_EDITS = 400;

/** A finding's real changes, or without any, what is left unexplained. Long texts go by lines. */
export function differencesOf({ changes, left, removed, snapshot }: Finding): Shown[] {
  if (snapshot.format === 'properties') return [];
  const located = (place: Place): Shown => ({ path: addressOf(place) || '.', name: nameOf(place) });
  if (changes.length === 0) {
    const noise = left.length > 0 ? left : removed;
    return noise.map(({ place, from, to }) => ({ ...located(place), from, to }));
  }
  return changes.flatMap(({ place, from, to, texts }) => {
    const isLong = texts?.some((text) => text.includes('\n'));
    const pairs = isLong ? changedLines(...texts!) : [{ from, to }];
    return pairs.map((pair) => ({ ...located(place), ...pair }));
  });
}

function changedLines(from: string, to: string): Pick<Shown, 'from' | 'to'>[] {
  const [before, after] = [from.split('\n'), to.split('\n')];
  const side = (removed: string[], added: string[]): Pick<Shown, 'from' | 'to'>[] =>
    Array.from({ length: Math.max(removed.length, added.length) }, (_, at) => ({
      from: removed[at],
      to: added[at],
    }))
      .filter((pair) => pair.from !== pair.to)
      .map((pair) => {
        // Trimming must not make two lines look alike, or one look absent.
        const keepsSpace = pair.from?.trim() === pair.to?.trim() || !(pair.from ?? pair.to)!.trim();
        const show = (line?: string): string | undefined =>
          keepsSpace && line !== undefined ? JSON.stringify(line) : line?.trim();
        return { from: show(pair.from), to: show(pair.to) };
      });
  const blocks = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  if (!blocks) return side(before, after);
  return blocks.flatMap(({ added, removed, value }, at) => {
    if (removed) return side(value, blocks[at + 1]?.added ? blocks[at + 1]!.value : []);
    return added && !blocks[at - 1]?.removed ? side([], value) : [];
  });
}
