import { COMMENT_NODE, TEXT_NODE } from '../core/inspect/markup-tree';
import { Place } from '../core/rules/place';
import { verbatimText, type Pass } from '../core/rules/rule';
import { walk, type Task } from '../core/walk/walk';
import { HtmlElement, isHtmlElement, type HtmlDocument, type HtmlNode, type Leaf } from './nodes';
import { BLOCKS, PREFORMATTED } from './tags';

const INDENT = '  ';
// Not `\s`, which takes in no-break spaces.
const SPACES = /[ \t\n\r\f]+/g;

// Text that was escaped twice must not read like text that was escaped once.
const escaped = (text: string): string =>
  text
    .replace(/&(?=(?:amp|lt|gt);)/g, '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
const isBlock = (node: unknown): boolean => node instanceof HtmlElement && BLOCKS.has(node.tagName);

/** The document in the layout of a DOM snapshot, with the rules applied. */
export function layOut(
  document: HtmlDocument,
  at: Place,
  pass: Pass,
  { asXml }: { asXml: boolean },
): string {
  const markup = pass.markupOnly();
  const lines: string[] = [];

  /** Neighbouring texts are joined, so a comment that a rule drops leaves no trace. */
  function childrenOf(parent: Place): Place[] {
    const nodes = (parent.value as HtmlElement).childNodes;
    const kept: Place[] = [];
    for (const child of markup.arrange(
      nodes.map((node, at) => new Place(parent, 'child', at, node)),
    )) {
      if (!markup.keeps(child)) continue;
      const [before, node] = [kept.at(-1)?.value as Leaf | undefined, child.value as Leaf];
      if (before?.nodeType !== TEXT_NODE || node.nodeType !== TEXT_NODE) kept.push(child);
      else kept.at(-1)!.value = { ...before, data: before.data + node.data };
    }
    return kept;
  }

  function* children(parent: Place, indentation: string, keepsSpace: boolean): Task<void> {
    const places = childrenOf(parent);
    const isEdgeOfLine = (neighbour: Place | undefined): boolean =>
      neighbour ? isBlock(neighbour.value) : parent.value === document || isBlock(parent.value);
    for (const [index, place] of places.entries()) {
      const node = place.value as HtmlNode;
      if (place.written) lines.push(indentation + verbatimText(node));
      else if (isHtmlElement(node)) yield element(place, indentation, keepsSpace);
      else if (node.nodeType === COMMENT_NODE) {
        lines.push(`${indentation}<!--${escaped(pass.maskText(node.data, place))}-->`);
      } else if (node.nodeType === TEXT_NODE) {
        // In XML, all of a text counts, unless it is only indentation.
        const isExact = keepsSpace || (asXml && node.data.replace(SPACES, '') !== '');
        const shown = isExact
          ? node.data
          : collapsed(node.data, isEdgeOfLine(places[index - 1]), isEdgeOfLine(places[index + 1]));
        if (shown !== '') lines.push(indentation + escaped(pass.maskText(shown, place)));
      } else lines.push(indentation + pass.maskText(node.data));
    }
  }

  function* element(place: Place, indentation: string, keepsSpace: boolean): Task<void> {
    const { tagName } = place.value as HtmlElement;
    const opening = lines.push(`${indentation}<${tagName}`);
    for (const attribute of markup.attributesOf(place)) {
      if (!markup.keeps(attribute)) continue;
      lines.push(
        `${indentation}${INDENT}${attribute.attribute}="${String(pass.resolve(attribute))}"`,
      );
    }
    const hasAttributes = lines.length > opening;
    if (hasAttributes) lines.push(indentation);
    const content = lines.length;
    yield* children(place, indentation + INDENT, keepsSpace || PREFORMATTED.has(tagName));
    const isEmpty = lines.length === content;
    lines[content - 1] += isEmpty ? (hasAttributes ? '/>' : ' />') : '>';
    if (!isEmpty) lines.push(`${indentation}</${tagName}>`);
  }

  walk(children(new Place(at, 'other', undefined, document), '', false));
  return lines.join('\n');
}

/** One space for each run. At an end of the text, a line break is indentation and counts as none. */
function collapsed(text: string, startsLine: boolean, endsLine: boolean): string {
  return text.replace(SPACES, (run, at: number) => {
    const [isFirst, isLast] = [at === 0, at + run.length === text.length];
    const isLayout = (isFirst && startsLine) || (isLast && endsLine);
    return isLayout || ((isFirst || isLast) && run.includes('\n')) ? '' : ' ';
  });
}
