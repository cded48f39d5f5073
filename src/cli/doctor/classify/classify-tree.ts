// The doctor's rule: an edit between two runs is noise, and an edit from the stored text that lies
// outside the noise is a real change. This applies it to each value that an edit falls into.
import type { Place } from '../../../core/rules/place';
import type { Range } from '../../compare/parse/tags';
import type { Masks } from '../masks/masks';
import { NOISE_KINDS, VALUE_KINDS } from '../masks/noise-kinds';
import { areAlike, keyOf, partsOf, type Value, type Versions } from '../value';
import { classifyValue } from './classify-value';
import { changeAt, noiseIn, type Findings, type Noise, type RealChange } from './findings';
import { rangeOf, type Difference, type LocatedEdits } from './locate-edits';
import { areSamples, changesInColumns, isByte, itemIdAmong } from './tables';

export interface EditedSnapshot {
  /** The first run's value. */
  root: Value;
  /** The stored text and the first run's. */
  texts: readonly [string, string];
  fromStored: LocatedEdits;
  /** From each further run. */
  fromRuns: readonly LocatedEdits[];
}

export function classifyTree(snapshot: EditedSnapshot, masks: Masks): Findings {
  const classifier = new TreeClassifier(snapshot, masks);
  classifier.visit(snapshot.root);
  const { noise, changes, wildcards } = classifier;
  return { noise, changes, wildcards };
}

const isItem = ({ place: { link } }: Value): boolean => link === 'item' || link === 'child';

const hasOtherKey =
  (entry: Value) =>
  (other: Value): boolean =>
    other.label !== entry.label;

class TreeClassifier {
  readonly noise: Noise[] = [];
  readonly changes: RealChange[] = [];
  readonly wildcards = new Set<Place>();

  constructor(
    private readonly snapshot: EditedSnapshot,
    private readonly masks: Masks,
  ) {}

  visit(value: Value): void {
    const { fromStored, fromRuns } = this.snapshot;
    const inStored = fromStored.differences.get(value);
    const inRuns = fromRuns.flatMap(({ differences }) => differences.get(value) ?? []);
    if (!inStored && inRuns.length === 0) return;
    const versions = this.versionsOf(value);
    const { stored, received } = versions;
    if ([stored, ...received].some(hasOtherKey(value))) this.key(versions);
    if (!received.every((other) => areAlike(value, other))) return this.unlike(versions);
    if (!areAlike(value, stored)) {
      this.changes.push(changeAt(value, 'value', [stored, value], fromStored.editsIn(value)));
      return this.container({ stored: value, received }, undefined, inRuns);
    }
    this.container(versions, inStored, inRuns);
  }

  /** A version without an edit in a value has the same value as the first run. */
  private versionsOf(value: Value): Versions {
    const { fromStored, fromRuns } = this.snapshot;
    const versionIn = ({ differences }: LocatedEdits): Value =>
      differences.get(value)?.other ?? value;
    return { stored: versionIn(fromStored), received: [value, ...fromRuns.map(versionIn)] };
  }

  private key({ stored, received: [first, ...others] }: Versions): void {
    this.wildcards.add(first.place);
    const keys: Versions = {
      stored: keyOf(stored),
      received: [keyOf(first), ...others.map(keyOf)],
    };
    const { noise, change } = classifyValue(keys, this.masks, 'key');
    this.noise.push(...noise);
    if (change) this.changes.push(change);
  }

  /** The runs have other leaves here, or not even the same type, such as an object and `null`. */
  private unlike(versions: Versions): void {
    const { stored, received } = versions;
    const comparable = stored.isLeaf ? [] : received.filter((one) => areAlike(stored, one));
    if (comparable.length === 0) return this.leaf(versions);
    this.varies(versions);
    const shownUnderMasks = (value: Value): string | undefined => this.masks.underAll(value)?.shown;
    if (comparable.some((one) => shownUnderMasks(one) === shownUnderMasks(stored))) return;
    // No second run shows what is steady in it.
    const change = changeAt(received[0], 'value', [stored, comparable[0]]);
    this.changes.push({ ...change, doubt: 'other-type' });
  }

