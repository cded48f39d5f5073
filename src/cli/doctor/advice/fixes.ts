// The ways to remove one noise, from the narrowest to the bluntest.
import { lazy } from '../../../core/loading/lazy';
import { isInMarkup } from '../../../core/rules/rule-pass';
import { replaceProperty } from '../../../values/replace-property';
import { STYLES } from '../../compare/values/stand-ins';
import type { ClassifiedSnapshot } from '../classify/classify-snapshot';
import type { Noise } from '../classify/findings';
import { textsAround } from '../classify/slots';
import { call, rulesOf } from '../masks/calls';
import { VALUE_KINDS } from '../masks/noise-kinds';
import {
  byCounters,
  byIdPatterns,
  byLinePatterns,
  byPropertyForm,
  byTextPatterns,
} from './by-pattern';
import type { PatternContext } from './by-pattern';
import { byName, byNumberedName, byPath, bySorting, propertyAt, type IsWild } from './by-place';
import type { Candidate, Candidates, Fix } from './candidate';
import { areIdNumbers, shapesOf } from './patterns';

export interface Fixes {
  /** The ready masks. Mostly the first of them is taken, and no pattern need be learnt. */
  ready: Fix[];
  /** All fixes. One in the second list is taken only if none of the first fits in any scope. */
  tiers(): Fix[][];
}

const alone = (...candidates: (Candidate | undefined)[]): Fix[] =>
  candidates.flatMap((candidate) => (candidate ? [[candidate]] : []));

const only = (ready: Fix[]): Fixes => ({ ready, tiers: lazy(() => [[...ready]]) });

/** The steady text between the slots, where it says something. */
export function steadyTextsOf({ template }: Noise): string[] {
  return (template ? textsAround(template.all) : []).filter((text) => /[\p{L}\p{N}]/u.test(text));
}

export class FixFinder {
  private readonly context: PatternContext;
  private readonly randomKeys = new Map<ClassifiedSnapshot, Map<string, Noise>>();

  constructor(
    all: readonly ClassifiedSnapshot[],
    private readonly candidates: Candidates,
  ) {
    const shapes = lazy(() => shapesOf(all.flatMap(({ noise }) => noise)));
    this.context = { candidates, shapeOfSlot: (slot) => shapes()(slot) };
  }

  fixesFor(noise: Noise, snapshot: ClassifiedSnapshot): Fixes {
    const { place, kinds, what } = noise;
    if (place.attribute === STYLES) return only([]);
    // One pattern for a key and the values that name it keeps them linked.
    const mayNameKey = what === 'value' && kinds.length === 0;
    const key = mayNameKey && this.randomKeysOf(snapshot).get(noise.received[0].text);
    if (key) return this.fixesFor(key, snapshot);
    if (noise.ids) return only([this.inStrings(byCounters(noise.ids, this.context), noise)]);

    const ready = this.masksFor(noise);
    const isRandom: IsWild = (at) => snapshot.wildcards.has(at);
    const isRow: IsWild = (at) => isRandom(at) || snapshot.rows.has(at);
    if (what === 'order' && kinds.length === 0) {
      const tiers = [isRow, isRandom].map((isWild) =>
        alone(bySorting(place, isWild, this.candidates)),
      );
      return { ready, tiers: () => tiers };
    }
    // Such noise may show anywhere, so its mask isn't narrowed to where it has shown.
    const isEverywhere =
      noise.likely || (kinds.length > 0 && kinds.every((kind) => kind.isOfMachine));
    if (what === 'order' || isEverywhere) return only(ready);
    return { ready, tiers: lazy(() => this.tiersFor(noise, ready, isRandom, isRow)) };
  }

