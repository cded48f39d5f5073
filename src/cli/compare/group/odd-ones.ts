// What sets one snapshot apart from many, and neither a count nor a cut block would show.
import type { ListedEdit, Pair } from './change';
import { byCodeUnits, distinct, groupBy, sharedStart } from '../../../core/lists';
import type { Sighting } from './series';

/** So many snapshots must agree on each other place, for one to stand out. */
const FEWEST_ALIKE = 4;

/** The place that only one snapshot has an edit in, if no other place is rare. */
export function strayAmong(same: Sighting[], pairs: readonly Pair[]): ListedEdit['stray'] {
  const places = Array.from(
    groupBy(same, ({ occurrence }) => occurrence.within),
    ([within, there]) => ({ within, snapshots: distinct(there.map(({ snapshot }) => snapshot)) }),
  );
  const [rare, ...others] = places.filter(({ snapshots }) => snapshots.length < FEWEST_ALIKE);
  if (places.length < 2 || others.length > 0 || rare?.snapshots.length !== 1) return undefined;
  return { within: rare.within, snapshot: pairs[rare.snapshots[0]!]! };
}

/** Tells each block how far it starts like another. */
export function noteSharedStarts(edits: readonly ListedEdit[]): void {
  const textOf = ({ from, to }: ListedEdit): string => from + to;
  const blocks = edits
    .filter(({ kind }) => kind === 'block')
    .sort((a, b) => byCodeUnits(textOf(a), textOf(b)));
  blocks.forEach((block, at) => {
    const neighbours = [blocks[at - 1] ?? [], blocks[at + 1] ?? []].flat().map(textOf);
    const text = textOf(block);
    const unlike = neighbours.filter((other) => other !== text);
    block.shared = Math.max(0, ...unlike.map((other) => sharedStart(text, other)));
  });
}
