// Fixes whose pattern is learnt from the part of a text that varies.
import { distinct } from '../../../core/lists';
import { escapeRegExp, everywhere } from '../../../core/rules/patterns';
import { maskGeneratedIds } from '../../../markup/mask-generated-ids';
import { holdsIds } from '../../../shapes/ids/id-attributes';
import { removeLines } from '../../../text/remove-lines';
import { replaceText } from '../../../text/replace-text';
import { replaceProperty } from '../../../values/replace-property';
import type { Noise } from '../classify/findings';
import { COUNTER } from '../classify/generated-names';
import { sortOf, textsAround, type Slot } from '../classify/slots';
import { call } from '../masks/calls';
import { attributesIn, type AttributeInText } from '../masks/markup-in-text';
import { LATEST, type Shape } from '../masks/noise-kinds';
import type { Candidate, Candidates, Fix } from './candidate';
import {
  anchorsOf,
  anyNumbers,
  between,
  hasWord,
  shapeOf,
  sharedAnchors,
  widths,
} from './patterns';
import type { Anchors } from './patterns';

export interface PatternContext {
  candidates: Candidates;
  shapeOfSlot(slot: Slot): Shape;
}

/** What a pattern between words needs, and what the texts that it might take are looked up by. */
export const lettersIn = (text: string): string[] => text.match(/\p{L}+/gu) ?? [];

/** A pattern for whole values, `^…$`, that leaves some of them alone. */
function excepting(source: string, texts: readonly string[]): string {
  return `^(?!${texts.map((text) => `${escapeRegExp(text)}$`).join('|')})${source.slice(1)}`;
}

/** `maskGeneratedIds({ patterns: [/^field-\w+$/] })`, if each slot stands in an id. */
export function byIdPatterns({ received, template }: Noise, context: PatternContext): Fix[] {
  const { own } = template!;
  const attributes = attributesIn(received[0]).filter(({ name, value }) => holdsIds(name, value));
  const ends = own.flatMap((slot) => endsOfId(slot, attributes) ?? []);
  if (ends.length < own.length) return [];
  return widths(own.map(context.shapeOfSlot)).map((sources) =>
    distinct(
      ends.map(({ start, end }, at) => idCandidate(`^${start}${sources[at]}${end}$`, context)),
    ),
  );
}

/** `field-17` gives the pattern `^field-\d+$`. */
export function byCounters(ids: readonly string[], context: PatternContext): Fix {
  const sources = ids.map((id) => `^${escapeRegExp(id).replace(COUNTER, '\\d+')}$`);
  return distinct(sources.map((source) => idCandidate(source, context, true)));
}

function idCandidate(source: string, context: PatternContext, isOfCounter = false): Candidate {
  const idPattern = new RegExp(source);
  return context.candidates.of(call({ maskGeneratedIds }, { ...LATEST, patterns: [idPattern] }), {
    effect: 'pattern',
    isNumbered: true,
    isOfCounter,
    idPattern,
    except: (texts) => idCandidate(excepting(source, texts), context),
  });
}

