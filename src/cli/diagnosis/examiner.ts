import type { Pass } from '../../core/rules/rule';
import { RulePass } from '../../core/rules/rule-pass';
import { pathOf, rootPlace } from '../../core/rules/place';
import { NOISE_KINDS } from './masks/noise-kinds';
import { readValues } from '../read/read-values';
import { mapThree, type Failing, type Three } from '../sources/snapshot';
import { Comparison } from './compare/comparison';
import type { Change, Differences, Noise } from './differences';
import { Masks } from './masks/masks';
import { Relocator, type Relocation } from './compare/other-machine-paths';
import { Remedies, type Remedy } from './advice/remedies';
import { leavesOf, Viewer, type Node } from './value-tree';

/** One failing snapshot, taken apart. */
export interface Study extends Differences {
  snapshot: Failing;
  /** Nothing where the text couldn't be read with certainty, and was compared as text. */
  values?: Three<unknown>;
  /** Serializers under which all three values were found equal. */
  equalUnder?: ReadonlySet<Remedy>;
}

const PLAIN = new Viewer(new RulePass([]));
const PATHS = NOISE_KINDS.find((kind) => kind.factory === 'maskPaths')!;

export const areEqual = ([stored, first, second]: Three<Node>): boolean =>
  stored.shown === first.shown && first.shown === second.shown;

/** Studies the snapshots of one run, which share their masks. */
export class Examiner {
  readonly remedies = new Remedies();
  private readonly masks = new Masks(this.remedies);
  private readonly relocator = new Relocator();
  private readonly studies = new Map<Failing, Study>();
  private readonly keyMasks = new Map<string, Pass>();

  study(snapshot: Failing): Study {
    if (!this.studies.has(snapshot)) this.studies.set(snapshot, this.takeApart(snapshot));
    return this.studies.get(snapshot)!;
  }

  /** The three values as the real serializers would show them. */
  shownWith(remedies: Iterable<Remedy>, { values, snapshot }: Study): Three<Node> {
    const all = [...remedies];
    const rules = all.flatMap((remedy) => remedy.rules);
    const codes = all.map(({ code }) => code).join();
    if (!this.keyMasks.has(codes)) this.keyMasks.set(codes, new RulePass(rules));
    const options = { sortsKeys: snapshot.format === 'printed', keys: this.keyMasks.get(codes) };
    // Each value has a pass of its own, so that its numbers start at 1.
    return mapThree(values!, (value) => new Viewer(new RulePass(rules), options).root(value));
  }

  private takeApart(snapshot: Failing): Study {
    const { expected, actual, again = actual } = snapshot;
    const texts: Three<string> = [expected, actual, again];
    const moved = this.relocator.relocate(texts);
    const values = readValues(snapshot, moved?.texts ?? texts);
    const { noise, changes } = this.compare(mapThree(values ?? texts, (one) => PLAIN.root(one)));
    const study: Study = { snapshot, values, noise, changes };
    if (!values) return study;
    if (moved) noise.push(this.pathNoise(moved));
    if (noise.some(({ kinds }) => kinds.length > 0)) this.checkLinks(study);
    if (noise.length + changes.length > 0) return study;
    // Equal values in different texts: the layout has changed.
    return { snapshot, ...this.compare(mapThree(texts, (text) => PLAIN.root(text))) };
  }

  private compare(nodes: Three<Node>): Differences {
    const { noise, changes } = new Comparison(this.masks, this.remedies, nodes);
    return { noise, changes };
  }

  /** An id that now points at something else shows only in the numbers that a mask gives out. */
  private checkLinks(study: Study): void {
    // One id more or less shifts all the numbers after it.
    if (study.changes.some(({ what, texts }) => what !== 'value' || isNumbered(texts))) return;
    const remedies = new Set(study.noise.flatMap(({ choices }) => choices[0] ?? []));
    const nodes = this.shownWith(remedies, study);
    if (areEqual(nodes)) {
      study.equalUnder = remedies;
      return;
    }
    const known = new Set(study.changes.map(addressOf));
    const masked = mapThree(nodes, leavesOf);
    masked[1].forEach((leaf, at) => {
      const [before, again] = [masked[0][at], masked[2][at]];
      if (!before || leaf.shown !== again?.shown || leaf.shown === before.shown) return;
      if (withoutNumbers(leaf.shown) !== withoutNumbers(before.shown)) return;
      const change = { place: leaf.place, from: before.shown, to: leaf.shown };
      if (!known.has(addressOf(change))) {
        study.changes.push({ ...change, what: 'value', hiddenBy: [] });
      }
    });
  }

  private pathNoise({ from, to }: Relocation): Noise {
    const choices = [[this.remedies.mask(PATHS)]];
    return { place: rootPlace(undefined), kinds: [PATHS], likely: true, from, to, choices };
  }
}

const NUMBER = /(?<=\[[A-Za-z]+_|\bid-)\d+/g;
const withoutNumbers = (text: string): string => text.replace(NUMBER, '');
const isNumbered = (texts: Change['texts']): boolean =>
  texts?.some((text) => withoutNumbers(text) !== text) ?? false;

const addressOf = ({ place }: Pick<Change, 'place'>): string => pathOf(place) + place.attribute;
