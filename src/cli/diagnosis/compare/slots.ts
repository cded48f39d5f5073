// Takes the noise in a text apart, so that each part can get the narrowest remedy.
import type { Noise } from '../differences';
import type { Masks } from '../masks/masks';
import { NOISE_KINDS, type NoiseKind } from '../masks/noise-kinds';
import { slotsOf, variesBetweenRuns, type Slot } from '../patterns/template';
import type { Node } from '../value-tree';
import { holdsSteadyChange } from './beside-tokens';

const TEXT = /^(?:string|error|comment)/;

export interface TextNoise {
  /** One for each kind of noise in the text. */
  parts: Noise[];
  /** The slots on which the runs agree, and the stored text doesn't. Nothing if it doesn't align. */
  changed?: Slot[];
}

export function takeApart(noise: Noise, masks: Masks): TextNoise {
  const { kinds, stored, received } = noise;
  const { type } = received[0]!;
  if (noise.likely || noise.what === 'order' || !TEXT.test(type)) return { parts: [noise] };
  if (received.some((node) => node.type !== type)) return { parts: [noise] };

  const cleaners = kinds.filter((kind) => masks.cleans(kind));
  const finders = (kinds.length > 0 ? kinds : NOISE_KINDS).filter((kind) => !masks.cleans(kind));
  const align = (last: Node): Slot[] | undefined => {
    const nodes = [...received, last].map((node) => masks.under(cleaners, node) ?? node);
    const finds = finders.map((kind) => ({ kind, ranges: nodes.map((n) => masks.spans(kind, n)) }));
    return slotsOf(
      nodes.map(({ text }) => text),
      finds,
    );
  };
  const withStored = stored.type === type ? align(stored) : undefined;
  const changed = withStored?.filter(
    (slot) => !variesBetweenRuns(slot.texts) || holdsSteadyChange(slot),
  );
  const isSample = changed?.every(({ kind }) => kind?.mayBeSteady);
  const all = isSample ? withStored : align(received[0]!);
  const result = (parts: Noise[]): TextNoise => ({
    parts,
    changed: changed?.filter(({ kind }) => !kind?.mayBeSteady),
  });
  if (!all?.some(({ texts }) => variesBetweenRuns(texts))) return result([noise]);

  const byKind = new Map<NoiseKind | undefined, Slot[]>();
  for (const slot of all.filter(({ texts }) => variesBetweenRuns(texts))) {
    if (!byKind.get(slot.kind)?.push(slot)) byKind.set(slot.kind, [slot]);
  }
  // Masks that don't find one span for each slot, such as those that drop frames, work as a whole.
  const isUnsure = kinds.some((kind) => kind.isSureOf) || all.some(({ isClock }) => isClock);
  if (kinds.length > 0 && byKind.has(undefined) && !isUnsure) {
    return result([{ ...noise, template: { all, own: [...byKind.values()].flat() } }]);
  }
  return result([
    ...cleaners.map((kind) => ({ ...noise, kinds: [kind] })),
    ...Array.from(byKind, ([kind, own]) => ({
      ...noise,
      kinds: kind ? [kind] : [],
      template: { all, own },
    })),
  ]);
}
