import { RulePass } from '../../../core/rules/rule-pass';
import { Place } from '../../../core/rules/place';
import { NOISE_KINDS, type NoiseKind } from '../masks/noise-kinds';
import { mapThree, type Three } from '../../sources/snapshot';
import { byPosition, isComplete, isInOrder, pairBy, recognise, withLeftovers } from './pair-items';
import type { Pairing } from './pair-items';
import { nameOf, type Change, type Differences, type Noise } from '../differences';
import { areSamples, changesInColumns, isByte, witnessAmong } from './varying-lists';
import { STEADY_KINDS, type Masks } from '../masks/masks';
import type { Remedies } from '../advice/remedies';
import { Viewer, type Node } from '../value-tree';
import { hasSteadyRewording } from './steady-words';

const PLAIN = new Viewer(new RulePass([]));

const isLike = (a: Node, b: Node): boolean => !a.isLeaf && a.type === b.type && a.text === b.text;

/** Sorts what differs among a stored value and those of two runs into noise and changes. */
export class Comparison implements Differences {
  readonly noise: Noise[] = [];
  readonly changes: Change[] = [];
  /** Entries and items that a selector should reach with a wildcard. */
  private readonly wildcards = new Set<Place>();

  constructor(
    private readonly masks: Masks,
    private readonly remedies: Remedies,
    nodes: Three<Node>,
  ) {
    this.compare(nodes);
  }

  private compare(nodes: Three<Node>): void {
    const [stored, first, second] = nodes;
    if (stored.shown === first.shown && first.shown === second.shown) return;
    if (!isLike(first, second)) return this.values(nodes);
    if (!isLike(first, stored)) {
      this.change('value', first, stored, first);
      return this.compare([first, first, second]);
    }
    if (nodes.some((node) => node.keyed.length > 0)) this.entries(nodes);
    if (nodes.some((node) => node.items.length > 0)) this.items(nodes);
  }

  private values(nodes: Three<Node>, isKey = false): void {
    const { masks } = this;
    const [stored, first, second] = nodes;
    const varying = masks.explain(first, second, NOISE_KINDS);
    const steady = varying && masks.explain(first, stored, STEADY_KINDS, varying);
    const involved = steady ? [...varying, ...steady] : NOISE_KINDS;
    const changed = involved.filter((kind) => masks.hasSteadyChange(kind, nodes));
    const isChange = changed.length > 0 || (varying ? !steady : this.changesBeyondVarying(nodes));

    if (!varying) this.varies(nodes);
    else if (varying.length > 0) this.masked(varying, nodes, false, isKey);
    const likely = steady ?? (varying ? masks.steadyKindsIn(stored, first) : []);
    if (likely.length > 0) this.masked(likely, nodes, true, isKey);
    if (!isChange) return;

    const noise = [...new Set([...(varying ?? []), ...likely])].filter(
      (kind) => !changed.includes(kind),
    );
    const hiding = (kind: NoiseKind): boolean =>
      !noise.includes(kind) &&
      masks.explain(first, stored, STEADY_KINDS, [...noise, kind]) !== undefined;
    const hiddenBy = [...changed, ...NOISE_KINDS.filter(hiding)];
    const [from, to] = [stored, first].map((node) => masks.under(noise, node) ?? node);
    this.change('value', first, from, to, hiddenBy);
  }