/** The steady start and end of the id in which a slot is all that varies, as patterns. */
function endsOfId(
  slot: Slot,
  attributes: readonly AttributeInText[],
): { start: string; end: string } | undefined {
  const { start: from, end: to } = slot.ranges[0]!;
  const isInId = attributes.some(({ start, end }) => start <= from && to <= end);
  if (!isInId || /\s/.test(slot.texts.join(''))) return undefined;
  const start = /[^\s"'#]*$/.exec(slot.before.slice(-200))![0];
  const end = /^[^\s"']*/.exec(slot.after)![0];
  const isWhole = (slot.isFirst || start !== slot.before) && (slot.isLast || end !== slot.after);
  // The ids of a list's items share a pattern, and get a number each.
  return isWhole ? { start: anyNumbers(start), end: anyNumbers(end) } : undefined;
}

const MAX_FORM_LENGTH = 60;

/** `replaceProperty` with the form of the whole value, `when: /^msg-\w+$/`, so that its steady part stays checked. */
export function byPropertyForm(
  property: string,
  { all }: NonNullable<Noise['template']>,
  { shapeOfSlot, candidates }: PatternContext,
): Fix[] {
  const steady = textsAround(all);
  const shapes = all.map(shapeOfSlot);
  const isFree = steady.join('') === '' && shapes[0]!.placeholder === '[TEXT]';
  if (isFree || /\s/.test(steady.join('')) || steady.join('').length > MAX_FORM_LENGTH) return [];
  const placeholder = steady.map((text, at) => text + (shapes[at]?.placeholder ?? '')).join('');
  const numbered = (shapes.length === 1 && shapes[0]!.isUnique) || undefined;
  const candidate = (source: string): Candidate =>
    candidates.of(
      call({ replaceProperty }, { property, when: new RegExp(source), placeholder, numbered }),
      {
        effect: 'replace',
        needs: [property],
        placeholder,
        isNumbered: numbered,
        except: (texts) => candidate(excepting(source, texts)),
      },
    );
  return widths(shapes).map((sources) => [
    candidate(`^${steady.map((text, at) => escapeRegExp(text) + (sources[at] ?? '')).join('')}$`),
  ]);
}

const MAX_PATTERNS = 40;
/** More slots than this in one text are a table, which gets one pattern if it can. */
const MAX_APART = 8;

/** `replaceText(/(?<=pid )\d+/, …)` for each slot, with less and then with more of the text around it. */
export function byTextPatterns(
  { all, own: slots }: NonNullable<Noise['template']>,
  { shapeOfSlot, candidates }: PatternContext,
): { anchored: Fix[]; loose: Fix[] } {
  const [near, far] = [1, 3].map((words) => slots.map((slot) => anchorsOf(slot, words))) as [
    Anchors[],
    Anchors[],
  ];
  const isTable = new Set(near.map((one) => String(between(one, '')))).size > MAX_APART;
  const shared = sharedAnchors(near);
  const shapes = slots.map(shapeOfSlot);
  const samples = slots.flatMap(({ texts }) => texts);
  const common = isTable && shapeOf(samples, sortOf(samples));

  const found = { anchored: [] as Fix[], loose: [] as Fix[] };
  const add = (anchors: Anchors[], own: Shape[]): void => {
    // Without anchors, a pattern would take every phrase or every number.
    const isOpen = ({ before, after }: Anchors, at: number): boolean =>
      own[at]!.placeholder === '[TEXT]'
        ? !(before && after && hasWord({ before, after }))
        : own[at]!.placeholder === '[NUMBER]' && (before + after).trim() === '';
    if (anchors.some(isOpen)) return;
    for (const sources of widths(own)) {
      const fix = distinct(
        sources.map((source, at) => textCandidate(candidates, anchors[at]!, source, own[at]!)),
      );
      if (fix.length > MAX_PATTERNS || !findsExactly(fix, all, slots)) continue;
      found[anchors.every(hasWord) ? 'anchored' : 'loose'].push(fix);
    }
  };
  if (common) add([shared], [slots[0]!.kind ? shapes[0]! : common]);
  add(near, shapes);
  add(far, shapes);
  return found;
}

/** Whether each slot is found from its start to its end. A longer find would take steady text. */
function findsExactly(fix: Fix, all: readonly Slot[], own: readonly Slot[]): boolean {
  let text = all[0]!.before;
  const starts = new Map<Slot, number>();
  for (const slot of all) {
    starts.set(slot, text.length);
    text += slot.texts[0] + slot.after;
  }
  const finds = new Set<string>();
  for (const { call } of fix) {
    for (const { 0: found, index } of text.matchAll(everywhere(call.args[0] as RegExp))) {
      finds.add(`${index} ${found.length}`);
    }
  }
  return own.every((slot) => finds.has(`${starts.get(slot)} ${slot.texts[0]!.length}`));
}

function textCandidate(
  candidates: Candidates,
  anchors: Anchors,
  source: string,
  { placeholder, isUnique }: Shape,
): Candidate {
  const options = isUnique ? [{ numbered: true }] : [];
  const needs = [...lettersIn(anchors.before), ...lettersIn(anchors.after)];
  return candidates.of(call({ replaceText }, between(anchors, source), placeholder, ...options), {
    effect: 'pattern',
    isNumbered: isUnique,
    needs,
  });
}

const MAX_LINES = 3;

/** `removeLines` for a few lines that come and go, such as notices. */
export function byLinePatterns({ stored, received }: Noise, { candidates }: PatternContext): Fix[] {
  const form = (line: string): string => `^${anyNumbers(line)}$`;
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
    forms.length <= MAX_LINES && rests[0] !== '' && rests.every((rest) => rest === rests[0]);
  if (!fits || !forms.every((line) => /\p{L}{2}/u.test(line))) return [];
  return [
    forms.map((line) =>
      candidates.of(call({ removeLines }, new RegExp(line)), { effect: 'pattern' }),
    ),
  ];
}
