// Judges the versions of a value that has no parts to compare: a string, a number, a key.
import { distinct, groupBy } from '../../../core/lists';
import type { Range } from '../../compare/parse/tags';
import { cleans, type Masks } from '../masks/masks';
import { LINE_NUMBERS, NOISE_KINDS, STACKS, MACHINE_KINDS } from '../masks/noise-kinds';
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

/** What the ready masks can say about the versions of a value. */
interface Explanation {
  /** Whether the runs are equal, equal under `ofRuns`, or differ in a way that no mask knows. */
  runs: 'equal' | 'explained' | 'unexplained';
  ofRuns: Kinds;
  /** The masks for what the runs agree on and another machine stored, such as a path. */
  ofMachine: Kinds;
  /** Whether those two make the stored value equal too. */
  explainsStored: boolean;
  /** The masks that would hide a value on which the runs agree: a fixed UUID has changed. */
  changed: Kinds;
}

const MAX_PHRASE_LENGTH = 200;

export function classifyValue(
  versions: Versions,
  masks: Masks,
  what: 'value' | 'key',
): ClassifiedValue {
  const [first, ...others] = versions.received;
  const byRun = others.map((other) => masks.explain(first, other, NOISE_KINDS));
  const isNumber = [versions.stored, ...versions.received].every(({ type }) => type === 'number');
  if (isNumber && byRun.includes(undefined)) return { noise: [noiseIn(versions, { what })] };

  const explanation = explain(versions, byRun, masks);
  const { runs, ofRuns, ofMachine } = explanation;
  const noise =
    runs === 'equal' ? [] : splitByKind(noiseIn(versions, { what, kinds: ofRuns }), masks);
  if (ofMachine.length > 0) noise.push(noiseIn(versions, { what, kinds: ofMachine, likely: true }));
  return isOnlyNoise(versions, explanation, masks)
    ? { noise }
    : { noise, ...changeIn(versions, explanation, masks) };
}

/** `byRun` has the masks under which each further run equals the first, where there are any. */
function explain(versions: Versions, byRun: (Kinds | undefined)[], masks: Masks): Explanation {
  const isUnexplained = byRun.includes(undefined);
  const ofRuns = isUnexplained ? [] : distinct((byRun as Kinds[]).flat());
  const forStored = isUnexplained ? undefined : machineKindsFor(versions, ofRuns, masks);
  const involved = forStored
    ? [...ofRuns, ...forStored.filter((kind) => kind.isOfMachine)]
    : NOISE_KINDS;
  return {
    runs: isUnexplained ? 'unexplained' : ofRuns.length > 0 ? 'explained' : 'equal',
    ofRuns,
    ofMachine: forStored ?? masks.machineKindsIn(versions.stored, versions.received[0]),
    explainsStored: forStored !== undefined,
    changed: involved.filter((kind) => masks.hasSteadyChange(kind, versions)),
  };
}

function isOnlyNoise(versions: Versions, explanation: Explanation, masks: Masks): boolean {
  const { runs, explainsStored, changed } = explanation;
  if (explainsStored && changed.length === 0) return true;
  if (runs === 'equal' || changed.some((kind) => kind.isOfMachine)) return false;
  return !hasChangeBesideNoise(versions, runs === 'explained', masks);
}

function changeIn(
  versions: Versions,
  { runs, ofRuns, ofMachine, changed }: Explanation,
  masks: Masks,
): Omit<ClassifiedValue, 'noise'> {
  const { stored, received } = versions;
  const [first] = received;
  const applied = distinct([...ofRuns, ...ofMachine]).filter((kind) => !changed.includes(kind));
  const hiding = masksThatHide(versions, applied, masks);
  const [from, to] = [stored, first].map((value) => masks.under(applied, value) ?? value);
  const doubt = hiding.some((kind) => kind.hasFewValues) ? 'chance' : undefined;
  const slots = runs !== 'equal' && first.isLeaf ? slotsIn([...received, stored], [], masks) : [];
  const noiseSlots = slots.filter((slot) => !holdsChange(slot));
  const maskedIn = (value: Value): Range[] => applied.flatMap((kind) => masks.spans(kind, value));
  const hiddenBy = [...changed, ...hiding];
  return {
    change: { ...changeAt(first, 'value', [from, to]), versions, hiddenBy, doubt },
    // A slot has the runs' ranges first, and the stored text's last.
    noiseRanges: [
      [...maskedIn(stored), ...noiseSlots.map(({ ranges }) => ranges.at(-1)!)],
      [...maskedIn(first), ...noiseSlots.map(({ ranges }) => ranges[0]!)],
    ],
  };
}

/** A line number is noise only in a text with a stack, as in the heading of an uncaught error. */
function machineKindsFor(
  { stored, received: [first] }: Versions,
  varying: Kinds,
  masks: Masks,
): Kinds | undefined {
  const kinds = masks.explain(first, stored, MACHINE_KINDS, varying);
  if (kinds || masks.spans(STACKS, first).length === 0) return kinds;
  return masks.explain(first, stored, [...MACHINE_KINDS, LINE_NUMBERS], varying);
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
  const slots = slotsIn([...received, stored], MACHINE_KINDS, masks);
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
  if (needed.every((kind) => kind.isOfMachine)) return [];
  return NOISE_KINDS.filter(
    (kind) =>
      !masked.includes(kind) && masks.explain(first, stored, MACHINE_KINDS, [...masked, kind]),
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
  // The stored text is one more sample of the noise. If it has changed besides, a run stands in.
  const withStored = stored.type === type ? slotsWith(stored) : undefined;
  const isSample = withStored?.every((slot) => slot.kind?.isOfMachine || !holdsChange(slot));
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
