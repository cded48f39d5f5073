// A runner compares by key alone. To it, a renamed test has a new snapshot and an obsolete one, and
// an assertion that is put first changes all that follow.
import { groupBy } from '../../core/lists';
import { unframe } from '../../core/print/framing';
import { pairSnapshots } from '../compare/pair';
import type { Compared } from '../sources/snapshot';
import type { SnapFile } from '../sources/test-run/snap-files';
import type { Pending } from './pending';

/** `cart totals` for `cart totals 2`. */
const titleOf = (key: string): string => key.replace(/ \d+$/, '');

/** Gives each pending snapshot of one `.snap` file the stored text that it stems from. */
export function followRenames(
  { entries, obsolete }: SnapFile,
  pending: readonly Pending[],
  compared: readonly Compared[],
): void {
  // Which text a shared snapshot will have is open, and so it is for one that can't be accepted.
  const seen = new Set(pending.flatMap((one) => [...one.seen.values()]));
  const isOpen = (one: Compared): boolean => one.outcome !== 'matched' && !seen.has(one);
  if (pending.some(({ obstacle }) => obstacle) || compared.some(isOpen)) return;
  const { file } = pending[0]!;
  const byKey = new Map(pending.map((one) => [one.name, one]));
  const titles = new Set(pending.map(({ name }) => titleOf(name)));
  const asked = new Set(compared.map(({ name }) => name).filter((key) => titles.has(titleOf(key))));
  const isObsolete = new Set(obsolete);
  const stored = [...entries]
    .filter(([key]) => asked.has(key) || isObsolete.has(key))
    .map(([name, text]) => ({ file, name, text: unframe(text) }));
  const received = [...asked].map((name) => {
    const text = byKey.get(name)?.text ?? entries.get(name) ?? '';
    return { file, name, text: unframe(text) };
  });
  const { matches } = pairSnapshots(stored, received);

  for (const { before, after, isRenamed } of matches) {
    const snapshot = byKey.get(after.name);
    if (!isRenamed || !isObsolete.has(before.name) || !snapshot || snapshot.stored !== undefined)
      continue;
    snapshot.before = before.text;
    snapshot.after = after.text;
    snapshot.was = { file, name: before.name };
    snapshot.replaces = { key: before.name, text: entries.get(before.name)! };
    snapshot.isNew = false;
  }

  const origins = new Map(
    matches.filter(({ isRenamed }) => !isRenamed).map(({ before, after }) => [after.name, before]),
  );
  const storedByTitle = groupBy(stored, ({ name }) => titleOf(name));
  for (const [title, test] of groupBy(received, ({ name }) => titleOf(name))) {
    const kept = test.flatMap(({ name }) => origins.get(name) ?? []);
    const together = test.flatMap(({ name }) => byKey.get(name) ?? []);
    const hasShifted = test.some(({ name }) => (origins.get(name)?.name ?? name) !== name);
    // Where a text is dropped, the comparison by key is the one that shows it.
    const hasOnlyGrown =
      kept.length < test.length && kept.length === storedByTitle.get(title)?.length;
    // One that matches by its key gets no step, so it can't be the new or the changed one.
    const hidesNothing = test.every(
      ({ name, text }) => byKey.has(name) || origins.get(name)?.text === text,
    );
    if (!hasShifted || !hasOnlyGrown || !hidesNothing || together.some(({ was }) => was)) continue;
    for (const snapshot of together) {
      const origin = origins.get(snapshot.name);
      const texts = { before: origin?.text ?? '', after: unframe(snapshot.text) };
      Object.assign(snapshot, { ...texts, isNew: !origin, together, rules: undefined });
    }
  }
}
