import { everywhere } from '../../../../core/rules/patterns';
import { replaceText } from '../../../../text/replace-text';
import { call } from '../../calls';
import type { Noise } from '../../differences';
import { anchorsOf, between, hasWord, sharedAnchors, type Anchors } from '../../patterns/anchors';
import { widths } from '../../patterns/shape-pools';
import { shapeOf, sortOf, type Shape } from '../../patterns/shapes';
import type { Slot } from '../../patterns/template';
import { wordsIn } from '../name-index';
import type { Choice, Remedies, Remedy } from '../remedy';
import type { Learning } from './learning';

const MOST_PATTERNS = 40;
/** More slots than this in one text are a table, which gets one pattern if it can. */
const MOST_APART = 8;

/** `replaceText` for each slot, with less and then with more of the text around it. */
export function byTextPatterns(
  { all, own: slots }: NonNullable<Noise['template']>,
  { pools, remedies }: Learning,
): { anchored: Choice[]; loose: Choice[] } {
  const [near, far] = [1, 3].map((words) => slots.map((slot) => anchorsOf(slot, words))) as [
    Anchors[],
    Anchors[],
  ];
  const isTable = new Set(near.map((one) => String(between(one, '')))).size > MOST_APART;
  const shared = sharedAnchors(near);
  const shapes = slots.map((slot) => pools.shapeOf(slot));
  const sort = sortOf(slots.flatMap(({ texts }) => texts));
  const common =
    isTable &&
    shapeOf(
      slots.flatMap(({ texts }) => texts),
      sort,
    );

  const found = { anchored: [] as Choice[], loose: [] as Choice[] };
  const add = (anchors: Anchors[], own: Shape[]): void => {
    // Without anchors, a pattern would take every phrase or every number.
    const isOpen = ({ before, after }: Anchors, at: number): boolean =>
      own[at]!.placeholder === '[TEXT]'
        ? !(before && after && hasWord({ before, after }))
        : own[at]!.placeholder === '[NUMBER]' && (before + after).trim() === '';
    if (anchors.some(isOpen)) return;
    for (const sources of widths(own)) {
      const choice = [
        ...new Set(
          sources.map((source, at) => textRemedy(remedies, anchors[at]!, source, own[at]!)),
        ),
      ];
      if (choice.length > MOST_PATTERNS || !findsExactly(choice, all, slots)) continue;
      found[anchors.every(hasWord) ? 'anchored' : 'loose'].push(choice);
    }
  };
  if (common) add([shared], [slots[0]!.kind ? shapes[0]! : common]);
  add(near, shapes);
  add(far, shapes);
  return found;
}

/** Whether each slot is found from its start to its end. A longer find would take steady text. */
function findsExactly(choice: Choice, all: readonly Slot[], own: readonly Slot[]): boolean {
  let text = all[0]!.before;
  const starts = new Map<Slot, number>();
  for (const slot of all) {
    starts.set(slot, text.length);
    text += slot.texts[0] + slot.after;
  }
  const finds = new Set<string>();
  for (const { call } of choice) {
    for (const { 0: found, index } of text.matchAll(everywhere(call.args[0] as RegExp))) {
      finds.add(`${index} ${found.length}`);
    }
  }
  return own.every((slot) => finds.has(`${starts.get(slot)} ${slot.texts[0]!.length}`));
}

function textRemedy(
  remedies: Remedies,
  anchors: Anchors,
  source: string,
  { placeholder, isUnique }: Shape,
): Remedy {
  const options = isUnique ? [{ numbered: true }] : [];
  const needs = [...wordsIn(anchors.before), ...wordsIn(anchors.after)];
  return remedies.of(call({ replaceText }, between(anchors, source), placeholder, ...options), {
    effect: 'pattern',
    isNumbered: isUnique,
    needs,
  });
}
