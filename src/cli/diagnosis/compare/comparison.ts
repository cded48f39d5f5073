import type { Place } from '../../../core/rules/place';
import { mapThree, type Three } from '../../sources/snapshot';
import { noiseIn, type Change, type Differences, type Noise } from '../differences';
import type { Masks } from '../masks/masks';
import { NOISE_KINDS, VALUE_KINDS } from '../masks/noise-kinds';
import type { Node } from '../value-tree';
import { changeOf, compareValues } from './compare-values';
import { isReordered, keyNode, pairByValue, pairEntries, underRandomKeys } from './pair-entries';
import {
  byPosition,
  isComplete,
  isInOrder,
  recognise,
  withLeftovers,
  type Pairing,
} from './pair-items';
import { areSamples, changesInColumns, isByte, witnessAmong } from './varying-lists';

const isLike = (a: Node, b: Node): boolean => !a.isLeaf && a.type === b.type && a.text === b.text;

/** Sorts what differs among a stored value and those of two runs into noise and changes. */
export class Comparison implements Differences {
  readonly noise: Noise[] = [];
  readonly changes: Change[] = [];
  readonly wildcards = new Set<Place>();

  constructor(
    private readonly masks: Masks,
    nodes: Three<Node>,
  ) {
    this.compare(nodes);
  }

  private compare(nodes: Three<Node>): void {
    const [stored, first, second] = nodes;
    if (stored.shown === first.shown && first.shown === second.shown) return;
    if (!isLike(first, second)) return this.values(nodes);
    if (!isLike(first, stored)) {
      this.changes.push(changeOf('value', first, stored, first));
      return this.compare([first, first, second]);
    }
    if (nodes.some((node) => node.keyed.length > 0)) this.entries(nodes);
    if (nodes.some((node) => node.items.length > 0)) this.items(nodes);
  }

  private values(nodes: Three<Node>, what: 'value' | 'key' = 'value'): void {
    const { noise, change } = compareValues(nodes, this.masks, what);
    this.noise.push(...noise);
    if (change) this.changes.push(change);
  }

  private entries(parents: Three<Node>): void {
    let lists = mapThree(parents, (node) => node.keyed);
    const hasSameKeys = (list: readonly Node[]): boolean =>
      list.length === lists[1].length && list.every((n, at) => n.label === lists[1][at]!.label);
    if (lists.every(hasSameKeys)) {
      return lists[1].forEach((first, at) => this.compare([lists[0][at]!, first, lists[2][at]!]));
    }
    if (parents[1].type === 'element') lists = this.withoutDropped(lists);
    const [stored, first, second] = lists;
    const toStored = pairEntries(first, stored, this.masks);
    const toSecond = pairEntries(first, second, this.masks);
    const unknown = underRandomKeys(first, second, toSecond);
    if (unknown.length > 0) {
      pairByValue(unknown, first, second, toSecond, this.masks);
      pairByValue(unknown, first, stored, toStored, this.masks);
    }
    const keysVary = first.length !== second.length || !isComplete(toSecond);
    const isRecord = parents[1].type === 'record';
    if (keysVary) this.varies(parents);
    else if (isRecord && isReordered(first, second, toSecond)) {
      this.noise.push(noiseIn(parents, { what: 'order', kinds: [VALUE_KINDS.keyOrder] }));
    } else if (isRecord && isReordered(first, stored, toStored)) {
      const [from, to] = [stored, first].map((list) => list.map((n) => n.label).join(', '));
      this.changes.push({
        place: parents[1].place,
        what: 'value',
        from,
        to,
        hiddenBy: [VALUE_KINDS.keyOrder],
      });
    }
    this.pairs(lists, toStored, toSecond, keysVary);
    if (!keysVary) return;
    const unpaired = (list: readonly Node[], to: Pairing): Node[] => {
      const paired = new Set(to);
      return list.filter((_, at) => !paired.has(at));
    };
    const random = first.filter(
      (_, at) => toSecond[at] === undefined && toStored[at] === undefined,
    );
    const rest = [unpaired(stored, toStored), random, unpaired(second, toSecond)] as const;
    this.changes.push(...changesInColumns(rest, this.masks));
  }