  private leaf(versions: Versions): void {
    const { noise, change, noiseRanges } = classifyValue(versions, this.masks, 'value');
    this.noise.push(...noise);
    if (!change || !noiseRanges) return;
    const { fromStored, texts } = this.snapshot;
    const [value] = versions.received;
    const before = withoutNoise(texts[0], versions.stored, noiseRanges[0]);
    const after = withoutNoise(texts[1], value, noiseRanges[1]);
    const edits = fromStored.editsIn(value).flatMap((edit) => {
      const [from, to] = [before(edit.before), after(edit.after)];
      if (edit.kind === 'move' || !(from + to).includes(NOISE)) return edit;
      if (from.replaceAll(NOISE, '') === to.replaceAll(NOISE, '')) return [];
      // One edit may span a whole line: `… was paid by pid …` → `… was lost by pid …`.
      const shown = (text: string): string => text.replaceAll(NOISE, '…').replace(/…+/g, '…');
      return edit.kind === 'words' ? { ...edit, from: shown(from), to: shown(to) } : edit;
    });
    this.changes.push({ ...change, edits });
  }

  private container(
    versions: Versions,
    inStored: Difference | undefined,
    inRuns: Difference[],
  ): void {
    const [value] = versions.received;
    const isChecked = (part: Value): boolean =>
      value.type !== 'element' || !part.isLeaf || this.masks.underAll(part) !== undefined;
    this.noteDropped(inStored, inRuns, isChecked);
    // The parts that some run has and another lacks.
    const unsteady = new Set(
      inRuns.flatMap(({ added, removed }) => [...added, ...removed]).filter(isChecked),
    );
    const itemsVary = [...unsteady].some(isItem);
    const [noiseBefore, changesBefore] = [this.noise.length, this.changes.length];
    const orderVaries = unsteady.size === 0 && this.order(versions, inStored, inRuns);
    if (unsteady.size > 0) this.comingAndGoing(versions, inStored, inRuns, unsteady, isChecked);

    const { fromStored } = this.snapshot;
    for (const part of partsOf(value)) {
      if (unsteady.has(part) || (itemsVary && isItem(part))) continue;
      if (inStored?.added.has(part) && isChecked(part)) {
        this.changes.push(changeAt(part, 'presence', [undefined, part], fromStored.editsIn(part)));
      }
      this.visit(part);
    }
    for (const part of inStored?.removed ?? []) {
      if (!isChecked(part) || this.mayComeAndGo(part, value, unsteady)) continue;
      this.changes.push(changeAt(part, 'presence', [part, undefined], fromStored.editsIn(part)));
    }

    if (itemsVary || value.items.length === 0) return;
    if (orderVaries || inStored?.moves.length)
      this.noteItemId(value, this.changes.slice(changesBefore));
    else if (value.type === 'list') this.flatList(versions, noiseBefore, changesBefore);
  }

  /** Notes a new order of the parts as noise or as a change. Says whether it differs by run. */
  private order(
    versions: Versions,
    inStored: Difference | undefined,
    inRuns: Difference[],
  ): boolean {
    const [value] = versions.received;
    const isMoved = ({ moves, other }: Difference): boolean =>
      moves.length > 0 && (value.type !== 'record' || hasOtherKeyOrder(other, value));
    const kinds = value.type === 'record' ? [VALUE_KINDS.keyOrder] : [];
    const varies = inRuns.some(isMoved);
    if (varies) {
      this.noise.push(noiseIn(versions, { what: 'order', kinds }));
    } else if (inStored && isMoved(inStored)) {
      const change = changeAt(value, 'order', [versions.stored, value], inStored.moves);
      this.changes.push({ ...change, hiddenBy: kinds });
    }
    return varies;
  }

  /** Parts that come and go make the container noise, apart from what all of them have in common. */
  private comingAndGoing(
    versions: Versions,
    inStored: Difference | undefined,
    inRuns: Difference[],
    unsteady: ReadonlySet<Value>,
    isChecked: (part: Value) => boolean,
  ): void {
    this.varies(versions);
    const [value] = versions.received;
    const itemsVary = [...unsteady].some(isItem);
    const partsThatVary = (container: Value, entries: Iterable<Value> = []): readonly Value[] =>
      itemsVary ? container.items : [...entries].filter(isChecked);
    const ownEntries = value.keyed.filter((entry) => unsteady.has(entry));
    const runs = [
      partsThatVary(value, ownEntries),
      ...inRuns.map(({ other, removed }) => partsThatVary(other, removed)),
    ];
    const storedEntries = [...(inStored?.removed ?? [])].filter((part) =>
      this.mayComeAndGo(part, value, unsteady),
    );
    const stored = partsThatVary(versions.stored, storedEntries);
    this.changes.push(...changesInColumns(stored, runs, this.masks));
  }

  /** Whether a stored part that the first run lacks is like those that come and go. `total` isn't like `retry`. */
  private mayComeAndGo(part: Value, container: Value, unsteady: ReadonlySet<Value>): boolean {
    const others = [...unsteady].filter((other) => isItem(other) === isItem(part));
    if (others.length === 0 || isItem(part)) return others.length > 0;
    const hasRandomKeys =
      container.keyed.some((entry) => this.versionsOf(entry).received.some(hasOtherKey(entry))) ||
      [part, ...others].every(({ label }) => /\d/.test(label));
    return hasRandomKeys || others.some(({ label }) => label === part.label);
  }

