// Remedies with a pattern that is learnt from the part of a text that varies.
import { escapeRegExp } from '../../../core/rules/patterns';
import { maskGeneratedIds } from '../../../markup/mask-generated-ids';
import { removeLines, replaceText } from '../../../text';
import { replaceProperty } from '../../../values/replace-property';
import { call } from '../calls';
import { nameOf, type Noise } from '../differences';
import { holdsIds } from '../masks/id-attributes';
import { anchorsOf, between, hasWord, sharedAnchors, type Anchors } from '../patterns/anchors';
import { formOf, shapeOf, sortOf, type Shape } from '../patterns/shapes';
import type { Slot } from '../patterns/template';
import { wordsIn } from './name-index';
import type { Remedies, Remedy, Traits } from './remedy';

/** Serializers that together remove one noise. */
export type Choice = Remedy[];

const LONGEST_FORM = 60;
const MOST_PATTERNS = 40;
const MOST_APART = 8;
const MOST_LINES = 3;

export class Learner {
  /** The samples of all slots that stand in like places, so that those get one pattern. */
  private readonly pools = new Map<string, { texts: string[]; shape?: Shape }>();
  private readonly poolOf = new Map<Slot, { texts: string[]; shape?: Shape }>();

  constructor(
    noise: readonly Noise[],
    private readonly remedies: Remedies,
  ) {
    for (const { template, place } of noise) {
      for (const slot of template?.all ?? []) {
        const { before, after } = anchorsOf(slot, 1);
        const where = /\p{L}/u.test(before) ? before : `${before}\0${after}\0${nameOf(place)}`;
        const key = `${slot.kind?.label ?? slot.isClock} ${sortOf(slot.texts)} ${where.replace(/\d+/g, '0')}`;
        if (!this.pools.has(key)) this.pools.set(key, { texts: [] });
        this.poolOf.set(slot, this.pools.get(key)!);
        this.pools.get(key)!.texts.push(...slot.texts);
      }
    }
  }

  /** `when` with the form of the whole value, so that its steady part stays checked. */
  forProperty(property: string, { all }: NonNullable<Noise['template']>): Choice[] {
    const steady = [all[0]!.before, ...all.map(({ after }) => after)];
    const shapes = all.map((slot) => this.shapeOf(slot));
    const isFree = steady.join('') === '' && shapes[0]!.placeholder === '[TEXT]';
    if (isFree || /\s/.test(steady.join('')) || steady.join('').length > LONGEST_FORM) return [];
    const placeholder = steady.map((text, at) => text + (shapes[at]?.placeholder ?? '')).join('');
    const numbered = (shapes.length === 1 && shapes[0]!.isUnique) || undefined;
    const remedy = (source: string): Remedy =>
      this.remedies.of(
        call({ replaceProperty }, { property, when: new RegExp(source), placeholder, numbered }),
        {
          effect: 'replace',
          needs: [property],
          placeholder,
          isNumbered: numbered,
          ...sparing(source, remedy),
        },
      );
    return widths(shapes).map((sources) => [
      remedy(`^${steady.map((text, at) => escapeRegExp(text) + (sources[at] ?? '')).join('')}$`),
    ]);
  }

  /** Patterns for `maskGeneratedIds`, if each slot stands in an id. */
  forIds({ place, template }: Noise): Choice[] {
    const { all, own } = template!;
    const attributes = attributesAround(all, place.attribute);
    const ends = own.map((slot) => endsOfId(slot, attributes.get(slot)));
    if (ends.includes(undefined)) return [];
    return widths(own.map((slot) => this.shapeOf(slot))).map((sources) => [
      ...new Set(sources.map((source, at) => this.id(`^${ends[at]![0]}${source}${ends[at]![1]}$`))),
    ]);
  }

  forCounters(ids: readonly string[]): Choice {
    const general = (id: string): string =>
      escapeRegExp(id).replace(/(?<=[\p{L}_:-])\d+(?![\p{L}\d])/gu, '\\d+');
    return [...new Set(ids.map((id) => this.id(`^${general(id)}$`, true)))];
  }

  /** `replaceText` for each slot, with less and then with more of the text around it. */
  forText(slots: readonly Slot[]): { anchored: Choice[]; loose: Choice[] } {
    const [near, far] = [1, 3].map((words) => slots.map((slot) => anchorsOf(slot, words))) as [
      Anchors[],
      Anchors[],
    ];
    const isTable = new Set(near.map((one) => String(between(one, '')))).size > MOST_APART;
    const shared = sharedAnchors(near);
    const shapes = slots.map((slot) => this.shapeOf(slot));
    const sort = sortOf(slots.flatMap(({ texts }) => texts));
    const common =
      isTable &&
      shapeOf(
        slots.flatMap(({ texts }) => texts),
        sort,
      );

    const found = { anchored: [] as Choice[], loose: [] as Choice[] };
    const add = (anchors: Anchors[], own: Shape[]): void => {
      // A phrase ends only where its anchors say.
      const isOpen = ({ before, after }: Anchors, at: number): boolean =>
        own[at]!.placeholder === '[TEXT]' && !(before && after && hasWord({ before, after }));
      if (anchors.some(isOpen)) return;
      for (const sources of widths(own)) {
        const choice = [
          ...new Set(sources.map((source, at) => this.text(anchors[at]!, source, own[at]!))),
        ];
        if (choice.length <= MOST_PATTERNS)
          found[anchors.every(hasWord) ? 'anchored' : 'loose'].push(choice);
      }
    };
    if (common) add([shared], [slots[0]!.kind ? shapes[0]! : common]);
    add(near, shapes);
    add(far, shapes);
    return found;
  }

