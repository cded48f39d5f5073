// Reads tags as HTML has them, and as the runners print them: one attribute a line, values in braces.

export interface Range {
  start: number;
  end: number;
}

export interface Attribute extends Range {
  name: string;
  /** Without its quotes or braces. A bare `disabled` has an empty one, at its end. */
  value: Range;
}

export interface Tag extends Range {
  /** A comment is named `!--`. */
  name: string;
  type: 'opening' | 'closing' | 'whole';
  attributes: Attribute[];
  /** Where its `>` or `/>` starts. */
  bracket: number;
}

// `<div`, `</my-app`, `<ForwardRef(Button)`, `<#shadow-root` or `<!--`
const TAG_START = /<(\/?)([\p{L}_#][\p{L}\p{N}_.:$-]*(?:\([\w.$()]*\))?)(?=[\s/>])|<!--/gu;
const CLOSING_TAG = /<\/([^\s<>]+)\s*>/g;
const TAG_END = /(\s*)(\/?)>/y;
const ATTRIBUTE_NAME = /(\s+)([^\s"'<>/=\\{},;]+)(=?)/y;
const BARE_VALUE = /[^\s"'<>]+/y;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** Tags that never end may have the text read so many times over, and then no more are sought. */
const MAX_REREADS = 20;

export class TagScanner {
  private readonly text: string;
  /** The next `<name`, which is kept so that a text without tags is searched once. */
  private candidate: RegExpExecArray | null;
  private lastClosingTags?: Map<string, number>;
  private budget: number;
  /** How far the last attempt has looked. */
  private reached = 0;

  /** `mayBePrinted` is false inside a string, where markup is as its author wrote it. */
  constructor(
    text: string,
    private readonly range: Range,
    private readonly mayBePrinted: boolean,
  ) {
    this.text = text.slice(0, range.end);
    this.budget = MAX_REREADS * (range.end - range.start);
    this.candidate = this.candidateFrom(range.start);
  }

  /** The first tag that starts in a stretch. A closing tag counts only if its element `isOpen`. */
  find(from: number, to: number, isOpen: (name: string) => boolean): Tag | undefined {
    if (this.candidate && this.candidate.index < from) this.candidate = this.candidateFrom(from);
    while (this.candidate && this.candidate.index < to) {
      const { 1: slash, 2: name, index } = this.candidate;
      this.reached = index;
      const tag = name ? this.tagAt(index, name, slash === '/') : this.commentAt(index);
      if (tag && (tag.type !== 'closing' || isOpen(tag.name))) return tag;
      this.budget -= this.reached - index;
      this.candidate = this.budget > 0 ? this.candidateFrom(index + 1) : null;
    }
    return undefined;
  }

  private candidateFrom(at: number): RegExpExecArray | null {
    TAG_START.lastIndex = at;
    return TAG_START.exec(this.text);
  }

  private commentAt(start: number): Tag | undefined {
    const bracket = this.search('-->', start + '<!--'.length, () => true);
    if (bracket < 0) return undefined;
    return { name: '!--', type: 'whole', attributes: [], start, bracket, end: bracket + 3 };
  }

  private tagAt(start: number, name: string, isClosing: boolean): Tag | undefined {
    const attributes: Attribute[] = [];
    let at = start + name.length + (isClosing ? 2 : 1);
    const isPrinted = this.mayBePrinted && this.text[at] === '\n';
    for (let next; !isClosing && (next = this.attributeAt(at, isPrinted)); at = next.end) {
      attributes.push(next);
    }
    TAG_END.lastIndex = at;
    const [, space, slash] = TAG_END.exec(this.text) ?? [];
    if (space === undefined) return undefined;
    const end = TAG_END.lastIndex;
    const bracket = space.includes('\n') ? at + space.length : at;
    const type = isClosing ? 'closing' : !slash && this.isClosed(name, end) ? 'opening' : 'whole';
    // `Any<String>` and `<rootDir>` are no tags: nothing closes them, and they have no values.
    const hasValues = attributes.some(({ value, end }) => value.start < end);
    if (type === 'whole' && !slash && !hasValues && !VOID.test(name)) return undefined;
    return { name, type, attributes, start, bracket, end };
  }

  private isClosed(name: string, after: number): boolean {
    const { start } = this.range;
    this.lastClosingTags ??= new Map(
      Array.from(this.text.slice(start).matchAll(CLOSING_TAG), (tag) => [tag[1]!, tag.index]),
    );
    return start + (this.lastClosingTags.get(name) ?? -Infinity) >= after;
  }

  private attributeAt(at: number, isPrinted: boolean): Attribute | undefined {
    const { text } = this;
    ATTRIBUTE_NAME.lastIndex = at;
    const [, space = '', name, equals] = ATTRIBUTE_NAME.exec(text) ?? [];
    if (name === undefined) return undefined;
    const next = ATTRIBUTE_NAME.lastIndex;
    // Inside a printed string, quotes may be escaped.
    const opener = (equals && /^(?:\\*["']|\{)/.exec(text.slice(next, next + 4))?.[0]) || '';
    const start = next + opener.length;
    let end = start;
    if (opener) {
      end = isPrinted ? this.endOfPrintedValue(opener, start, space) : -1;
      if (end < 0)
        end = opener === '{' ? this.closingBrace(next) : this.closingQuote(opener, start);
    } else if (equals) {
      BARE_VALUE.lastIndex = next;
      if (BARE_VALUE.test(text)) end = BARE_VALUE.lastIndex;
    }
    if (end < 0) return undefined;
    return { name, start: at + space.length, end: end + opener.length, value: { start, end } };
  }

  /**
   * The runners escape nothing in a value, as in `title="say "hi" now"`. It ends where the next line
   * starts another attribute or ends the tag. `lineStart` is the line break and indentation before it.
   */
  private endOfPrintedValue(opener: string, from: number, lineStart: string): number {
    const { text } = this;
    const closer = opener === '{' ? '}' : opener;
    const isBlock = opener === '{' && text[from] === '\n';
    const outer = lineStart.slice(0, -2);
    return this.search(closer, from, (at) => {
      const next = at + closer.length;
      if (text[next] !== '\n' || (isBlock && !text.endsWith(lineStart, at))) return false;
      if (text.startsWith(`${outer}>`, next) || text.startsWith(`${outer}/>`, next)) return true;
      return text.startsWith(lineStart, next) && /[^\s<]/.test(text[next + lineStart.length] ?? '');
    });
  }

  private closingQuote(quote: string, from: number): number {
    return this.search(quote, from, (at) => /[\s/>]/.test(this.text[at + quote.length] ?? ''));
  }

  private closingBrace(from: number): number {
    const { text } = this;
    for (let at = from, depth = 0; at < text.length; this.reached = at++) {
      if (text[at] === '{') depth++;
      else if (text[at] === '}' && --depth === 0) return at;
    }
    return -1;
  }

  /** The first place of `mark` that fits, or -1. A search in vain comes out of the budget. */
  private search(mark: string, from: number, fits: (at: number) => boolean): number {
    if (this.budget <= 0) return -1;
    let at = this.text.indexOf(mark, from);
    while (at >= 0 && !fits(at)) at = this.text.indexOf(mark, at + 1);
    if (at < 0) this.budget -= this.text.length - from;
    else this.reached = at;
    return at;
  }
}
