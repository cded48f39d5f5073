// An id that now points at something else shows only in the numbers that a mask gives out.
import type { Three } from '../../sources/snapshot';
import { addressOf, type Change } from '../differences';
import { leavesOf, type Node } from '../value-tree';

const NUMBER = /(?<=\[[A-Za-z_]+_|\bid-|\][^\s"]{0,80}_)\d+/g;
const withoutNumbers = (text: string): string => text.replace(NUMBER, '');

/** One id more or less shifts all the numbers after it. */
export function mayShiftNumbers({ what, texts }: Change): boolean {
  return what !== 'value' || (texts?.some((text) => withoutNumbers(text) !== text) ?? false);
}

/** `masked` are the three versions under the masks, and `plain` is the first run's without them. */
export function relinksIn(masked: Three<Node>, plain: Node, known: readonly Change[]): Change[] {
  const changed = new Set(known.map(({ place }) => addressOf(place)));
  const [stored, first, second] = masked.map(leavesOf) as [Node[], Node[], Node[]];
  const relinked = first.flatMap((leaf, at) => {
    const [before, again] = [stored[at], second[at]];
    if (!before || !again || leaf.shown === before.shown) return [];
    // The rest of a text may still vary, where no remedy fits it.
    const [old, now, later] = [before, leaf, again].map(({ shown }) => shown.match(NUMBER) ?? []);
    if (old!.length !== now!.length || `${old}` === `${now}` || `${now}` !== `${later}`) return [];
    const address = addressOf(leaf.place);
    return address === addressOf(before.place) && !changed.has(address)
      ? [[before, leaf] as const]
      : [];
  });
  if (relinked.length === 0) return [];
  // A place that a rule has been at no longer has its value.
  const places = new Map(leavesOf(plain).map(({ place }) => [addressOf(place), place]));
  return relinked.map(([before, leaf]) => ({
    place: places.get(addressOf(leaf.place)) ?? leaf.place,
    what: 'link',
    from: before.shown,
    to: leaf.shown,
    texts: leaf.type === 'string' ? [before.text, leaf.text] : undefined,
    hiddenBy: [],
  }));
}
