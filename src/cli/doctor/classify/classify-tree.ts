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
    if ([stored, ...received].some(({ label }) => label !== value.label)) this.key(versions);
    if (!received.every((other) => areAlike(value, other))) return this.leaf(versions);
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
    const isMoved = ({ moves, other }: Difference): boolean =>
      moves.length > 0 && (value.type !== 'record' || hasOtherKeyOrder(other, value));
    const counts = this.withoutDropped(value, inStored, inRuns);
    const unsteady = new Set(
      inRuns.flatMap(({ added, removed }) => [...added, ...removed]).filter(counts),
    );
    const itemsVary = [...unsteady].some(isItem);
    const orderVaries = unsteady.size === 0 && inRuns.some(isMoved);
    const [noiseBefore, changesBefore] = [this.noise.length, this.changes.length];

    const keyOrder = value.type === 'record' ? [VALUE_KINDS.keyOrder] : [];
    if (unsteady.size > 0) {
      this.varies(versions);
      const partsThatVary = (list: Value, only?: Iterable<Value>): readonly Value[] =>
        itemsVary ? list.items : [...(only ?? [])].filter(counts);
      const lists = [
        partsThatVary(
          value,
          value.keyed.filter((entry) => unsteady.has(entry)),
        ),
        ...inRuns.map(({ other, removed }) => partsThatVary(other, removed)),
      ];
      this.changes.push(
        ...changesInColumns(partsThatVary(versions.stored, inStored?.removed), lists, this.masks),
      );
    } else if (orderVaries) {
      this.noise.push(noiseIn(versions, { what: 'order', kinds: keyOrder }));
    } else if (inStored && isMoved(inStored)) {
      const change = changeAt(value, 'order', [versions.stored, value], inStored.moves);
      this.changes.push({ ...change, hiddenBy: keyOrder });
    }

    const { fromStored } = this.snapshot;
    for (const part of partsOf(value)) {
      if (unsteady.has(part) || (itemsVary && isItem(part))) continue;
      if (inStored?.added.has(part) && counts(part)) {
        this.changes.push(changeAt(part, 'presence', [undefined, part], fromStored.editsIn(part)));
      }
      this.visit(part);
    }
    for (const part of unsteady.size > 0 ? [] : (inStored?.removed ?? [])) {
      if (counts(part))
        this.changes.push(changeAt(part, 'presence', [part, undefined], fromStored.editsIn(part)));
    }

    if (itemsVary || value.items.length === 0) return;
    if (orderVaries || inStored?.moves.length)
      this.noteItemId(value, this.changes.slice(changesBefore));
    else if (value.type === 'list') this.flatList(versions, noiseBefore, changesBefore);
  }

  /** Notes the attributes and comments that come and go and that a mask removes. Tells the other parts. */
  private withoutDropped(
    value: Value,
    inStored: Difference | undefined,
    inRuns: Difference[],
  ): (part: Value) => boolean {
    const counts = (part: Value): boolean =>
      value.type !== 'element' || !part.isLeaf || this.masks.underAll(part) !== undefined;
    const droppedIn = (parts: Iterable<Value> = []): Value[] =>
      [...parts].filter((part) => !counts(part));
    const inOtherRuns = droppedIn(inRuns.flatMap(({ added, removed }) => [...added, ...removed]));
    const [removed, added] = [droppedIn(inStored?.removed), droppedIn(inStored?.added)];
    const [sample] = [...added, ...inOtherRuns, ...removed];
    if (sample) {
      const [from, to] = [removed, added.length > 0 ? added : inOtherRuns].map((parts) =>
        parts.map(({ label, shown }) => label || shown).join(' '),
      );
      const kinds = this.masks.explain(sample, undefined, NOISE_KINDS)!;
      const likely = inOtherRuns.length === 0;
      this.noise.push(noiseIn({ stored: sample, received: [sample] }, { kinds, likely, from, to }));
    }
    return counts;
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
