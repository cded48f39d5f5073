// Judges the versions of a value that has no parts to compare: a string, a number, a key.
import { distinct, groupBy } from '../../../core/lists';
import type { Range } from '../../compare/parse/tags';
import { cleans, type Masks } from '../masks/masks';
import { LINE_NUMBERS, NOISE_KINDS, STACKS, STEADY_KINDS } from '../masks/noise-kinds';
import type { NoiseKind } from '../masks/noise-kinds';
import type { Value, Versions } from '../value';
import { changeAt, noiseIn, type Noise, type RealChange } from './findings';
import { holdsChange, slotsOf, variesBetweenRuns, type Slot } from './slots';

type Kinds = readonly NoiseKind[];

export interface ClassifiedValue {
  noise: Noise[];
  change?: RealChange;
  /** With a change: where the noise is in the stored text, and in the first run's. */
  noiseRanges?: [stored: Range[], first: Range[]];
}

const MAX_PHRASE_LENGTH = 200;

export function classifyValue(
  versions: Versions,
  masks: Masks,
  what: 'value' | 'key',
): ClassifiedValue {
  const { stored, received } = versions;
  const [first, ...others] = received;
  // The masks under which the runs agree, and then those under which the stored value does too.
  const explained = others.map((other) => masks.explain(first, other, NOISE_KINDS));
  const varying = explained.includes(undefined)
    ? undefined
    : distinct((explained as Kinds[]).flat());
  const steady = varying && steadyKindsFor(versions, varying, masks);
  if (!varying && [stored, ...received].every(({ type }) => type === 'number')) {
    return { noise: [noiseIn(versions, { what })] };
  }
  const likely = steady ?? masks.steadyKindsIn(stored, first);
  const involved = steady
    ? [...varying, ...steady.filter((kind) => kind.mayBeSteady)]
    : NOISE_KINDS;
  const changed = involved.filter((kind) => masks.hasSteadyChange(kind, versions));

  const varies = !varying || varying.length > 0;
  const noise = [
    ...(varies ? splitByKind(noiseIn(versions, { what, kinds: varying ?? [] }), masks) : []),
    ...(likely.length > 0 ? [noiseIn(versions, { what, kinds: likely, likely: true })] : []),
  ];
  if (steady && changed.length === 0) return { noise };
  if (varies && !changed.some((kind) => kind.mayBeSteady)) {
    if (!hasChangeBesideNoise(versions, varying !== undefined, masks)) return { noise };
  }

  const masked = distinct([...(varying ?? []), ...likely]).filter(
    (kind) => !changed.includes(kind),
  );
  const hiding = masksThatHide(versions, masked, masks);
  const [from, to] = [stored, first].map((value) => masks.under(masked, value) ?? value);
  const doubt = hiding.some((kind) => kind.hasFewValues) ? 'chance' : undefined;
  const slots = varies && first.isLeaf ? slotsIn([...received, stored], [], masks) : [];
  const rangesIn = (value: Value, version: number): Range[] => [
    ...masked.flatMap((kind) => masks.spans(kind, value)),
    ...slots.filter((slot) => !holdsChange(slot)).map(({ ranges }) => ranges.at(version)!),
  ];
  return {
    noise,
    change: {
      ...changeAt(first, 'value', [from, to]),
      versions,
      hiddenBy: [...changed, ...hiding],
      doubt,
    },
    noiseRanges: [rangesIn(stored, -1), rangesIn(first, 0)],
  };
}

/** A line number is noise only in a text with a stack, as in the heading of an uncaught error. */
function steadyKindsFor(
  { stored, received: [first] }: Versions,
  varying: Kinds,
  masks: Masks,
): Kinds | undefined {
  const kinds = masks.explain(first, stored, STEADY_KINDS, varying);
  if (kinds || masks.spans(STACKS, first).length === 0) return kinds;
  return masks.explain(first, stored, [...STEADY_KINDS, LINE_NUMBERS], varying);
}

