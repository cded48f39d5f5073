import type { Occurrence } from '../change';
import { groupBy } from '../lists';
import { isCountedClass, stemOf } from '../words';

const CLASS_SELECTOR = /(?<=\.)[\w-]+/g;

const isWhole = ({ kind }: Occurrence): boolean => kind === 'block' || kind === 'attribute';

/** A style rule that moves often gets another number too. */
function withoutCounters(text: string): string {
  if (!text.startsWith('.')) return text;
  return text.replace(CLASS_SELECTOR, (name) => (isCountedClass(name) ? stemOf(name) : name));
}

/** Makes one edit of a block that was removed and the same block added elsewhere. */
export function withMoves(occurrences: Occurrence[]): Occurrence[] {
  const keyOf = ({ kind, from, to, within }: Occurrence): string =>
    kind === 'block' ? withoutCounters(from + to) : `${within} ${from}${to}`;
  const added = groupBy(occurrences.filter((one) => isWhole(one) && !one.from).reverse(), keyOf);
  if (added.size === 0) return occurrences;
  const merged = new Set<Occurrence>();
  const moved = occurrences.flatMap((one) => {
    const twin = isWhole(one) && !one.to ? added.get(keyOf(one))?.pop() : undefined;
    if (!twin) return one;
    merged.add(twin);
    return [moveOf(one, twin), ...renumberings(one.from, twin.to)];
  });
  return moved.filter((one) => !merged.has(one));
}

function moveOf(gone: Occurrence, come: Occurrence): Occurrence {
  const [was, is] = [gone, come].map(({ within }) => within || 'the top');
  return {
    kind: 'move',
    where: was === is ? '' : `from ${was} to ${is}`,
    within: was === is ? gone.within : '',
    from: '',
    to: withoutCounters(gone.from),
    splices: [...gone.splices, ...come.splices],
  };
}

function renumberings(before: string, after: string): Occurrence[] {
  if (before === after) return [];
  const now = after.match(CLASS_SELECTOR)!;
  return before
    .match(CLASS_SELECTOR)!
    .map((from, at): Occurrence => ({
      kind: 'words',
      where: '',
      within: '',
      from,
      to: now[at]!,
      splices: [],
    }))
    .filter(({ from, to }) => from !== to);
}
