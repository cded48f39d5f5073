import { COMMENT_NODE } from '../core/inspect/markup-tree';
import { Place } from '../core/rules/place';
import { verbatimText, type Pass, type Span } from '../core/rules/rule';
import {
  isHtmlElement,
  OTHER_NODE,
  type Attribute,
  type DecodedText,
  type HtmlDocument,
  type HtmlNode,
  type Parent,
} from './nodes';

const nothing = (): string => '';
const ESCAPES: Record<string, string> = { '"': '&quot;', "'": '&#39;' };

/** The spans of `source` that the rules of `pass` change. All else stays as it was written. */
export function spansIn(source: string, document: HtmlDocument, at: Place, pass: Pass): Span[] {
  const spans: Span[] = [];
  const remove = (start: number, end: number, write = nothing): void => {
    if (end > start) spans.push({ start, end, write });
  };

  function maskAttribute(attribute: Attribute, element: Place): void {
    const { name, value, text, quote } = attribute;
    const place = new Place(element, 'other', name, value);
    place.attribute = name;
    if (!pass.keeps(place)) {
      // Where the next attribute follows at once, it needs the space before this one.
      const isSpaceFree = /^[\s/>]?$/.test(source.charAt(attribute.end));
      return remove(
        isSpaceFree ? beforeSpace(source, attribute.start) : attribute.start,
        attribute.end,
      );
    }
    const found = place.replacement ? undefined : pass.findIn(value, place);
    if (!place.replacement && !found) return;
    const escape = (written: string): string =>
      quote ? written.replaceAll(quote, ESCAPES[quote]!) : written;
    if (found && (quote || text.entities)) return addSpans(found, text, 0, escape);
    const whole = (): string => String(pass.resolve(place));
    const write = quote
      ? () => escape(whole())
      : () => (quote === undefined ? '=' : '') + quotedIfNeeded(whole());
    spans.push({ start: text.start, end: text.end, write });
  }

  function addSpans(
    found: Span[],
    text: DecodedText,
    offset: number,
    escape: (text: string) => string,
  ): void {
    const inSource = positionsIn(text, offset);
    for (const { start, end, write } of found) {
      spans.push({
        start: inSource(start),
        end: inSource(end),
        write: (notes) => escape(write(notes)),
      });
    }
  }

  /** Whatever lies between the children that stay is removed: dropped nodes, and unwrapped tags. */
  function maskChildren(parent: Place, todo: Place[]): void {
    const { childNodes, content } = parent.value as Parent;
    let read = content.start;
    let summary = '';
    const removeUpTo = (position: number): void => {
      const text = summary;
      remove(read, position, text === '' ? nothing : () => text);
      summary = '';
    };
    const places = childNodes.map((node, index) => new Place(parent, 'child', index, node));
    for (const child of pass.arrange(places)) {
      const node = child.value as HtmlNode;
      if (child.written) summary += verbatimText(node) ?? '';
      else if (pass.keeps(child)) {
        removeUpTo(node.start);
        read = node.end;
        if (node.nodeType !== OTHER_NODE) todo.push(child);
      }
    }
    removeUpTo(content.end);
  }

  const todo: Place[] = [];
  maskChildren(new Place(at, 'other', undefined, document), todo);
  for (let place = todo.pop(); place; place = todo.pop()) {
    const node = place.source as HtmlNode;
    if (isHtmlElement(node)) {
      for (const attribute of node.attributes) maskAttribute(attribute, place);
      if (node.childNodes.length > 0) maskChildren(place, todo);
    } else {
      const found = pass.findIn(node.data, place);
      if (found) addSpans(found, node, node.nodeType === COMMENT_NODE ? '<!--'.length : 0, String);
    }
  }
  return spans.sort((a, b) => a.start - b.start);
}

/** Turns rising positions in decoded text into positions in the source. */
function positionsIn(
  { start, entities = [] }: DecodedText,
  offset: number,
): (at: number) => number {
  let next = 0;
  let shift = start + offset;
  return (at) => {
    for (; next < entities.length && entities[next]![0] <= at; next++) {
      shift = entities[next]![1] - entities[next]![0];
    }
    return at + shift;
  };
}

function beforeSpace(source: string, position: number): number {
  while (/\s/.test(source[position - 1]!)) position--;
  return position;
}

function quotedIfNeeded(value: string): string {
  return /^[^\s"'=<>`]+$/.test(value) ? value : `"${value.replaceAll('"', '&quot;')}"`;
}