  /** Notes the attributes and comments that come and go, and that a mask removes. */
  private noteDropped(
    inStored: Difference | undefined,
    inRuns: Difference[],
    isChecked: (part: Value) => boolean,
  ): void {
    const droppedIn = (parts: Iterable<Value> = []): Value[] =>
      [...parts].filter((part) => !isChecked(part));
    const inOtherRuns = droppedIn(inRuns.flatMap(({ added, removed }) => [...added, ...removed]));
    const [removed, added] = [droppedIn(inStored?.removed), droppedIn(inStored?.added)];
    const [sample] = [...added, ...inOtherRuns, ...removed];
    if (!sample) return;
    const [from, to] = [removed, added.length > 0 ? added : inOtherRuns].map((parts) =>
      parts.map(({ label, shown }) => label || shown).join(' '),
    );
    const kinds = this.masks.explain(sample, undefined, NOISE_KINDS)!;
    const likely = inOtherRuns.length === 0;
    this.noise.push(noiseIn({ stored: sample, received: [sample] }, { kinds, likely, from, to }));
  }

  /** A list of numbers that nearly all vary is one noisy value, as random bytes are. */
  private flatList(versions: Versions, noiseBefore: number, changesBefore: number): void {
    const [list] = versions.received;
    if (!list.items.every(({ isLeaf }) => isLeaf)) return;
    const unknown = this.noise.slice(noiseBefore).filter(({ kinds }) => kinds.length === 0);
    const noisy = new Set(unknown.map(({ place }) => place));
    const varies = list.items.map(({ place }) => noisy.has(place));
    const isSameLength = versions.stored.items.length === list.items.length;
    if (!isSameLength || list.place.link !== 'key' || !areSamples(list, varies)) {
      if (!varies.includes(false)) for (const place of noisy) this.wildcards.add(place);
      return;
    }
    // Two runs of random bytes agree on one here and there.
    const areBytes = [versions.stored, ...versions.received].every(({ items }) =>
      items.every(isByte),
    );
    const isByChance = ({ place: { key } }: RealChange): boolean =>
      areBytes && varies[Number(key) - 1] === true && varies[Number(key) + 1] === true;
    this.changes.push(
      ...this.changes.splice(changesBefore).filter((change) => !isByChance(change)),
    );
    this.noise.length = noiseBefore;
    this.varies(versions);
  }

  /** Among items that have moved, a change shows only as long as something tells them apart. */
  private noteItemId({ items }: Value, changes: readonly RealChange[]): void {
    const itemId =
      changes.length > 0 &&
      itemIdAmong(
        items.map((item) => this.versionsOf(item)),
        this.masks,
      );
    if (!itemId) return;
    const kinds = this.masks.kindsIn(itemId);
    for (const change of changes) {
      change.itemId ??= itemId.place;
      change.hiddenBy = [...change.hiddenBy, ...kinds];
    }
  }

  private varies(versions: Versions): void {
    const { place } = versions.received[0];
    // A Buffer prints its bytes under "data", a name that is too common to replace everywhere.
    const isBuffer =
      place.key === 'data' && (place.parent?.source as { type?: unknown }).type === 'Buffer';
    this.noise.push(noiseIn(versions, { place: isBuffer ? place.parent : place }));
  }
}

const NOISE = '\0';

/** Reads ranges of a snapshot with a value's noise blanked out, unless escapes have shifted that. */
function withoutNoise(text: string, value: Value, noise: Range[]): (range: Range) => string {
  if (noise.length === 0) return ({ start, end }) => text.slice(start, end);
  const { start, end } = rangeOf(value, text);
  const letters = text.slice(start, end).split('');
  const offset = text.slice(start, end).lastIndexOf(value.text);
  for (const range of offset < 0 ? [] : noise) {
    letters.fill(NOISE, offset + range.start, offset + range.end);
  }
  return (range) => letters.slice(Math.max(0, range.start - start), range.end - start).join('');
}

/** Random keys land anywhere once they are sorted, so only those that both objects have count. */
function hasOtherKeyOrder(a: Value, b: Value): boolean {
  const [inA, inB] = [a, b].map(({ keyed }) => new Set(keyed.map(({ label }) => label))) as [
    Set<string>,
    Set<string>,
  ];
  const shared = [...inB].filter((label) => inA.has(label));
  return [...inA].filter((label) => inB.has(label)).some((label, at) => label !== shared[at]);
}
