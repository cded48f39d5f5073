// Lets the rules for markup read a text that holds some: an HTML string, or what another serializer
// drew. It asks for no well-formed tree, since each attribute and comment is judged by itself.
import { Place, rootPlace, samePlace } from '../../../core/rules/place';
import type { Pass, Rule, Span } from '../../../core/rules/rule';
import { isInMarkup, RulePass } from '../../../core/rules/rule-pass';
import { contentOf, markupIn, parse } from '../../compare/parse/parse';
import type { Range } from '../../compare/parse/tags';
import { commentOf, elementOf } from '../../compare/values/stand-ins';
import type { Value } from '../value';

/** An attribute with the white space before it, a comment, or the text of a <style> element. */
interface MarkupPart extends Range {
  place: Place;
  value: Range;
}

/** The versions of one text are shown to many masks in a row. */
const recentParts = new Map<string, MarkupPart[]>();
const MAX_RECENT = 16;

function markupPartsOf(text: string): MarkupPart[] {
  if (!/<[a-z!]/i.test(text)) return [];
  if (!recentParts.has(text)) {
    if (recentParts.size >= MAX_RECENT) recentParts.clear();
    recentParts.set(text, findParts(text));
  }
  return recentParts.get(text)!;
}

/** All elements stand side by side in one parent, where the rules find what an id links to. */
function findParts(text: string): MarkupPart[] {
  const siblings: object[] = [];
  const root = rootPlace(elementOf('dom', 'div', [], siblings));
  const adopt = (node: object): Place => new Place(root, 'child', siblings.push(node) - 1, node);
  return markupIn(parse(text)).flatMap((node): MarkupPart[] => {
    const { label, attributes, start, headEnd, tailStart } = node;
    if (node.kind === 'comment') {
      const place = adopt(commentOf(text.slice(start + '<!--'.length, headEnd - '-->'.length)));
      return [{ place, start, end: headEnd, value: { start: headEnd, end: headEnd } }];
    }
    const props = attributes.map((one): [string, string] => [one.label, contentOf(one)]);
    const element = adopt(elementOf('dom', label, props, []));
    const parts = attributes.map((one, at) => ({
      place: attributePlace(element, ...props[at]!),
      start: attributes[at - 1]?.end ?? start + 1 + label.length,
      end: one.end,
      value: one.inner!,
    }));
    if (label !== 'style') return parts;
    const value = { start: headEnd, end: tailStart };
    const place = new Place(element, 'child', 0, text.slice(headEnd, tailStart));
    return [...parts, { place, ...value, value }];
  });
}

export function attributePlace(element: Place, attribute: string, value: string): Place {
  return Object.assign(new Place(element, 'other', attribute, value), { attribute });
}

export interface AttributeInText extends Range {
  name: string;
  value: string;
}

/** The attributes in a value: itself if it is one, or those of its markup. Ranges are of their values. */
export function attributesIn({ text, place }: Value): AttributeInText[] {
  if (place.attribute) return [{ name: place.attribute, value: text, start: 0, end: text.length }];
  return markupPartsOf(text).flatMap(({ place: { attribute, source }, value }) =>
    attribute ? { name: attribute, value: source as string, ...value } : [],
  );
}

/** The rules, with one more that lets those for markup find their noise in a text. */
export function withMarkupInText(rules: readonly Rule[]): readonly Rule[] {
  const forMarkup = rules.filter((rule) => rule.readsMarkup);
  if (forMarkup.length === 0) return rules;
  const ownPass = new RulePass(forMarkup);

  function spansIn({ place: part, start, end, value }: MarkupPart, pass: Pass): Span[] {
    const { source } = part;
    const place = samePlace(part, source);
    if (!ownPass.keeps(place)) return [{ start, end, write: () => '' }];
    if (typeof source !== 'string' || source === '') return [];
    if (place.replacement) return [{ ...value, write: () => String(ownPass.resolve(place)) }];
    return forMarkup
      .flatMap((rule) => rule.find?.(source, place, pass) ?? [])
      .map((span) => ({ ...span, start: value.start + span.start, end: value.start + span.end }))
      .sort((a, b) => a.start - b.start);
  }

  const find: Rule['find'] = (text, place, pass) => {
    const parts = isInMarkup(place) ? [] : markupPartsOf(text);
    const spans = parts.flatMap((part) => spansIn(part, pass));
    return spans.length > 0 ? spans : undefined;
  };
  return [{ name: 'markupInText', stage: 'place', find }, ...rules];
}
