// Joins a removed and an added thing that are really one: a block in another parent, or a renamed key.
import { groupBy } from '../../../core/lists';
import { isCountedClass } from '../../../shapes/classes/style-classes';
import { withoutCounters } from '../../../shapes/ids/use-id';
import type { Edit } from './edit';

const CLASS_SELECTOR = /(?<=\.)[\w-]+/g;
/** Values that unrelated keys share. */
const COMMON_VALUE = /^\W*(true|false|null|undefined|0|Object|Array|\[Function\])?\W*$/;

export const joinMovesAndRenames = (edits: Edit[]): Edit[] => joinRenames(joinMoves(edits));

/** A style rule that moves often gets another number too: `.c3 {` gives `.c# {`. */
export function withoutRuleNumbers(text: string): string {
  if (!text.startsWith('.')) return text;
  return text.replace(CLASS_SELECTOR, (name) =>
    isCountedClass(name) ? withoutCounters(name) : name,
  );
}

/** An attribute doesn't move: `disabled` that leaves Cancel and comes to Pay is two edits. */
function joinMoves(edits: Edit[]): Edit[] {
  return joinPairs(
    edits,
    ({ kind, from, to }) => (kind === 'block' ? withoutRuleNumbers(from + to) : undefined),
    (removed, added) => [moveOf(removed, added), ...renumberings(removed, added)],
  );
}

/** Keys and attributes are printed in order, so one that is renamed seldom keeps its place. */
function joinRenames(edits: Edit[]): Edit[] {
  const lists = new Map(edits.map(({ list }, at) => [list, at]));
  function keyOf({ kind, where, from, to, list }: Edit): string | undefined {
    // Without quotes it may be a key in YAML, whose neighbours needn't be its siblings.
    const isName = kind === 'attribute' || (kind === 'block' && where.startsWith('"'));
    if (!isName || !(from + to).startsWith(where)) return undefined;
    const value = (from + to).slice(where.length);
    if (!COMMON_VALUE.test(value)) return `${lists.get(list)} ${value}`;
    return kind === 'attribute'
      ? `${lists.get(list)} ${withoutCounters(where)}${value}`
      : undefined;
  }
  return joinPairs(edits, keyOf, (removed, added) => [renameOf(removed, added)]);
}

/** Joins each removal with an addition that has the same key. */
function joinPairs(
  edits: Edit[],
  keyOf: (edit: Edit) => string | undefined,
  join: (removed: Edit, added: Edit) => Edit[],
): Edit[] {
  const additions = groupBy(edits.filter(({ from }) => !from).reverse(), keyOf);
  additions.delete(undefined);
  if (additions.size === 0) return edits;
  const used = new Set<Edit>();
  const joined = edits.flatMap((edit) => {
    const added = edit.to ? undefined : additions.get(keyOf(edit))?.pop();
    if (!added) return edit;
    used.add(added);
    return join(edit, added);
  });
  return joined.filter((edit) => !used.has(edit));
}

function merged(removed: Edit, added: Edit): Pick<Edit, 'before' | 'after' | 'path' | 'splices'> {
  const splices = [...removed.splices, ...added.splices];
  return { before: removed.before, after: added.after, path: added.path, splices };
}

function renameOf(removed: Edit, added: Edit): Edit {
  const isKey = removed.kind === 'block';
  const nameOf = ({ where }: Edit): string => (isKey && where.slice(1, -1)) || where;
  return {
    ...merged(removed, added),
    kind: 'words',
    where: isKey ? removed.within : '',
    within: isKey ? '' : removed.within,
    from: nameOf(removed),
    to: nameOf(added),
    context: removed.context && { before: removed.context.before, after: added.context!.after },
  };
}

function moveOf(removed: Edit, added: Edit): Edit {
  const isReordering = removed.list === added.list;
  // Where both parents have one name, the step at which their paths part tells them apart.
  const fork = removed.path.findIndex(
    ({ name, index }, at) => name !== added.path[at]?.name || index !== added.path[at].index,
  );
  const placeOf = ({ within, path: { [fork]: step } }: Edit): string => {
    const name = within || 'the top';
    if (!step || removed.within !== added.within) return name;
    return `${name} (${step.label ?? (step.index === undefined ? step.name : `#${step.index + 1}`)})`;
  };
  return {
    ...merged(removed, added),
    kind: 'move',
    where: isReordering ? '' : `from ${placeOf(removed)} to ${placeOf(added)}`,
    within: isReordering ? removed.within : '',
    from: '',
    to: withoutRuleNumbers(removed.from),
  };
}

function renumberings(removed: Edit, added: Edit): Edit[] {
  if (removed.from === added.to) return [];
  const names = added.to.match(CLASS_SELECTOR) ?? [];
  const place = { ...merged(removed, added), where: '', within: '' };
  return (removed.from.match(CLASS_SELECTOR) ?? [])
    .map((from, at): Edit => ({ ...place, kind: 'words', from, to: names[at]!, splices: [] }))
    .filter(({ from, to }) => from !== to);
}
