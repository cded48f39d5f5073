export interface Range {
  start: number;
  end: number;
}

export interface Attribute extends Range {
  name: string;
  /** The value without its quotes or braces. Without a value it is empty, at the end. */
  value: Range;
  hasBraces: boolean;
}

export interface Tag extends Range {
  name: string;
  isClosing: boolean;
  attributes: Attribute[];
  /** Where its `>` or `/>` starts. */
  bracket: number;
  /** For an opening tag, the one that closes it. */
  closer?: Tag;
}

const TAG_END = /(\s*)\/?>/y;
const ATTRIBUTE_NAME = /\s+([^\s"'<>/=\\{},;]+)(=?)/y;
const BARE_VALUE = /[^\s"'<>]+/y;

/** Reads tags as HTML has them and as the runners print them, with values in braces. */
export class TagReader {
  /** How far the last attempt has looked. */
  reached = 0;

  constructor(private readonly text: string) {}

  /** The tag that starts with `<` or `</` and this name, if the rest of it follows. */
  tagAt(start: number, name: string, isClosing: boolean): Tag | undefined {
    const attributes: Attribute[] = [];
    let at = (this.reached = start + name.length + (isClosing ? 2 : 1));
    for (let next; !isClosing && (next = this.attributeAt(at)); at = next.end)
      attributes.push(next);
    TAG_END.lastIndex = at;
    const space = TAG_END.exec(this.text)?.[1];
    if (space === undefined) return undefined;
    const bracket = space.includes('\n') ? at + space.length : at;
    return { name, isClosing, attributes, start, bracket, end: TAG_END.lastIndex };
  }

  private attributeAt(at: number): Attribute | undefined {
    const { text } = this;
    ATTRIBUTE_NAME.lastIndex = at;
    const [, name, equals] = ATTRIBUTE_NAME.exec(text) ?? [];
    if (name === undefined) return undefined;
    const next = ATTRIBUTE_NAME.lastIndex;
    const hasBraces = equals !== '' && text[next] === '{';
    // Inside a printed string, quotes may be escaped.
    const quote = equals && /^\\*["']/.exec(text.slice(next, next + 4))?.[0];
    let end = next;
    if (hasBraces) end = closingBrace(text, next);
    else if (quote) end = closingQuote(text, quote, next + quote.length);
    else if (equals) {
      BARE_VALUE.lastIndex = next;
      if (BARE_VALUE.test(text)) end = BARE_VALUE.lastIndex;
    }
    this.reached = end < 0 ? text.length : end;
    if (end < 0) return undefined;
    const mark = hasBraces ? 1 : (quote?.length ?? 0);
    const start = next - name.length - equals!.length;
    return { name, start, end: end + mark, value: { start: next + mark, end }, hasBraces };
  }
}

/** The runners leave quotes in a value unescaped, so what follows a quote must tell. */
function closingQuote(text: string, quote: string, from: number): number {
  let at = text.indexOf(quote, from);
  while (at >= 0 && !/[\s/>]/.test(text[at + quote.length] ?? '')) at = text.indexOf(quote, at + 1);
  return at;
}

function closingBrace(text: string, from: number): number {
  for (let at = from, depth = 0; at < text.length; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}
