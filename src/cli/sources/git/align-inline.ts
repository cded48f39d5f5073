import { commonItems } from '../../../core/diff/common-items';
import { bagOf, overlap } from '../../compare/align/likeness';
import { bestMatches, stepsThrough } from '../../compare/align/steps';
import { distinct, groupBy } from '../../../core/lists';
import type { InlineSnapshot } from '../stored/inline-snapshots';
import type { Stored } from './stored';

/** Inline snapshots have no stored names, so one that is put first mustn't change all the others. */
export function alignInline(
  file: string,
  old: readonly InlineSnapshot[],
  now: readonly InlineSnapshot[],
): [old: Stored[], now: Stored[]] {
  const [had, has] = [groupBy(old, ({ test }) => test), groupBy(now, ({ test }) => test)];
  const keys = new Map<InlineSnapshot | undefined, string>();
  for (const test of distinct([...had.keys(), ...has.keys()])) {
    const [a, b] = [had.get(test) ?? [], has.get(test) ?? []];
    const texts = (list: InlineSnapshot[]): string[] => list.map(({ text }) => text);
    const same = a.length === b.length ? [] : commonItems(texts(a), texts(b));
    const steps = stepsThrough([a, b], same, (gone, come) =>
      gone.length === come.length
        ? gone.map((one, at) => ({ old: one, now: come[at] }))
        : stepsThrough([gone, come], bestMatches(gone, come, worthOfPairing).matches),
    );
    steps.forEach((step, at) => keys.set(step.old, `${test} ${at}`).set(step.now, `${test} ${at}`));
  }
  const stored = (one: InlineSnapshot): Stored => ({
    file,
    name: one.name,
    text: one.text,
    key: keys.get(one)!,
  });
  return [old.map(stored), now.map(stored)];
}

/** Any two are better shown as a change than hidden as removed and added. */
function worthOfPairing(old: InlineSnapshot, now: InlineSnapshot): number {
  return 0.01 + overlap(bagOf(old.text), bagOf(now.text));
}