  private tiersFor(noise: Noise, masks: Fix[], isRandom: IsWild, isRow: IsWild): Fix[][] {
    const { context, candidates } = this;
    const { place, kinds, template } = noise;
    const isValue = noise.what === 'value';
    const property = isValue ? propertyAt(place, isRandom) : undefined;
    const byForm = property === undefined ? [] : this.byForm(property, noise);
    const ids = template
      ? byIdPatterns(noise, context).map((one) => this.inStrings(one, noise))
      : [];
    const { anchored = [], loose = [] } = template ? byTextPatterns(template, context) : {};
    const isOfLines = !template && kinds.length === 0 && noise.stored.type === 'string';
    const lines = isOfLines ? byLinePatterns(noise, context) : [];
    // Taking the whole value away is no choice where a pattern can keep its steady part.
    const keepsText =
      steadyTextsOf(noise).length > 0 && byForm.length + anchored.length + loose.length > 0;
    const isWhole = isValue && !keepsText && ids.length === 0 && lines.length === 0;
    const name = isWhole ? byName(place, isRandom, candidates) : undefined;
    const [path, rows] = isWhole
      ? [isRandom, isRow].map((isWild) => byPath(place, isWild, candidates))
      : [];
    if (!noise.isRow) {
      const best = [...masks, ...ids, ...byForm, ...anchored, ...lines, ...alone(name, rows)];
      return [best, [...alone(path), ...loose]];
    }
    const numbered = isWhole ? byNumberedName(place, candidates) : undefined;
    return [
      [...masks, ...anchored, ...alone(rows, numbered)],
      [...byForm, ...alone(name, path), ...loose],
    ];
  }

  /** The keys that vary and that no mask knows, by their text in the first run. */
  private randomKeysOf(snapshot: ClassifiedSnapshot): ReadonlyMap<string, Noise> {
    if (!this.randomKeys.has(snapshot)) {
      const keys = snapshot.noise.filter(
        ({ what, kinds, template }) => what === 'key' && kinds.length === 0 && template,
      );
      this.randomKeys.set(snapshot, new Map(keys.map((noise) => [noise.received[0].text, noise])));
    }
    return this.randomKeys.get(snapshot)!;
  }

  /** The narrower forms first, where they take what the runs received: dates of this run alone. */
  private masksFor(noise: Noise): Fix[] {
    const { kinds, received, template } = noise;
    if (kinds.length === 0) return [];
    const isEnough = (candidate: Candidate): boolean =>
      template
        ? template.own.every(({ texts }) =>
            texts.slice(0, -1).every((text) => candidate.masks(text)),
          )
        : received.every((value) => candidate.alters(value));
    const wide = kinds.map((kind) => this.candidates.mask(kind));
    const narrow = kinds.map((kind) => {
      const candidate = this.candidates.mask(kind, kind.narrower);
      return kind.narrower && isEnough(candidate) ? candidate : this.candidates.mask(kind);
    });
    const fixes = narrow.some((one, at) => one !== wide[at]) ? [narrow, wide] : [wide];
    return fixes.map((fix) => this.inStrings(fix, noise));
  }

  private byForm(property: string, { template, stored, received }: Noise): Fix[] {
    if (template)
      return received[0].type === 'string' ? byPropertyForm(property, template, this.context) : [];
    const isId = /(?:^id|Id|ID|_id)$/.test(property);
    if (!isId || !areIdNumbers([stored, ...received].map(({ shown }) => shown))) return [];
    const numbered = call({ replaceProperty }, { property, placeholder: '[ID]', numbered: true });
    return alone(
      this.candidates.of(numbered, { effect: 'replace', needs: [property], isNumbered: true }),
    );
  }

  /** Rules for markup reach into a string only with htmlStrings(). */
  private inStrings(fix: Fix, { place, received: [{ type, text }] }: Noise): Fix {
    const isInString = type === 'string' && !isInMarkup(place) && text.includes('<');
    const readsMarkup = ({ call }: Candidate): boolean =>
      rulesOf(call).some((rule) => rule.readsMarkup);
    return isInString && fix.some(readsMarkup)
      ? [this.candidates.mask(VALUE_KINDS.htmlStrings), ...fix]
      : fix;
  }
}
