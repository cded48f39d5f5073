import { escapeRegExp } from '../../../../core/rules/patterns';
import { maskGeneratedIds } from '../../../../markup/mask-generated-ids';
import { call } from '../../calls';
import type { Noise } from '../../differences';
import { holdsIds } from '../../masks/id-attributes';
import { anyNumbers } from '../../patterns/anchors';
import { widths } from '../../patterns/shape-pools';
import type { Slot } from '../../patterns/template';
import type { Choice, Remedies, Remedy } from '../remedy';
import { sparing, type Learning } from './learning';

/** Patterns for `maskGeneratedIds`, if each slot stands in an id. */
export function byIdPatterns({ place, template }: Noise, { pools, remedies }: Learning): Choice[] {
  const { all, own } = template!;
  const attributes = attributesAround(all, place.attribute);
  const ends = own.map((slot) => endsOfId(slot, attributes.get(slot)));
  if (ends.includes(undefined)) return [];
  return widths(own.map((slot) => pools.shapeOf(slot))).map((sources) => [
    ...new Set(
      sources.map((source, at) => idRemedy(remedies, `^${ends[at]![0]}${source}${ends[at]![1]}$`)),
    ),
  ]);
}

export function byCounters(ids: readonly string[], { remedies }: Learning): Choice {
  const general = (id: string): string =>
    escapeRegExp(id).replace(/(?<=[\p{L}_:-])\d+(?![\p{L}\d])/gu, '\\d+');
  return [...new Set(ids.map((id) => idRemedy(remedies, `^${general(id)}$`, true)))];
}

function idRemedy(remedies: Remedies, source: string, isOfCounter = false): Remedy {
  return remedies.of(call({ maskGeneratedIds }, { edition: 2, patterns: [new RegExp(source)] }), {
    effect: 'pattern',
    isNumbered: true,
    isOfCounter,
    idPattern: new RegExp(source),
    ...sparing(source, (narrower) => idRemedy(remedies, narrower)),
  });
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
  return isWhole ? [anyNumbers(start), anyNumbers(end)] : undefined;
}
