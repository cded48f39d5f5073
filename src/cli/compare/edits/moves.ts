import type { Occurrence } from '../group/change';
import { groupBy } from '../../../core/lists';
import { isCountedClass, stemOf } from '../tokens';

const CLASS_SELECTOR = /(?<=\.)[\w-]+/g;
/** Values that unrelated keys share. */
const COMMONPLACE = /^\W*(true|false|null|undefined|0|Object|Array|\[Function\])?\W*$/;

const isWhole = ({ kind }: Occurrence): boolean => kind === 'block' || kind === 'attribute';

/** A style rule that moves often gets another number too. */
function withoutCounters(text: string): string {
  if (!text.startsWith('.')) return text;
  return text.replace(CLASS_SELECTOR, (name) => (isCountedClass(name) ? stemOf(name) : name));
}

/** Joins each removed block or attribute with an added one that has the same key. */
function joinTwins(
  occurrences: Occurrence[],
  keyOf: (one: Occurrence) => string | undefined,
  join: (gone: Occurrence, come: Occurrence) => Occurrence[],
): Occurrence[] {
  const added = groupBy(occurrences.filter((one) => isWhole(one) && !one.from).reverse(), keyOf);
  added.delete(undefined);
  if (added.size === 0) return occurrences;
  const merged = new Set<Occurrence>();
  const joined = occurrences.flatMap((one) => {
    const twin = isWhole(one) && !one.to ? added.get(keyOf(one))?.pop() : undefined;
    if (!twin) return one;
    merged.add(twin);
    return join(one, twin);
  });
  return joined.filter((one) => !merged.has(one));
}

/** Makes one edit of a block that was removed and the same block added elsewhere. */
export function withMoves(occurrences: Occurrence[]): Occurrence[] {
  return joinTwins(
    occurrences,
    ({ kind, from, to, within }) =>
      kind === 'block' ? withoutCounters(from + to) : `${within} ${from}${to}`,
    (gone, come) => [moveOf(gone, come), ...renumberings(gone.from, come.to)],
  );
}

/** Keys and attributes are printed in order, so one that is renamed seldom keeps its place. */
export function withRenames(occurrences: Occurrence[]): Occurrence[] {
  const lists = new Map(occurrences.map(({ list }, at) => [list, at]));
  function keyOf({ kind, where, from, to, list }: Occurrence): string | undefined {
    // Without quotes it may be a key in YAML, whose neighbours needn't be its siblings.
    const isName = kind === 'attribute' || where.startsWith('"');
    if (!isName || !(from + to).startsWith(where)) return undefined;
    const value = (from + to).slice(where.length);
    if (!COMMONPLACE.test(value)) return `${lists.get(list)} ${value}`;
    return kind === 'attribute' ? `${lists.get(list)} ${stemOf(where)}${value}` : undefined;
  }
  return joinTwins(occurrences, keyOf, (gone, come) => [renameOf(gone, come)]);
}

function renameOf(gone: Occurrence, come: Occurrence): Occurrence {
  const isKey = gone.kind === 'block';
  const nameOf = ({ where }: Occurrence): string => (isKey && where.slice(1, -1)) || where;
  return {
    kind: 'words',
    where: isKey ? gone.within : '',
    within: isKey ? '' : gone.within,
    from: nameOf(gone),
    to: nameOf(come),
    context: gone.context && { before: gone.context.before, after: come.context!.after },
    splices: [...gone.splices, ...come.splices],
  };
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
