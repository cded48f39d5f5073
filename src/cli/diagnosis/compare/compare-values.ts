// Judges three versions of a value that have no parts to compare one by one.
import { STYLES } from '../../read/style-rules';
import { mapThree, type Three } from '../../sources/snapshot';
import { noiseIn, type Change, type Noise } from '../differences';
import { textOf, type Masks } from '../masks/masks';
import {
  LINE_NUMBERS,
  NOISE_KINDS,
  STACKS,
  STEADY_KINDS,
  type NoiseKind,
} from '../masks/noise-kinds';
import { withoutRunningClocks } from '../patterns/clocks';
import { withText, type Node } from '../value-tree';
import { hasSteadyRewording } from './steady-words';

type Kinds = readonly NoiseKind[];

interface Reading {
  /** The masks under which the runs agree. Nothing if none do that. */
  varying?: Kinds;
  /** Those that bring the stored version closer to them. */
  likely: Kinds;
  /** The kinds of which the runs agree on a new value. */
  changed: Kinds;
  isChange: boolean;
}

export function compareValues(
  nodes: Three<Node>,
  masks: Masks,
  what: 'value' | 'key',
): { noise: Noise[]; change?: Change } {
  const [stored, first] = nodes;
  const { varying, likely, changed, ...reading } = read(nodes, masks);
  const noise: Noise[] = [];
  if (!varying || varying.length > 0) noise.push(noiseIn(nodes, { what, kinds: varying ?? [] }));
  if (likely.length > 0) noise.push(noiseIn(nodes, { what, kinds: likely, likely: true }));
  if (!reading.isChange || isOnlyTheDay(nodes, masks) || isOnlyAMissedHash(nodes, varying, masks))
    return { noise };

  const masked = [...new Set([...(varying ?? []), ...likely])].filter((k) => !changed.includes(k));
  const hiding = (kind: NoiseKind): boolean =>
    !masked.includes(kind) &&
    masks.explain(first, stored, STEADY_KINDS, [...masked, kind]) !== undefined;
  const [from, to] = [stored, first].map((node) => masks.under(masked, node) ?? node);
  // One look with all masks spares one for each, where not even all make the versions equal.
  const needed = masks.explain(first, stored, NOISE_KINDS, masked) ?? [];
  const hiders = needed.some((kind) => !kind.mayBeSteady) ? NOISE_KINDS.filter(hiding) : [];
  const hiddenBy = [...changed, ...hiders];
  const isChance = hiders.some((kind) => kind.hasFewValues);
  const change = changeOf('value', first, from, to);
  return { noise, change: { ...change, nodes, hiddenBy, doubt: isChance ? 'chance' : undefined } };
}

export function changeOf(
  what: Change['what'],
  { place }: Node,
  from: Node | undefined,
  to: Node | undefined,
): Change {
  const areTexts = from?.type === 'string' && to?.type === 'string';
  const texts = areTexts ? ([from.text, to.text] as const) : undefined;
  const isOfStyles = place.attribute === STYLES;
  return { place, what, from: from?.shown, to: to?.shown, texts, hiddenBy: [], isOfStyles };
}

function read(nodes: Three<Node>, masks: Masks): Reading {
  const [stored, first, second] = nodes;
  const varying = masks.explain(first, second, NOISE_KINDS);
  const steady = varying && likelyKinds(nodes, varying, masks);
  const involved = steady
    ? [...varying, ...steady.filter((kind) => kind.mayBeSteady)]
    : NOISE_KINDS;
  const changed = involved.filter((kind) => masks.hasSteadyChange(kind, nodes));
  const isChange = changed.length > 0 || (varying ? !steady : changesBeyondVarying(nodes, masks));
  return { varying, likely: steady ?? masks.steadyKindsIn(stored, first), changed, isChange };
}

/** A line number is noise only in a text with a stack, as in the heading of an uncaught error. */
function likelyKinds(
  [stored, first]: Three<Node>,
  varying: Kinds,
  masks: Masks,
): Kinds | undefined {
  const kinds = masks.explain(first, stored, STEADY_KINDS, varying);
  if (kinds || masks.spans(STACKS, first).length === 0) return kinds;
  return masks.explain(first, stored, [...STEADY_KINDS, LINE_NUMBERS], varying);
}

function changesBeyondVarying(nodes: Three<Node>, masks: Masks): boolean {
  const [stored, first, second] = nodes;
  if (first.type !== second.type) return false;
  if (stored.type !== first.type || masks.hasLostKind(nodes)) return true;
  // A number is one word, which has varied.
  if (first.type === 'number') return false;
  // A mask that knows only some of the versions would make them differ the more.
  const even = NOISE_KINDS.filter((kind) => {
    if (kind.reorders || kind.mayBeSteady) return !kind.reorders;
    return new Set(nodes.map((node) => masks.spans(kind, node).length)).size === 1;
  });
  return hasSteadyRewording(mapThree(nodes, (node) => (masks.under(even, node) ?? node).text));
}

/** Whether all that has changed is the day beside a running clock. */
function isOnlyTheDay(nodes: Three<Node>, masks: Masks): boolean {
  if (nodes.some(({ type }) => type !== 'string') || masks.hasLostKind(nodes)) return false;
  const texts = withoutRunningClocks(mapThree(nodes, ({ text }) => text));
  return (
    !!texts &&
    !read(
      mapThree(texts, (text) => withText(nodes[1], text)),
      masks,
    ).isChange
  );
}

/** Whether all that has changed is that a mask missed the stored hash, such as one of digits alone. */
function isOnlyAMissedHash(nodes: Three<Node>, varying: Kinds | undefined, masks: Masks): boolean {
  const [stored, first, second] = nodes;
  if (stored.type !== first.type) return false;
  const hashes = (varying ?? [])
    .filter((kind) => kind.isSureOf)
    .flatMap((kind) => masks.spans(kind, first).map((span) => textOf(first, span)))
    .filter((hash) => !second.text.includes(hash));
  if (hashes.length === 0) return false;
  const ofLength = new Map(hashes.map((hash) => [hash.length, hash]));
  const HEX = /(?<![a-z\d])[\da-f]+(?![a-z\d])/gi;
  const steady = new Set<string>(first.text.match(HEX));
  const text = stored.text.replace(HEX, (hex) =>
    steady.has(hex) ? hex : (ofLength.get(hex.length) ?? hex),
  );
  // A new steady hash must not be covered up by the one that was put in.
  const again = new Set<string>(second.text.match(HEX));
  const old = new Set<string>(stored.text.match(HEX));
  if ([...steady].some((hex) => ofLength.has(hex.length) && again.has(hex) && !old.has(hex)))
    return false;
  const texts = [text, first.text, second.text] as const;
  return !read(
    mapThree(texts, (one) => withText(first, one)),
    masks,
  ).isChange;
}
