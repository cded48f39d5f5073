// htmlparser2's own parser searches its stack for each tag, which is quadratic on deep or broken
// markup, and it gives no positions for attribute values. So the tree is built from its tokens.
import { QuoteType, Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { COMMENT_NODE, FRAGMENT_NODE, TEXT_NODE } from '../core/inspect/markup-tree';
import {
  HtmlElement,
  OTHER_NODE,
  type Attribute,
  type DecodedText,
  type HtmlDocument,
  type Leaf,
  type Parent,
} from './nodes';
import { ENDED_BY, VOID } from './tags';

const NO_CHILDREN: readonly never[] = [];
const QUOTES = {
  [QuoteType.Double]: '"',
  [QuoteType.Single]: "'",
  [QuoteType.Unquoted]: '',
  [QuoteType.NoValue]: undefined,
} as const;

export interface ParseOptions {
  keepsCase?: boolean;
  /** Every element lasts until its end tag, even `<link>` and `<p>`. */
  asXml?: boolean;
}

/** A tree whose nodes cover the whole text. Nothing is added, moved or mended. */
export function parseHtml(source: string, options: ParseOptions = {}): HtmlDocument {
  const builder = new TreeBuilder(source, options);
  const tokenizer = new Tokenizer({ recognizeSelfClosing: true }, builder);
  tokenizer.write(source);
  tokenizer.end();
  return builder.document;
}

class TreeBuilder implements TokenizerCallbacks {
  readonly document: HtmlDocument;
  private readonly open: HtmlElement[] = [];
  private readonly openCounts = new Map<string, number>();
  /** Where the last node or tag ended. */
  private read = 0;
  private tag: HtmlElement | undefined;
  private attribute: Attribute | undefined;
  private text: Leaf | undefined;

  constructor(
    private readonly source: string,
    private readonly options: ParseOptions,
  ) {
    const whole = { start: 0, end: source.length };
    this.document = {
      ...whole,
      nodeType: FRAGMENT_NODE,
      childNodes: [],
      content: whole,
      hasWholeElement: false,
    };
  }

  isInForeignContext(): boolean {
    const parent = this.open.at(-1);
    return parent !== undefined && parent.isForeign && !/^foreignobject$/i.test(parent.tagName);
  }

  onopentagname(start: number, end: number): void {
    const name = this.nameAt(start, end);
    this.skipTo(start - 1);
    while (!this.options.asXml && ENDED_BY.get(this.open.at(-1)?.tagName ?? '')?.has(name))
      this.close(start - 1);
    const isForeign = name === 'svg' || name === 'math' || this.isInForeignContext();
    this.tag = new HtmlElement(name, start - 1, isForeign);
  }

  onattribname(start: number, end: number): void {
    const name = this.tag!.isForeign ? this.source.slice(start, end) : this.nameAt(start, end);
    const text = { start: end, end, data: '' };
    this.attribute = { name, value: '', start, end, text, quote: undefined };
  }

  onattribdata(start: number, end: number): void {
    const { text } = this.attribute!;
    if (text.data === '') text.start = start;
    this.append(text, start, end);
  }

  onattribentity(codePoint: number): void {
    const { text } = this.attribute!;
    if (text.data === '') text.start = text.end = this.source.indexOf('&', text.end);
    // The tokenizer doesn't say where an entity ends, but the next one or the next piece starts there.
    const isSecondHalf = this.source[text.end] !== '&';
    ENTITY.lastIndex = text.end;
    const end = !isSecondHalf && ENTITY.test(this.source) ? ENTITY.lastIndex : text.end;
    appendEntity(text, codePoint, end);
  }

  onattribend(quote: QuoteType, end: number): void {
    const attribute = this.attribute!;
    attribute.value = attribute.text.data;
    attribute.quote = QUOTES[quote];
    if (attribute.quote !== undefined) {
      attribute.end = end;
      attribute.text.end = end - attribute.quote.length;
      if (attribute.value === '') attribute.text.start = attribute.text.end;
    }
    this.tag!.attributes.push(attribute);
  }

  onopentagend(last: number): void {
    const isVoid = !this.options.asXml && VOID.has(this.tag!.tagName);
    this.enter(last + 1);
    if (isVoid) this.closeWhole(last + 1, last + 1);
  }

  // In HTML `<div/>` stays open, but whoever writes it means it closed, as JSX and XML have it.
  onselfclosingtag(last: number): void {
    this.enter(last + 1);
    this.closeWhole(last + 1, last + 1);
  }

  onclosetag(start: number, end: number): void {
    const name = this.nameAt(start, end);
    const tagStart = this.source.lastIndexOf('<', start);
    const tagEnd = this.source.indexOf('>', end) + 1 || this.source.length;
    if (!this.openCounts.get(name)) return this.skipTo(tagEnd);
    this.skipTo(tagStart);
    while (this.open.at(-1)!.tagName !== name) this.close(tagStart);
    this.closeWhole(tagStart, tagEnd);
  }

  ontext(start: number, end: number): void {
    if (start >= this.read) this.append(this.textAt(start, end), start, end);
  }

  ontextentity(codePoint: number, end: number): void {
    appendEntity(this.textAt(this.read, end), codePoint, end);
  }

  oncomment(start: number, last: number, dashes: number): void {
    const tagStart = this.source.lastIndexOf('<', start - 1);
    const end = Math.min(last + 1, this.source.length);
    if (!this.source.startsWith('<!--', tagStart) || dashes === 0) return this.skipTo(end);
    this.skipTo(tagStart);
    this.add(COMMENT_NODE, end, this.source.slice(start, last - dashes));
    this.document.hasWholeElement = true;
  }

  oncdata(_: number, last: number): void {
    this.skipTo(last + 1);
  }

  ondeclaration(_: number, last: number): void {
    this.skipTo(last + 1);
  }

  onprocessinginstruction(_: number, last: number): void {
    this.skipTo(last + 1);
  }

  onend(): void {
    this.skipTo(this.source.length);
    while (this.open.length > 0) this.close(this.source.length);
  }

  private get parent(): Parent {
    return this.open.at(-1) ?? this.document;
  }

  private nameAt(start: number, end: number): string {
    const name = this.source.slice(start, end);
    return this.options.keepsCase ? name : name.toLowerCase();
  }

  private append(text: DecodedText, start: number, end: number): void {
    const entity = text.entities?.at(-1);
    if (entity?.[0] === text.data.length) entity[1] = start;
    text.data += this.source.slice(start, end);
    text.end = end;
  }

  /** The text node that a piece belongs to. */
  private textAt(start: number, end: number): Leaf {
    this.skipTo(start);
    if (this.text?.end !== start) this.text = this.add(TEXT_NODE, end, '');
    this.read = end;
    return this.text;
  }

  private add(nodeType: number, end: number, data: string): Leaf {
    const leaf = { nodeType, start: this.read, end, data, childNodes: NO_CHILDREN };
    this.parent.childNodes.push(leaf);
    this.read = end;
    return leaf;
  }

  /** Keeps what lies before `position`, and is no element, text or comment, as it was written. */
  private skipTo(position: number): void {
    const end = Math.min(position, this.source.length);
    if (end > this.read) this.add(OTHER_NODE, end, this.source.slice(this.read, end));
  }

  private enter(contentStart: number): void {
    const element = this.tag!;
    this.parent.childNodes.push(element);
    this.open.push(element);
    this.openCounts.set(element.tagName, (this.openCounts.get(element.tagName) ?? 0) + 1);
    this.read = element.content.start = contentStart;
  }

  private close(contentEnd: number, end = contentEnd): void {
    const element = this.open.pop()!;
    this.openCounts.set(element.tagName, this.openCounts.get(element.tagName)! - 1);
    element.content.end = contentEnd;
    this.read = element.end = end;
    this.text = undefined;
  }

  private closeWhole(contentEnd: number, end: number): void {
    this.close(contentEnd, end);
    this.document.hasWholeElement = true;
  }
}

const ENTITY = /&#?\w+;?/y;

function appendEntity(text: DecodedText, codePoint: number, end: number): void {
  text.data += String.fromCodePoint(codePoint);
  text.end = end;
  (text.entities ??= []).push([text.data.length, end]);
}