/** For a value that differs on every run. `isKnown` says that ready masks make the runs agree. */
function hasChangeBesideNoise(versions: Versions, isKnown: boolean, masks: Masks): boolean {
  const { stored, received } = versions;
  const { type } = received[0];
  if (received.some((value) => value.type !== type)) return false;
  if (stored.type !== type || masks.hasLostKind(versions)) return true;
  if (type === 'number') return isKnown;
  if (stored.text === '') return received.every(({ text }) => text !== '');
  // A stored hash may be all digits, which its mask leaves alone.
  const isHash = ({ texts }: Slot): boolean =>
    texts.every((text) => /^[\da-f]+$/i.test(text) && text.length === texts[0]!.length);
  const isOfOtherKind = (slot: Slot): boolean =>
    isKnown && !slot.kind && !slot.isClock && !isHash(slot);
  const slots = slotsIn([...received, stored], STEADY_KINDS, masks);
  return slots.some((slot) => holdsChange(slot) || isOfOtherKind(slot));
}

/** The slots of some values once the masks `applied` have run, with what `finders` find in them. */
function slotsIn(
  values: readonly Value[],
  applied: Kinds,
  masks: Masks,
  finders = NOISE_KINDS,
): Slot[] {
  const masked = values.map((value) => masks.under(applied, value) ?? value);
  const finds = finders
    .filter((kind) => !applied.includes(kind) && !cleans(kind))
    .map((kind) => ({ kind, ranges: masked.map((value) => masks.spans(kind, value)) }));
  return slotsOf(
    masked.map(({ text }) => text),
    finds,
  );
}

/** The masks that would make a changed value pass, given that `masked` are in use. */
function masksThatHide(
  { stored, received: [first] }: Versions,
  masked: Kinds,
  masks: Masks,
): Kinds {
  // One look with all masks spares one for each, where not even all make the versions equal.
  const needed = masks.explain(first, stored, NOISE_KINDS, masked) ?? [];
  if (needed.every((kind) => kind.mayBeSteady)) return [];
  return NOISE_KINDS.filter(
    (kind) =>
      !masked.includes(kind) && masks.explain(first, stored, STEADY_KINDS, [...masked, kind]),
  );
}

/** Takes the noise in a text apart, so that each part can get the narrowest fix: a UUID, and a pid. */
function splitByKind(noise: Noise, masks: Masks): Noise[] {
  const { kinds, stored, received } = noise;
  const { type } = received[0];
  const isText = /^(?:string|error|comment)/.test(type);
  if (!isText || received.some((value) => value.type !== type)) return [noise];

  const cleaners = kinds.filter(cleans);
  const slotsWith = (last: Value): Slot[] =>
    slotsIn([...received, last], cleaners, masks, kinds.length > 0 ? kinds : NOISE_KINDS);
  // The stored text is one more sample of the noise, unless it has changed besides.
  const withStored = stored.type === type ? slotsWith(stored) : undefined;
  const isSample = withStored?.every((slot) => slot.kind?.mayBeSteady || !holdsChange(slot));
  const all = withStored && isSample ? withStored : slotsWith(received[0]);
  const varying = all.filter(({ texts }) => variesBetweenRuns(texts));
  // No pattern can be learnt for whole lines that come and go, or for a long passage.
  const isPassage = (text: string): boolean =>
    text.includes('\n') || (text.length > MAX_PHRASE_LENGTH && text.includes(' '));
  if (varying.length === 0 || all.some(({ kind, texts }) => !kind && texts.some(isPassage)))
    return [noise];

  const byKind = groupBy(varying, ({ kind }) => kind);
  // Masks that don't find one span for each slot, such as those that drop frames, work as a whole.
  const isUnsure = kinds.some((kind) => kind.isSureOf) || all.some(({ isClock }) => isClock);
  if (kinds.length > 0 && byKind.has(undefined) && !isUnsure) {
    return [{ ...noise, template: { all, own: varying } }];
  }
  return [
    ...cleaners.map((kind) => ({ ...noise, kinds: [kind] })),
    ...Array.from(byKind, ([kind, own]) => ({
      ...noise,
      kinds: kind ? [kind] : [],
      template: { all, own },
    })),
  ];
}
