import { posix } from 'node:path';
import { bagOf, overlap } from '../../compare/align/likeness';
import type { Comparison, Pair } from '../../compare/group/change';
import { groupBy } from '../../../core/lists';
import type { Stored } from './stored';

export type Matched = Pick<Comparison, 'added' | 'removed' | 'renamed'> & { pairs: Pair[] };

/** Finds each snapshot's counterpart: by its name, or else by its text. */
export function matchUp(old: readonly Stored[], now: readonly Stored[]): Matched {
  const [removed, added] = [new Set(old), new Set(now)];
  function matchBy(
    oldKey: (one: Stored) => string,
    nowKey = oldKey,
    fit: (old: Stored, now: Stored) => boolean = () => true,
  ): [Stored, Stored][] {
    const waiting = groupBy([...removed].reverse(), oldKey);
    return [...added].flatMap((one) => {
      const twins = waiting.get(nowKey(one));
      if (!twins?.length || !fit(twins.at(-1)!, one)) return [];
      const twin = twins.pop()!;
      removed.delete(twin);
      added.delete(one);
      return [[twin, one] as [Stored, Stored]];
    });
  }

  const kept = matchBy(({ file, key }) => `${file}\0${key}`);
  const unchanged = matchBy(({ name, text }) => `${name}\0${text}`);
  // A change mustn't go unseen because its file has moved too, nor pass for a new name.
  const moves = new Map(unchanged.map(([a, b]) => [a.file, b.file]));
  const [oldFiles, nowFiles] = [old, now].map((side) => new Set(side.map(({ file }) => file)));
  const hasMoved = (a: Stored, b: Stored): boolean =>
    !nowFiles!.has(a.file) && !oldFiles!.has(b.file);
  const byName = ({ name }: Stored): string => name;
  const byBaseName = ({ file, name }: Stored): string => `${posix.basename(file)}\0${name}`;
  const moved = [
    ...matchBy(
      ({ file, name }) => `${moves.get(file)}\0${name}`,
      ({ file, name }) => `${file}\0${name}`,
    ),
    ...matchBy(byBaseName, byBaseName, hasMoved),
    ...matchBy(
      byName,
      byName,
      (a, b) => hasMoved(a, b) && overlap(bagOf(a.text), bagOf(b.text)) >= 0.6,
    ),
  ];
  const renamed = [
    ...unchanged,
    ...matchBy(({ file, text }) => `${file}\0${text}`),
    ...matchBy(({ text }) => text),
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
