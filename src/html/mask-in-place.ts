import { COMMENT_NODE } from '../core/inspect/markup-tree';
import { Place } from '../core/rules/place';
import { verbatimText, type Pass, type Span } from '../core/rules/rule';
import {
  isHtmlElement,
  OTHER_NODE,
  type Attribute,
  type DecodedText,
  type HtmlDocument,
  type HtmlElement,
  type HtmlNode,
  type Parent,
  type Stretch,
} from './nodes';
import { PREFORMATTED } from './tags';

const nothing = (): string => '';
const ESCAPES: Record<string, string> = { '"': '&quot;', "'": '&#39;' };

/** The spans of `source` that the rules of `pass` change. All else stays as it was written. */
export function spansIn(
  source: string,
  document: HtmlDocument,
  at: Place,
  pass: Pass,
  { removesLines }: { removesLines: boolean },
): Span[] {
  const spans: Span[] = [];
  const lines: Span[] = [];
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
    const comments: Stretch[] = [];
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
      } else if (node.nodeType === COMMENT_NODE) comments.push(node);
    }
    removeUpTo(content.end);
    if (!removesLines || comments.length === 0 || isPreformatted(parent)) return;
    for (const line of linesFilledBy(comments, source)) lines.push({ ...line, write: nothing });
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
  // Of two spans that start together the first wins, and a line must win over its comment.
  return lines.concat(spans).sort((a, b) => a.start - b.start);
}

function isPreformatted(element: Place): boolean {
  for (let place = element; place.link === 'child'; place = place.parent!) {
    if (PREFORMATTED.has((place.value as HtmlElement).tagName)) return true;
  }
  return false;
}

/** The lines on which nothing stands but these comments, each with one line break. */
function linesFilledBy(comments: readonly Stretch[], source: string): Stretch[] {
  const isSpace = (at: number): boolean => source[at] === ' ' || source[at] === '\t';
  const padded = comments.map(({ start, end }) => {
    while (isSpace(start - 1)) start--;
    while (isSpace(end)) end++;
    return { start, end };
  });
  const lines = joinTouching(padded).flatMap(({ start, end }) => {
    const lineBreak = /^(?:\r?\n|$)/.exec(source.slice(end, end + 2));
    const startsLine = start === 0 || source[start - 1] === '\n';
    return startsLine && lineBreak ? { start, end: end + lineBreak[0].length } : [];
  });
  // The last line has no break of its own, so it takes the one before it.
  return joinTouching(lines).map(({ start, end }) =>
    start === 0 || source[end - 1] === '\n'
      ? { start, end }
      : { start: start - (source[start - 2] === '\r' ? 2 : 1), end },
  );
}

function joinTouching(stretches: readonly Stretch[]): Stretch[] {
  const joined: Stretch[] = [];
  for (const { start, end } of stretches) {
    const last = joined.at(-1);
    if (last && start <= last.end) last.end = end;
    else joined.push({ start, end });
  }
  return joined;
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
