// Compares the stored value with those of any number of runs.
import { stripVTControlCharacters } from 'node:util';
import { addressOf, type Change, type Differences, type Noise } from '../differences';
import type { Masks } from '../masks/masks';
import type { Slot } from '../patterns/template';
import type { Node } from '../value-tree';
import { changeOf } from './compare-values';
import { Comparison } from './comparison';
import { takeApart } from './slots';

/** Noise is what varies between any two runs, and a change is what all of them agree on. */
export function compareSamples(
  stored: Node,
  [first, ...others]: Node[],
  masks: Masks,
): Differences {
  const distinct = new Map(others.map((node) => [node.shown, node]));
  if (distinct.size > 1) distinct.delete(first!.shown);
  const comparisons = Array.from(
    distinct.values(),
    (other) => new Comparison(masks, [stored, first!, other]),
  );
  const { noise, changes, wildcards } = comparisons.reduce<Differences>(
    merge,
    comparisons.shift()!,
  );

  const changeAt = new Map(changes.filter(({ nodes }) => nodes).map((one) => [one.place, one]));
  const gone = new Set<Change | undefined>();
  const found: Change[] = [];
  const parts = noise.flatMap((one) => {
    const { parts, changed } = takeApart(one, masks);
    const change = changeAt.get(one.place);
    // Each part of a text may have varied in another run.
    if (changed?.length === 0 && one.received.length > 2 && isOnlyByChance(parts)) gone.add(change);
    if (!change && one.kinds.length === 0 && changed?.some(isNewWord)) {
      const [now, again] = one.received as [Node, Node];
      found.push({ ...changeOf('value', now, one.stored, now), nodes: [one.stored, now, again] });
    }
    return parts;
  });
  return {
    noise: parts,
    changes: [...changes.filter((one) => !gone.has(one)), ...found],
    wildcards,
  };
}

const isOnlyByChance = (parts: readonly Noise[]): boolean =>
  parts.every(({ template }) => template?.own.every(({ texts }) => !/\s/.test(texts.at(-1)!)));

/** One character agrees by chance too often, and white space and colours have their masks. */
function isNewWord({ texts }: Slot): boolean {
  const [now, stored] = [texts[0]!, texts.at(-1)!].map((text) =>
    stripVTControlCharacters(text).replace(/[^\p{L}\p{N}]/gu, ''),
  );
  return now!.length > 1 && now !== stored;
}

function merge(all: Differences, more: Differences): Differences {
  const changeKey = ({ place, what }: Change): string => `${what} ${addressOf(place)}`;
  const noiseKey = ({ place, what, likely }: Noise): string =>
    `${what} ${likely} ${addressOf(place)}`;
  const confirmed = new Set(more.changes.map(changeKey));
  const noise = new Map(all.noise.map((one) => [noiseKey(one), one]));
  const added = more.noise.filter((one) => {
    const known = noise.get(noiseKey(one));
    if (!known) return true;
    known.received.push(one.received[1]!);
    const isKnown = known.kinds.length > 0 && one.kinds.length > 0;
    known.kinds = isKnown ? [...new Set([...known.kinds, ...one.kinds])] : [];
    return false;
  });
  return {
    noise: [...all.noise, ...added],
    changes: all.changes.filter((change) => confirmed.has(changeKey(change))),
    wildcards: new Set([...all.wildcards, ...more.wildcards]),
  };
}