  private changesBeyondVarying(nodes: Three<Node>): boolean {
    const [stored, first, second] = nodes;
    if (first.type !== second.type) return false;
    if (stored.type !== first.type || this.masks.hasLostKind(nodes)) return true;
    // A number is one word, which has varied.
    if (first.type === 'number') return false;
    return hasSteadyRewording(mapThree(nodes, (node) => (this.masks.blur(node) ?? node).text));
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
    const toStored = this.pairEntries(first, stored);
    const toSecond = this.pairEntries(first, second);
    const keysVary = first.length !== second.length || !isComplete(toSecond);
    const isRecord = parents[1].type === 'record';
    if (keysVary || (isRecord && this.isReordered(first, second, toSecond))) this.varies(parents);
    else if (isRecord && this.isReordered(first, stored, toStored)) {
      const [from, to] = [stored, first].map((list) => list.map((n) => n.label).join(', '));
      this.changes.push({ place: parents[1].place, what: 'value', from, to, hiddenBy: [] });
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

  private pairEntries(entries: readonly Node[], others: readonly Node[]): Pairing {
    const { masks } = this;
    const pairing: Pairing = entries.map(() => undefined);
    const key = (entry: Node): string | undefined => masks.blur(keyNode(entry))?.shown;
    pairBy((entry) => entry.label, entries, others, pairing);
    pairBy((entry) => `${key(entry)}\0${masks.blur(entry)?.shown}`, entries, others, pairing);
    const left = entries.filter((_, at) => pairing[at] === undefined);
    if (left.length > 1 && left.every((entry) => entry.label !== key(entry))) {
      const taken = new Set(pairing);
      const rest = others.filter((_, at) => !taken.has(at));
      recognise(left, rest, masks).forEach((at, index) => {
        if (at === undefined || key(rest[at]!) !== key(left[index]!)) return;
        pairing[entries.indexOf(left[index]!)] = others.indexOf(rest[at]!);
      });
    }
    return pairBy(key, entries, others, pairing);
  }

  /** Random keys land anywhere once they are sorted, so only the others count. */
  private isReordered(entries: readonly Node[], others: readonly Node[], to: Pairing): boolean {
    return !isInOrder(to.filter((at, index) => others[at ?? -1]?.label === entries[index]!.label));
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
    const wholly = (others: readonly Node[]): Pairing => {
      const pairing = first.length > 1 && others !== first && recognise(first, others, masks);
      return pairing && isComplete(pairing) ? pairing : byPosition(first);
    };

    const toSecond = wholly(second);
    const orderVaries = !isInOrder(toSecond);
    if (orderVaries) this.orderVaries(parents);
    const isPlain = stored.length === first.length && !orderVaries;
    const known = isPlain ? wholly(stored) : recognise(first, stored, masks);
    const isReordered = !orderVaries && !isInOrder(known);
    const changesBefore = this.changes.length;
    if (isReordered) this.change('order', parent, parents[0], parent);
    const toStored = withLeftovers(known, stored.length, !orderVaries && !isReordered);

    const versions = first.map((item, at): Three<Node> => [
      stored[toStored[at] ?? -1] ?? item,
      item,
      second[toSecond[at]!]!,
    ]);

    const isFlat = parent.type === 'list' && !orderVaries && first.every(({ isLeaf }) => isLeaf);
    const varies = (isFlat ? versions : []).map(([, a, b]) => !masks.explain(a, b, NOISE_KINDS));
    if (isPlain && parent.place.link === 'key' && areSamples(varies)) {
      return this.samples(parents, versions, varies);
    }
    if (isFlat && !varies.includes(false)) first.forEach(({ place }) => this.wildcards.add(place));
    this.pairs(lists, toStored, toSecond, false);
    if (isReordered || orderVaries) this.addWitness(this.changes.slice(changesBefore), versions);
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
        this.values(mapThree(nodes, keyNode), true);
      }
      if (!before && (!membersVary || again.label === node.label))
        this.change('presence', node, undefined, node);
      this.compare(nodes);
    });
    if (membersVary) return;
    const kept = new Set(toStored);
    stored.forEach((node, at) => kept.has(at) || this.change('presence', node, node, undefined));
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
      const choices = [kinds.map((kind) => this.remedies.mask(kind))];
      this.noise.push({ place: sample.place, kinds, likely: to === again, from, to, choices });
    }
    return mapThree(lists, (list) => list.filter((node) => !isDropped(node)));
  }

  private masked(
    kinds: readonly NoiseKind[],
    nodes: Three<Node>,
    likely: boolean,
    isKey: boolean,
  ): void {
    const { remedies } = this;
    const { place } = nodes[1];
    const byPlace = isKey ? [] : remedies.forValue(place, this.wildcards);
    const choices = [kinds.map((kind) => remedies.mask(kind)), ...byPlace.map((one) => [one])];
    this.noise.push({ place, kinds, likely, ...exampleOf(nodes), choices });
  }

  private varies(nodes: Three<Node>): void {
    const place = bufferAround(nodes[1].place) ?? nodes[1].place;
    const choices = this.remedies.forValue(place, this.wildcards).map((remedy) => [remedy]);
    const label = `${nameOf(place) ?? 'a value'}, on every run`;
    this.noise.push({ place, kinds: [], label, likely: false, ...exampleOf(nodes), choices });
  }

  private orderVaries(nodes: Three<Node>): void {
    const { place } = nodes[1];
    const choices = this.remedies.forOrder(place, this.wildcards).map((remedy) => [remedy]);
    const label = `order of ${nameOf(place) ?? 'items'}`;
    this.noise.push({ place, kinds: [], label, likely: false, ...exampleOf(nodes), choices });
  }

  private change(
    what: Change['what'],
    { place }: Node,
    from: Node | undefined,
    to: Node | undefined,
    hiddenBy: readonly NoiseKind[] = [],
  ): void {
    const areTexts = from?.type === 'string' && to?.type === 'string';
    const texts = areTexts ? ([from.text, to.text] as const) : undefined;
    this.changes.push({ place, what, from: from?.shown, to: to?.shown, texts, hiddenBy });
  }
}

/** An entry's key, as a value of its own. */
function keyNode({ place }: Node): Node {
  return PLAIN.preview({ place: new Place(place.parent, 'other', undefined, place.key) })!;
}

/** A Buffer prints its bytes under "data", a name that is too common to replace everywhere. */
function bufferAround({ key, parent }: Place): Place | undefined {
  const isBuffer = key === 'data' && (parent?.source as { type?: unknown }).type === 'Buffer';
  return isBuffer ? parent : undefined;
}

function exampleOf([stored, first, second]: Three<Node>): { from: string; to: string } {
  return { from: stored.shown, to: stored.shown === first.shown ? second.shown : first.shown };
}