  /** `removeLines` for a few lines that come and go, such as notices. */
  forLines({ stored, received }: Noise): Choice[] {
    const form = (line: string): string => `^${escapeRegExp(line).replace(/\d+/g, '\\d+')}$`;
    const versions = [stored, ...received].map(({ text }) => text.split('\n'));
    const counts = versions.map((lines) => {
      const own = new Map<string, number>();
      for (const line of lines.map(form)) own.set(line, (own.get(line) ?? 0) + 1);
      return own;
    });
    const [, first, ...others] = counts;
    const forms = [...new Set(counts.slice(1).flatMap((own) => [...own.keys()]))].filter((line) =>
      others.some((own) => own.get(line) !== first!.get(line)),
    );
    const rests = versions.map((lines) =>
      lines.filter((line) => !forms.includes(form(line))).join('\n'),
    );
    const fits =
      forms.length <= MOST_LINES && rests[0] !== '' && rests.every((rest) => rest === rests[0]);
    if (!fits || !forms.every((line) => /\p{L}{2}/u.test(line))) return [];
    return [
      forms.map((line) =>
        this.remedies.of(call({ removeLines }, new RegExp(line)), { effect: 'pattern' }),
      ),
    ];
  }

  private id(source: string, isOfCounter = false): Remedy {
    return this.remedies.of(
      call({ maskGeneratedIds }, { edition: 2, patterns: [new RegExp(source)] }),
      {
        effect: 'pattern',
        isNumbered: true,
        isOfCounter,
        idPattern: new RegExp(source),
        ...sparing(source, (narrower) => this.id(narrower)),
      },
    );
  }

  private text(anchors: Anchors, source: string, { placeholder, isUnique }: Shape): Remedy {
    const options = isUnique ? [{ numbered: true }] : [];
    const needs = [...wordsIn(anchors.before), ...wordsIn(anchors.after)];
    return this.remedies.of(
      call({ replaceText }, between(anchors, source), placeholder, ...options),
      {
        effect: 'pattern',
        isNumbered: isUnique,
        needs,
      },
    );
  }

  private shapeOf(slot: Slot): Shape {
    const pool = this.poolOf.get(slot)!;
    const given = slot.isClock ? { placeholder: '[TIME]' } : slot.kind?.shape;
    if (given?.source) return given as Shape;
    return (pool.shape ??= given
      ? formOf(pool.texts, given.placeholder!)
      : shapeOf(pool.texts, sortOf(slot.texts)));
  }
}

/** The sources of the shapes, and then the narrow ones if there are any. */
function widths(shapes: readonly Shape[]): string[][] {
  const wide = shapes.map(({ source }) => source);
  return shapes.some(({ narrow }) => narrow)
    ? [wide, shapes.map((one) => one.narrow ?? one.source)]
    : [wide];
}

function sparing(source: string, remedy: (source: string) => Remedy): Pick<Traits, 'sparing'> {
  return {
    sparing: (texts) =>
      remedy(`^(?!${texts.map((text) => `${escapeRegExp(text)}$`).join('|')})${source.slice(1)}`),
  };
}

interface Attribute {
  name: string;
  /** The start of its value. */
  start: string;
}

/** The attribute that each slot stands in, in a value of one or in a text with markup. */
function attributesAround(
  slots: readonly Slot[],
  name: string | undefined,
): Map<Slot, Attribute | undefined> {
  let open = name === undefined ? undefined : { name, start: slots[0]!.before };
  return new Map(
    slots.map((slot) => {
      if (name === undefined && /["']/.test(slot.before)) {
        const found = /\s([\w:-]+)=["']([^"']*)$/.exec(slot.before.slice(-200));
        open = found ? { name: found[1]!, start: found[2]! } : undefined;
      }
      return [slot, open];
    }),
  );
}

/** The steady start and end of the id in which a slot is all that varies, as patterns. */
function endsOfId(slot: Slot, attribute: Attribute | undefined): [string, string] | undefined {
  if (!attribute || !holdsIds(attribute.name, attribute.start) || /\s/.test(slot.texts.join('')))
    return undefined;
  const start = /[^\s"'#]*$/.exec(slot.before.slice(-200))![0];
  const end = /^[^\s"']*/.exec(slot.after)![0];
  const isWhole = (slot.isFirst || start !== slot.before) && (slot.isLast || end !== slot.after);
  // The ids of a list's items share a pattern, and get a number each.
  const general = (text: string): string => escapeRegExp(text).replace(/\d+/g, '\\d+');
  return isWhole ? [general(start), general(end)] : undefined;
}
