// An id that now points at something else varies like any other. It shows only once a mask has
// numbered the ids: `"owner": "[UUID_1]"` is then `"owner": "[UUID_2]"`.
import type { ClassifiedSnapshot } from '../classify/classify-snapshot';
import { addressOf, changeAt, type RealChange } from '../classify/findings';
import { leavesOf, type Value } from '../value';
import type { Candidate } from './candidate';
import type { Prover } from './prove';

const NUMBER = /(?<=\[[A-Za-z_]+_|\bid-|\][^\s"]{0,80}_)\d+/g;

const numbersIn = (text: string): string[] => text.match(NUMBER) ?? [];

type Leaves = Map<string, Value>;

const leavesByAddress = (root: Value): Leaves =>
  new Map(leavesOf(root).map((leaf) => [addressOf(leaf.place), leaf]));

export function brokenLinksIn(
  snapshot: ClassifiedSnapshot,
  masks: readonly Candidate[],
  prover: Prover,
): RealChange[] {
  // One id more or less shifts all the numbers after it, and one item more or less the addresses.
  const mayShift = ({ what, place, texts = ['', ''] }: RealChange): boolean =>
    (what !== 'value' && (what !== 'presence' || place.link !== 'key')) ||
    texts.some((text) => numbersIn(text).length > 0);
  const areNumbered = masks.some(({ traits }) => traits.isNumbered || traits.kind);
  if (!areNumbered || snapshot.changes.some(mayShift) || prover.makesEqual(masks, snapshot))
    return [];
  const [stored, first, ...others] = prover.masked(masks, snapshot) as [Value, Value];
  if (stored.shown === first.shown) return [];

  const [inStored, inFirst, ...inOthers] = [stored, first, ...others].map(leavesByAddress) as [
    Leaves,
    Leaves,
    ...Leaves[],
  ];
  const addedOrRemoved = snapshot.changes.flatMap(({ what, place }) =>
    what === 'presence' ? addressOf(place) : [],
  );
  const bringsNumbers = ([address, { label, shown }]: [string, Value]): boolean =>
    addedOrRemoved.some((start) => address.startsWith(start)) &&
    numbersIn(label + shown).length > 0;
  if ([...inStored, ...inFirst].some(bringsNumbers)) return [];

  const known = new Set(snapshot.changes.map(({ place }) => addressOf(place)));
  // A place that a rule has been at no longer has its value.
  const unmasked = leavesByAddress(snapshot.root);
  return [...inFirst].flatMap(([address, leaf]) => {
    const before = inStored.get(address);
    if (!before || before.shown === leaf.shown || known.has(address)) return [];
    // The rest of a text may still vary, where no fix fits it.
    const [from, to] = [numbersIn(before.shown), numbersIn(leaf.shown)];
    const isSteady = inOthers.every(
      (leaves) => `${numbersIn(leaves.get(address)?.shown ?? '')}` === `${to}`,
    );
    if (!isSteady || from.length !== to.length || `${from}` === `${to}`) return [];
    return changeAt(unmasked.get(address) ?? leaf, 'link', [before, leaf]);
  });
}
