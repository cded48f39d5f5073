// Lets the rules for markup read a text that holds some: an HTML string, or what another serializer
// drew. It asks for no well-formed tree, since each attribute and comment is judged by itself.
import { Place, rootPlace } from '../../../core/rules/place';
import type { Pass, Rule, Span } from '../../../core/rules/rule';
import { isInMarkup, RulePass } from '../../../core/rules/rule-pass';
import { commentOf, elementOf } from '../../read/stand-ins';

/** An attribute with the white space before it, a comment, or the text of a <style> element. */
export interface MarkupPart {
  place: Place;
  start: number;
  end: number;
  /** Where its value starts. */
  valueAt: number;
}

const PART =
  /<([a-z][^\s/<>]*)|<!--([^<>]{0,2000}?)-->|>|\s([^\s"'<>=/]+)(?:=(?:"([^"]*)"|'([^']*)'))?/gi;

export const mayHoldMarkup = (text: string): boolean => /<[a-z!]/i.test(text);

/** The attributes and comments of a text. All its elements stand side by side in one parent. */
export function markupPartsOf(text: string): MarkupPart[] {
  const parts: MarkupPart[] = [];
  const siblings: object[] = [];
  const root = rootPlace(elementOf('dom', 'div', [], siblings));
  let open: { name: string; attributes: RegExpExecArray[] } | undefined;
  const adopt = (node: object): Place => new Place(root, 'child', siblings.push(node) - 1, node);
  const close = (at: number): void => {
    if (!open) return;
    const pairs = open.attributes.map((m): [string, string] => [m[3]!, m[4] ?? m[5] ?? '']);
    const element = adopt(elementOf('dom', open.name, pairs, []));
    open.attributes.forEach(({ 0: whole, index }, at) => {
      const [attribute, value] = pairs[at]!;
      const place = Object.assign(new Place(element, 'other', attribute, value), { attribute });
      const end = index + whole.length;
      parts.push({ place, start: spaceBefore(text, index), end, valueAt: end - value.length - 1 });
    });
    const end = open.name === 'style' ? text.indexOf('<', at + 1) : -1;
    if (end >= 0) {
      const place = new Place(element, 'child', 0, text.slice(at + 1, end));
      parts.push({ place, start: at + 1, end, valueAt: at + 1 });
    }
    open = undefined;
  };
  for (const match of text.matchAll(PART)) {
    const { 0: whole, 1: name, 2: comment, 3: attribute, index } = match;
    if (attribute !== undefined) {
      open?.attributes.push(match);
      continue;
    }
    close(index);
    if (name !== undefined) open = { name, attributes: [] };
    if (comment === undefined) continue;
    const end = index + whole.length;
    parts.push({ place: adopt(commentOf(comment)), start: index, end, valueAt: end });
  }
  close(text.length);
  return parts;
}

function spaceBefore(text: string, at: number): number {
  while (at > 0 && /\s/.test(text[at - 1]!)) at--;
  return at;
}

/** The rules, with one more that lets those for markup find their noise in a text. */
export function withMarkupInText(rules: readonly Rule[]): readonly Rule[] {
  const forMarkup = rules.filter((rule) => rule.readsMarkup);
  return forMarkup.length > 0 ? [inMarkupText(forMarkup), ...rules] : rules;
}

/** The versions of one text are shown to many masks in a row. */
const lately = new Map<string, MarkupPart[]>();
const MOST_KEPT = 16;

function partsOf(text: string): MarkupPart[] {
  if (!lately.has(text)) {
    if (lately.size >= MOST_KEPT) lately.clear();
    lately.set(text, markupPartsOf(text));
  }
  return lately.get(text)!;
}

function inMarkupText(rules: readonly Rule[]): Rule {
  const own = new RulePass(rules);
  const spansIn = (
    { place: { parent, link, key, source, attribute }, ...at }: MarkupPart,
    pass: Pass,
  ): Span[] => {
    const place = Object.assign(new Place(parent, link, key, source), { attribute });
    if (!own.keeps(place)) return [{ start: at.start, end: at.end, write: () => '' }];
    if (typeof source !== 'string' || source === '') return [];
    if (place.replacement) {
      return [{ start: at.valueAt, end: at.end - 1, write: () => String(own.resolve(place)) }];
    }
    return rules
      .flatMap((rule) => rule.find?.(source as string, place, pass) ?? [])
      .map((span) => ({ ...span, start: at.valueAt + span.start, end: at.valueAt + span.end }))
      .sort((a, b) => a.start - b.start);
  };
  return {
    name: 'inMarkupText',
    stage: 'place',
    find(text, place, pass) {
      if (isInMarkup(place) || !mayHoldMarkup(text)) return undefined;
      const spans = partsOf(text).flatMap((part) => spansIn(part, pass));
      return spans.length > 0 ? spans : undefined;
    },
  };
}
