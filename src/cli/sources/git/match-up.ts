import { posix } from 'node:path';
import type { Comparison, Pair } from '../../changes/change';
import { groupBy } from '../../changes/lists';
import type { Stored } from './stored';

export type Matched = Pick<Comparison, 'added' | 'removed' | 'renamed'> & { pairs: Pair[] };

/** Finds each snapshot's counterpart: by its name, or else by its text. */
export function matchUp(old: readonly Stored[], now: readonly Stored[]): Matched {
  const [removed, added] = [new Set(old), new Set(now)];
  function matchBy(oldKey: (one: Stored) => string, nowKey = oldKey): [Stored, Stored][] {
    const waiting = groupBy([...removed].reverse(), oldKey);
    return [...added].flatMap((one) => {
      const twin = waiting.get(nowKey(one))?.pop();
      if (!twin) return [];
      removed.delete(twin);
      added.delete(one);
      return [[twin, one] as [Stored, Stored]];
    });
  }

  const kept = matchBy(({ file, key }) => `${file}\0${key}`);
  const renamed = [
    ...matchBy(({ name, text }) => `${name}\0${text}`),
    ...matchBy(({ file, text }) => `${file}\0${text}`),
    ...matchBy(({ text }) => text),
  ];
  // A change mustn't go unseen because its file has moved too.
  const moves = new Map(
    renamed.filter(([a, b]) => a.name === b.name).map(([a, b]) => [a.file, b.file]),
  );
  const [oldFiles, nowFiles] = [old, now].map((side) => new Set(side.map(({ file }) => file)));
  const byBaseName =
    (others: Set<string>) =>
    ({ file, name }: Stored) =>
      `${others.has(file) ? `/${file}` : posix.basename(file)}\0${name}`;
  const moved = [
    ...matchBy(
      ({ file, name }) => `${moves.get(file)}\0${name}`,
      ({ file, name }) => `${file}\0${name}`,
    ),
    ...matchBy(byBaseName(nowFiles!), byBaseName(oldFiles!)),
  ];

  return {
    pairs: [...kept, ...moved]
      .filter(([a, b]) => a.text !== b.text)
      .map(([a, { file, name, text }]) => ({ file, name, before: a.text, after: text })),
    added: [...added],
    removed: [...removed],
    renamed: renamed.map(([was, { file, name }]) => ({ file, name, was })),
  };
}
