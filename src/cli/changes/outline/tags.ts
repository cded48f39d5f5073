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

const TAG_START = /<(\/?)([A-Za-z][\w.:$-]*(?:\([\w.$()]*\))?)(?=[\s/>])/g;
const TAG_END = /( *\/>|>)|\s+?(?<=\n[ \t]*)(\/?>)|\s+(>)/y;
const ATTRIBUTE_NAME = /\s+([^\s"'<>/=\\{},;]+)(=?)/y;
const BARE_VALUE = /[^\s"'<>]+/y;
const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const LONGEST_VALUE = 200_000;

/** The tags in a range of a text. `Any<String>` and `<rootDir>` are none, as nothing closes them. */
export function findTags(text: string, range: Range): Tag[] {
  const part = text.slice(0, range.end);
  const tags: Tag[] = [];
  for (let at = range.start; ;) {
    TAG_START.lastIndex = at;
    const start = TAG_START.exec(part);
    if (!start) break;
    const tag = readTag(part, start);
    if (tag) tags.push(tag);
    at = tag?.end ?? start.index + 1;
  }
  const standsAlone = (tag: Tag): boolean => text[tag.end - 2] === '/' || VOID.test(tag.name);
  const closers = pairTags(tags.filter((tag) => !standsAlone(tag)));
  return tags.filter((tag) =>
    tag.isClosing
      ? closers.has(tag)
      : tag.closer ||
        standsAlone(tag) ||
        tag.attributes.some(({ value, end }) => value.start < end),
  );
}

function pairTags(tags: Tag[]): Set<Tag> {
  const closers = new Set<Tag>();
  const open: Tag[] = [];
  const counts = new Map<string, number>();
  for (const tag of tags) {
    if (!tag.isClosing) {
      open.push(tag);
      counts.set(tag.name, (counts.get(tag.name) ?? 0) + 1);
    }
    while (tag.isClosing && counts.get(tag.name) && !closers.has(tag)) {
      const opener = open.pop()!;
      counts.set(opener.name, counts.get(opener.name)! - 1);
      if (opener.name === tag.name) closers.add((opener.closer = tag));
    }
  }
  return closers;
}

function readTag(text: string, start: RegExpExecArray): Tag | undefined {
  const attributes: Attribute[] = [];
  const isClosing = start[1] === '/';
  for (let at = start.index + start[0].length; ;) {
    const attribute = isClosing ? undefined : readAttribute(text, at);
    if (attribute) {
      attributes.push(attribute);
      at = attribute.end;
      continue;
    }
    TAG_END.lastIndex = at;
    const ending = TAG_END.exec(text);
    if (!ending) return undefined;
    const end = TAG_END.lastIndex;
    const bracket = end - (ending[1] ?? ending[2] ?? ending[3]!).length;
    return { name: start[2]!, isClosing, attributes, start: start.index, bracket, end };
  }
}

function readAttribute(text: string, at: number): Attribute | undefined {
  ATTRIBUTE_NAME.lastIndex = at;
  const [, name, equals] = ATTRIBUTE_NAME.exec(text) ?? [];
  if (name === undefined) return undefined;
  const next = ATTRIBUTE_NAME.lastIndex;
  const start = next - name.length - equals!.length;
  const upTo = (end: number, mark: number): Attribute | undefined =>
    end < 0
      ? undefined
      : {
          name,
          start,
          end: end + mark,
          value: { start: next + mark, end },
          hasBraces: text[next] === '{' && mark > 0,
        };
  if (!equals) return upTo(next, 0);
  if (text[next] === '{') return upTo(closingBrace(text, next), 1);
  // Inside a printed string, quotes may be escaped.
  const quote = /^\\*["']/.exec(text.slice(next, next + 4))?.[0];
  if (quote) return upTo(closingQuote(text, quote, next + quote.length), quote.length);
  BARE_VALUE.lastIndex = next;
  return upTo(BARE_VALUE.test(text) ? BARE_VALUE.lastIndex : -1, 0);
}

/** The runners leave quotes in a value unescaped, so there a value ends with its line. */
function closingQuote(text: string, quote: string, from: number): number {
  let at = text.indexOf(quote, from);
  while (at >= 0 && at - from < LONGEST_VALUE) {
    if (/[\s/>]/.test(text[at + quote.length] ?? '')) return at;
    at = text.indexOf(quote, at + 1);
  }
  return -1;
}

function closingBrace(text: string, from: number): number {
  const limit = Math.min(text.length, from + LONGEST_VALUE);
  for (let at = from, depth = 0; at < limit; at++) {
    if (text[at] === '{') depth++;
    else if (text[at] === '}' && --depth === 0) return at;
  }
  return -1;
}
