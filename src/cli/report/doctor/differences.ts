import { diffLines } from '../../../core/diff/lines';
import type { Place } from '../../../core/rules/place';
import { addressOf, nameOf } from '../../doctor/classify/findings';
import type { Diagnosis } from '../../doctor/diagnose';
import { knownNoiseIn } from './report';

/** A difference as it is reported. What was added has no `from`, and what was removed no `to`. */
export interface Shown {
  path: string;
  name?: string;
  from?: string;
  to?: string;
}

/** A snapshot's real changes, or without any, what is left unexplained. Long texts go by lines. */
export function differencesOf(diagnosis: Diagnosis): Shown[] {
  const { changes, left, snapshot } = diagnosis;
  if (snapshot.format === 'properties') return [];
  const located = (place: Place): Shown => ({ path: addressOf(place) || '.', name: nameOf(place) });
  if (changes.length === 0) {
    const noise = left.length > 0 ? left : knownNoiseIn(diagnosis);
    return noise.map(({ place, from, to }) => ({ ...located(place), from, to }));
  }
  return changes.flatMap(({ place, from, to, texts }) => {
    const isLong = texts?.some((text) => text.includes('\n'));
    const pairs = isLong ? changedLines(...texts!) : [{ from, to }];
    return pairs.map((pair) => ({ ...located(place), ...pair }));
  });
}

function changedLines(before: string, after: string): Pick<Shown, 'from' | 'to'>[] {
  return diffLines(before.split('\n'), after.split('\n')).flatMap(({ removed, added }) =>
    Array.from({ length: Math.max(removed.length, added.length) }, (_, at) => {
      const [from, to] = [removed[at], added[at]];
      // Trimming must not make two lines look alike, or one look absent.
      const keepsSpace = from?.trim() === to?.trim() || !(from ?? to)!.trim();
      const show = (line?: string): string | undefined =>
        keepsSpace && line !== undefined ? JSON.stringify(line) : line?.trim();
      return { from: show(from), to: show(to) };
    }),
  );
}