  private items(parents: Three<Node>): void {
    const { masks } = this;
    const parent = parents[1];
    let lists = mapThree(parents, (node) => node.items);
    if (parent.type === 'element') lists = this.withoutDropped(lists);
    const [stored, first, second] = lists;
    if (first.length !== second.length) {
      this.changes.push(...changesInColumns(lists, masks));
      return this.varies(parents);
    }
    // Once a counter has moved, an element has the id or class that another had.
    const look = (list: readonly Node[]): readonly Node[] =>
      parent.type === 'element' ? list.map((node) => masks.blur(node) ?? node) : list;
    const pairWith = (others: readonly Node[]): Pairing =>
      recognise(look(first), look(others), masks);
    const wholly = (others: readonly Node[]): Pairing => {
      const pairing = first.length > 1 && others !== first && pairWith(others);
      return pairing && isComplete(pairing) ? pairing : byPosition(first);
    };

    const toSecond = wholly(second);
    const orderVaries = !isInOrder(toSecond);
    if (orderVaries) this.noise.push(noiseIn(parents, { what: 'order' }));
    const isPlain = stored.length === first.length && !orderVaries;
    const known = isPlain ? wholly(stored) : pairWith(stored);
    const hasMoved = !orderVaries && !isInOrder(known);
    const changesBefore = this.changes.length;
    if (hasMoved) this.changes.push(changeOf('order', parent, parents[0], parent));
    const toStored = withLeftovers(known, stored.length, !orderVaries && !hasMoved);

    const versions = first.map((item, at): Three<Node> => [
      stored[toStored[at] ?? -1] ?? item,
      item,
      second[toSecond[at]!]!,
    ]);

    const isFlat = parent.type === 'list' && !orderVaries && first.every(({ isLeaf }) => isLeaf);
    const varies = (isFlat ? versions : []).map(([, a, b]) => !masks.explain(a, b, NOISE_KINDS));
    if (isPlain && parent.place.link === 'key' && areSamples(parent, varies)) {
      return this.samples(parents, versions, varies);
    }
    if (isFlat && !varies.includes(false)) first.forEach(({ place }) => this.wildcards.add(place));
    this.pairs(lists, toStored, toSecond, false);
    if (hasMoved || orderVaries) this.addWitness(this.changes.slice(changesBefore), versions);
  }

  /** A list that is one noisy value. Its items are only searched for changes. */
  private samples(parents: Three<Node>, items: Three<Node>[], varies: boolean[]): void {
    const noiseBefore = this.noise.length;
    const areBytes = items.every((versions) => versions.every(isByte));
    items.forEach((versions, at) => {
      // Two runs of random bytes agree on one here and there.
      if (!(areBytes && varies[at - 1] && varies[at + 1])) this.compare(versions);
    });
    this.noise.length = noiseBefore;
    this.varies(parents);
  }

  private addWitness(changes: Change[], items: Three<Node>[]): void {
    const witness = changes.length > 0 && witnessAmong(items, this.masks);
    if (!witness) return;
    const kinds = this.masks.kindsIn(witness);
    for (const change of changes) {
      change.witness ??= witness.place;
      change.hiddenBy = [...change.hiddenBy, ...kinds];
    }
  }

  private pairs(
    [stored, first, second]: Three<readonly Node[]>,
    toStored: Pairing,
    toSecond: Pairing,
    membersVary: boolean,
  ): void {
    first.forEach((node, at) => {
      const [before, again] = [stored[toStored[at] ?? -1], second[toSecond[at] ?? -1]];
      if (!again) return;
      const nodes = [before ?? node, node, again] as const;
      if (nodes.some(({ label }) => label !== node.label)) {
        this.wildcards.add(node.place);
        this.values(mapThree(nodes, keyNode), 'key');
      }
      if (!before && (!membersVary || again.label === node.label))
        this.changes.push(changeOf('presence', node, undefined, node));
      this.compare(nodes);
    });
    if (membersVary) return;
    const kept = new Set(toStored);
    stored.forEach(
      (node, at) => kept.has(at) || this.changes.push(changeOf('presence', node, node, undefined)),
    );
  }

  /** Takes out the attributes and comments that a mask removes, and notes where they differ. */
  private withoutDropped(lists: Three<readonly Node[]>): Three<readonly Node[]> {
    const isDropped = (node: Node): boolean => node.isLeaf && !this.masks.blur(node);
    const dropped = mapThree(lists, (list) => list.filter(isDropped));
    const sample = dropped.flat()[0];
    if (!sample) return lists;
    const [from, to, again] = mapThree(lists, (list) =>
      list.flatMap((n, at) => (isDropped(n) ? [n.label || `${n.shown} at ${at}`] : [])).join(' '),
    );
    if (from !== to || to !== again) {
      const kinds = this.masks.explain(sample, undefined, NOISE_KINDS)!;
      this.noise.push(noiseIn([sample, sample, sample], { kinds, likely: to === again, from, to }));
    }
    return mapThree(lists, (list) => list.filter((node) => !isDropped(node)));
  }

  private varies(nodes: Three<Node>): void {
    this.noise.push(noiseIn(nodes, { place: bufferAround(nodes[1].place) ?? nodes[1].place }));
  }
}

/** A Buffer prints its bytes under "data", a name that is too common to replace everywhere. */
function bufferAround({ key, parent }: Place): Place | undefined {
  const isBuffer = key === 'data' && (parent?.source as { type?: unknown }).type === 'Buffer';
  return isBuffer ? parent : undefined;
}
