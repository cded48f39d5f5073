// The ways to remove one noise, from the narrowest to the bluntest.
import { isInMarkup } from '../../../core/rules/rule-pass';
import { replaceProperty } from '../../../values/replace-property';
import { STYLES } from '../../read/style-rules';
import { call, rulesOf } from '../calls';
import type { Noise } from '../differences';
import type { Study } from '../examiner';
import { VALUE_KINDS } from '../masks/noise-kinds';
import { ShapePools } from '../patterns/shape-pools';
import { areIdNumbers } from '../patterns/shapes';
import { byName, byNumberedName, byPath, bySorting, propertyAt, type IsWild } from './by-place';
import { byCounters, byIdPatterns } from './learnt/id-patterns';
import type { Learning } from './learnt/learning';
import { byLinePatterns } from './learnt/line-patterns';
import { byPropertyForm } from './learnt/property-form';
import { byTextPatterns } from './learnt/text-patterns';
import type { Choice, Remedies, Remedy } from './remedy';

/** Lists of choices. One in a later list is taken only if those before it fit in no scope. */
export type Tiers = Choice[][];

const alone = (...remedies: (Remedy | undefined)[]): Choice[] =>
  remedies.flatMap((remedy) => (remedy ? [[remedy]] : []));

/** The steady text between the slots, where it says something. */
export function steadyTextsOf({ template }: Noise): string[] {
  const texts = template
    ? [template.all[0]!.before, ...template.all.map(({ after }) => after)]
    : [];
  return texts.filter((text) => /[\p{L}\p{N}]/u.test(text));
}

export class Choices {
  private readonly learning: Learning;
  private readonly keys = new Map<Study, Map<string, Noise>>();

  constructor(
    studies: readonly Study[],
    private readonly remedies: Remedies,
  ) {
    this.learning = { pools: new ShapePools(studies.flatMap(({ noise }) => noise)), remedies };
  }

  for(noise: Noise, study: Study): Tiers {
    const { place, kinds } = noise;
    const isRandom: IsWild = (at) => study.wildcards.has(at);
    const isRow: IsWild = (at) => isRandom(at) || study.rows.has(at);
    if (place.attribute === STYLES) return [];
    if (noise.what === 'order') {
      if (kinds.length > 0) return [this.masksFor(noise)];
      return [isRow, isRandom].map((isWild) => alone(bySorting(place, isWild, this.remedies)));
    }
    // One pattern for a key and the values that name it keeps them linked.
    const mayNameKey = noise.what === 'value' && kinds.length === 0;
    const key = mayNameKey && this.keysOf(study).get(noise.received[0]!.text);
    if (key) return this.for(key, study);
    if (noise.ids) return [[this.inStrings(byCounters(noise.ids, this.learning), noise)]];
    const masks = this.masksFor(noise);
    if (noise.likely || (kinds.length > 0 && kinds.every((kind) => kind.mayBeSteady)))
      return [masks];

    const { template } = noise;
    const property = noise.what === 'value' ? propertyAt(place, isRandom) : undefined;
    const byForm = property === undefined ? [] : this.byForm(property, noise);
    const ids = template
      ? byIdPatterns(noise, this.learning).map((one) => this.inStrings(one, noise))
      : [];
    const { anchored = [], loose = [] } = template ? byTextPatterns(template, this.learning) : {};
    const lines =
      !template && kinds.length === 0 && noise.stored.type === 'string'
        ? byLinePatterns(noise, this.learning)
        : [];
    // Taking the whole value away is no choice where a pattern can keep its steady part.
    const keepsText =
      steadyTextsOf(noise).length > 0 && byForm.length + anchored.length + loose.length > 0;
    const isWhole = noise.what === 'value' && !keepsText && ids.length === 0 && lines.length === 0;
    const [name, path, rows, numbered] = isWhole
      ? [
          byName(place, isRandom, this.remedies),
          byPath(place, isRandom, this.remedies),
          byPath(place, isRow, this.remedies),
          noise.isRow ? byNumberedName(place, this.remedies) : undefined,
        ]
      : [];
    if (noise.isRow) {
      return [
        [...masks, ...anchored, ...alone(rows, numbered)],
        [...byForm, ...alone(name, path), ...loose],
      ];
    }
    const best = [...masks, ...ids, ...byForm, ...anchored, ...lines, ...alone(name, rows)];
    return [best, [...alone(path), ...loose]];
  }

  /** The keys that vary and that no mask knows, by their text in the first run. */
  private keysOf(study: Study): ReadonlyMap<string, Noise> {
    if (!this.keys.has(study)) {
      const keys = study.noise.filter(
        ({ what, kinds, template }) => what === 'key' && kinds.length === 0 && template,
      );
      this.keys.set(study, new Map(keys.map((noise) => [noise.received[0]!.text, noise])));
    }
    return this.keys.get(study)!;
  }

  private masksFor(noise: Noise): Choice[] {
    const { kinds, received } = noise;
    if (kinds.length === 0) return [];
    const masks = kinds.map((kind) => this.remedies.mask(kind));
    const narrow = kinds.map((kind, at) => {
      const [wide, own] = [masks[at]!, this.remedies.mask(kind, kind.narrower)];
      if (own === wide) return wide;
      const isEnough = noise.template
        ? noise.template.own.every(({ texts }) =>
            texts.slice(0, -1).every((text) => own.masks(text)),
          )
        : received.every((node) => own.alters(node));
      return isEnough ? own : wide;
    });
    const choices = narrow.some((one, at) => one !== masks[at]) ? [narrow, masks] : [masks];
    return choices.map((choice) => this.inStrings(choice, noise));
  }

  private byForm(property: string, { template, stored, received }: Noise): Choice[] {
    if (template)
      return received[0]!.type === 'string'
        ? byPropertyForm(property, template, this.learning)
        : [];
    const areIds =
      /(?:^id|Id|ID|_id)$/.test(property) &&
      areIdNumbers([stored, ...received].map((n) => n.shown));
    if (!areIds) return [];
    const numbered = call({ replaceProperty }, { property, placeholder: '[ID]', numbered: true });
    return alone(
      this.remedies.of(numbered, { effect: 'replace', needs: [property], isNumbered: true }),
    );
  }

  /** Rules for markup reach into a string only with htmlStrings(). */
  private inStrings(choice: Choice, { place, received }: Noise): Choice {
    const isInString =
      received[0]!.type === 'string' && !isInMarkup(place) && received[0]!.text.includes('<');
    const needsIt =
      isInString && choice.some((remedy) => rulesOf(remedy.call).some((rule) => rule.readsMarkup));
    return needsIt ? [this.remedies.mask(VALUE_KINDS.htmlStrings), ...choice] : choice;
  }
}
