// Ids of no known shape whose number has moved, as a counter's does when something rendered earlier.
import { lazy } from '../../../core/loading/lazy';
import { noiseIn, type Change, type Differences } from '../differences';
import { markupPartsOf, mayHoldMarkup } from '../masks/markup-in-text';
import { holdsIds, isLink } from '../masks/id-attributes';
import type { Node } from '../value-tree';

interface Move {
  attribute: string;
  from: string;
  to: string;
}

const COUNTER = /(?<=[\p{L}_:-])\d+(?![\p{L}\d])/gu;
const SAYS_SO = /generat|auto|uid|uniq/i;

/** What the ids of one counter start with. */
const prefixOf = (id: string): string => id.slice(0, id.search(COUNTER));

/**
 * Turns such changes into likely noise where a link or the id's name vouches for it. A lone
 * `step-3` that is now `step-4` may be either.
 */
export function findMovedCounters(root: Node, differences: Differences): void {
  const movesOf = new Map(differences.changes.map((change) => [change, movesIn(change)]));
  const all = [...movesOf.values()].flatMap((moves) => moves ?? []);
  const step = ({ from, to }: Move): string => `${from} ${to}`;
  const owners = new Set(all.filter(({ attribute }) => attribute === 'id').map(step));
  const isVouchedFor = (move: Move): boolean =>
    SAYS_SO.test(move.to) || (isLink(move.attribute) && owners.has(step(move)));
  const stems = new Set(all.filter(isVouchedFor).map(({ to }) => prefixOf(to)));
  const words = lazy(() => new Set(root.shown.split(/[\s"'#\\]+/)));

  differences.changes = differences.changes.filter((change) => {
    const moves = movesOf.get(change);
    if (!moves) return true;
    if (moves.every(({ to }) => stems.has(prefixOf(to)))) {
      const ids = moves.map(({ to }) => to);
      differences.noise.push(noiseIn(change.nodes!, { what: 'counter', likely: true, ids }));
      return false;
    }
    // Where the old id is still named, a link to it has broken.
    if (moves.every(({ attribute, from }) => attribute === 'id' && !words().has(from))) {
      change.doubt = 'counter';
    }
    return true;
  });
}

/** Nothing unless the numbers of ids are all that has changed. */
function movesIn({ place, texts, nodes }: Change): Move[] | undefined {
  if (!texts || !nodes) return undefined;
  if (texts[0].replace(/\d+/g, '0') !== texts[1].replace(/\d+/g, '0')) return undefined;
  const [before, after] = texts.map((text) => idsIn(text, place.attribute)) as [Ids, Ids];
  if (before.rest !== after.rest) return undefined;
  const moves = after.ids
    .map(({ attribute, id }, at) => ({ attribute, from: before.ids[at]!.id, to: id }))
    .filter(({ from, to }) => from !== to);
  const isCounted = ({ from, to }: Move): boolean =>
    from.replace(COUNTER, '') === to.replace(COUNTER, '') && /\p{L}/u.test(prefixOf(to));
  return moves.length > 0 && moves.every(isCounted) ? moves : undefined;
}

interface Ids {
  ids: { attribute: string; id: string }[];
  /** The text without them. */
  rest: string;
}

function idsIn(text: string, attribute: string | undefined): Ids {
  const wordsOf = (name: string, value: string): Ids['ids'] =>
    (value.match(/[^\s#]+/g) ?? []).map((id) => ({ attribute: name, id }));
  if (attribute !== undefined) {
    return holdsIds(attribute, text)
      ? { ids: wordsOf(attribute, text), rest: '' }
      : { ids: [], rest: text };
  }
  const found: Ids = { ids: [], rest: '' };
  let read = 0;
  for (const { place, valueAt, end } of mayHoldMarkup(text) ? markupPartsOf(text) : []) {
    if (!place.attribute || !place.source || !holdsIds(place.attribute, place.source as string))
      continue;
    found.ids.push(...wordsOf(place.attribute, place.source as string));
    found.rest += text.slice(read, valueAt);
    read = end;
  }
  found.rest += text.slice(read);
  return found;
}
