import { define } from '../../core/walk/copy';
import { ERROR_MARKS, MARKS, type Hints } from './hints';
import { commentOf, elementOf, errorOf, named, opaque, Unreadable } from './stand-ins';
import { endOfStyleRules, STYLES } from './style-rules';

/** Whether what follows a position fits the end of the value that is being read. */
type Ends = (at: number) => boolean;

const OPENING = /((?:\[MockFunction[^\]\n]*\]|[\p{L}_$][\p{L}\p{N}_$.]*) )?([[{])(?=\n|[\]}])/uy;
const ERROR = /\[([\w$]+): /y;
const TAG = /<([^\s<>/!][^\s<>/]*)(?=[\n>]| \/>)/y;
const ATTRIBUTE = /([^\s=<>"]+)=/y;
const INDENTATION = /\n( *)/y;
const NUMBER = /^(?:-?(?:\d+(?:\.\d+)?(?:e[+-]\d+)?|Infinity)|NaN)$/;
const DATE = /^(?:\d{4}|[+-]\d{6})-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const WORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
  ['undefined', undefined],
]);
const DEEPEST = 400;

/** Reads the output of the runners' printer back into values. It throws at anything else. */
export function readPrinted(text: string, hints: Hints = {}): unknown {
  // A serializer may print a string without quotes. Masks have had their turn by then.
  if (hints.isString) return /^".*"$/s.test(text) ? unescaped(text.slice(1, -1), hints) : text;
  return new Reader(text, hints).value('', (at) => at === text.length);
}

function unescaped(text: string, { escaped }: Hints): string {
  return escaped ? text.replace(/\\(["\\])/g, '$1') : text;
}

function scalarOf(text: string, { hasDate }: Hints): unknown {
  if (WORDS.has(text)) return WORDS.get(text);
  if (NUMBER.test(text) && (text === '-0' || String(Number(text)) === text)) return Number(text);
  if (/^-?\d+n$/.test(text)) return BigInt(text.slice(0, -1));
  const time = hasDate && DATE.test(text) ? Date.parse(text) : NaN;
  return Number.isNaN(time) ? opaque(text) : new Date(time);
}

const fromHtml = (text: string): string => text.replaceAll('&lt;', '<').replaceAll('&gt;', '>');

class Reader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly hints: Hints,
  ) {}

  value(indentation: string, ends: Ends): unknown {
    if (indentation.length > DEEPEST) throw new Unreadable();
    const value = this.anyValue(indentation, ends);
    if (!ends(this.at)) throw new Unreadable();
    return value;
  }

  private anyValue(indentation: string, ends: Ends): unknown {
    const { text, hints } = this;
    if (text[this.at] === '"') return this.string(ends);
    if (hints.markup && text.startsWith('<!--', this.at)) return this.comment();
    const styles = hints.markup && this.styleRules();
    const tag = hints.markup && this.match(TAG);
    if (tag) return this.element(tag[1]!, indentation, styles);
    if (styles) throw new Unreadable();
    const opening = this.match(OPENING);
    if (opening) return this.container(opening[1]?.trimEnd() ?? '', opening[2]!, indentation);
    const error = this.match(ERROR);
    if (error) return errorOf(error[1]!, this.enclosed(']', ERROR_MARKS, ends));
    const start = this.at;
    while (!ends(this.at)) {
      if (this.at >= text.length || text[this.at] === '\n') throw new Unreadable();
      this.at++;
    }
    return scalarOf(text.slice(start, this.at), hints);
  }

  private styleRules(): string | undefined {
    const start = this.at;
    this.at = endOfStyleRules(this.text, start) ?? start;
    return this.text.slice(start, this.at).trimEnd() || undefined;
  }

  private string(ends: Ends): string {
    this.at++;
    return unescaped(this.enclosed('"', MARKS, ends), this.hints);
  }

  /** The closing character is not escaped inside a text, so only what follows tells its end. */
  private enclosed(closing: string, marks: RegExp, ends: Ends): string {
    const start = this.at;
    let longest = -1;
    for (const skeleton of this.hints.skeletons ?? []) {
      const end = this.endOf(skeleton, closing, marks);
      if (end > longest && ends(end + 1)) longest = end;
    }
    if (longest < 0) return this.upTo(closing, ends);
    this.at = longest + 1;
    return this.text.slice(start, longest);
  }

  /** The closing character of a text that starts here and has this skeleton. */
  private endOf(skeleton: string, closing: string, marks: RegExp): number {
    marks.lastIndex = this.at;
    for (let read = 0; ;) {
      const mark = marks.exec(this.text);
      if (read === skeleton.length) return mark?.[0][0] === closing ? mark.index : -1;
      if (!mark || !skeleton.startsWith(mark[0], read)) return -1;
      read += mark[0].length;
    }
  }

  private container(name: string, bracket: string, indentation: string): object {
    const isList = bracket === '[';
    const entries: [unknown, unknown][] = [];
    if (!this.take(isList ? ']' : '}')) {
      const inner = this.nextIndentation();
      const { text } = this;
      const next = `,\n${inner}`;
      const last = `,\n${indentation}${isList ? ']' : '}'}`;
      if (inner.length <= indentation.length) throw new Unreadable();
      const ends: Ends = (at) =>
        text[at] === ',' &&
        (text.startsWith(last, at) ||
          (text.startsWith(next, at) && !' \n'.includes(text[at + next.length]!)));
      const hasKeys = !isList && !/(?:^|\.|Ordered)Set$/.test(name);
      do {
        const key = hasKeys ? this.key(name, inner) : undefined;
        entries.push([key, this.value(inner, ends)]);
      } while (this.take(next));
      this.expect(last);
    }
    return named(containerOf(name, isList, entries), name);
  }

  private key(container: string, indentation: string): unknown {
    const { text } = this;
    if (container === 'Map') {
      const key = this.value(indentation, (at) => text.startsWith(' => ', at));
      this.expect(' => ');
      return key;
    }
    const odd = this.hints.keys?.find((key) => this.take(`"${key}": `));
    if (odd !== undefined) return odd;
    const isQuoted = this.take('"');
    const key = this.upTo(isQuoted ? '": ' : ': ', () => true);
    if (key.includes('\n')) throw new Unreadable();
    return isQuoted ? unescaped(key, this.hints) : opaque(key);
  }

  private element(name: string, indentation: string, styles?: string): object {
    const props: [string, unknown][] = [];
    const closing = `\n${indentation}`;
    const closes = (at: number): boolean =>
      this.text.startsWith(`${closing}>`, at) || this.text.startsWith(`${closing}/>`, at);
    while (this.text[this.at] === '\n' && !closes(this.at)) {
      const inner = this.nextIndentation();
      const attribute = this.match(ATTRIBUTE)?.[1];
      if (attribute === undefined) throw new Unreadable();
      const next = new RegExp(`\\n${inner}[^\\s=<>"]+=["{]`, 'y');
      const ends: Ends = (at) => closes(at) || ((next.lastIndex = at), next.test(this.text));
      props.push([attribute, this.prop(inner, ends)]);
    }
    this.take(props.length > 0 ? closing : ' ');
    const children = this.take('/>') ? [] : this.children(name, indentation);
    if (styles) props.push([STYLES, styles]);
    return elementOf(this.hints.markup!, name, props, children);
  }

  private prop(indentation: string, ends: Ends): unknown {
    if (this.text[this.at] === '"') return this.string(ends);
    this.expect('{');
    const isBlock = this.text[this.at] === '\n';
    const closing = isBlock ? `\n${indentation}}` : '}';
    const value = this.value(
      isBlock ? this.nextIndentation() : indentation,
      (at) => this.text.startsWith(closing, at) && ends(at + closing.length),
    );
    this.expect(closing);
    return value;
  }

  /** Text has its `<` escaped, so each one starts a tag. Texts in a row are read as one. */
  private children(parent: string, indentation: string): unknown[] {
    const children: unknown[] = [];
    this.expect('>');
    while (!this.take(`\n${indentation}</${parent}>`)) {
      const tag = this.text.indexOf('<', this.at);
      const line = this.text.lastIndexOf('\n', tag);
      if (tag < 0 || line < this.at) throw new Unreadable();
      if (line > this.at) {
        const lines = this.text.slice(this.at, line).replaceAll(`\n${indentation}  `, '\n');
        children.push(fromHtml(lines.slice(1)));
        this.at = line;
      } else {
        const inner = this.nextIndentation();
        if (this.at !== tag || this.text[tag + 1] === '/') throw new Unreadable();
        children.push(this.value(inner, (at) => this.text[at] === '\n'));
      }
    }
    return children;
  }

  private comment(): object {
    this.expect('<!--');
    return commentOf(fromHtml(this.upTo('-->', () => true)));
  }

  private upTo(mark: string, ends: Ends): string {
    const start = this.at;
    let end = start - 1;
    do end = this.text.indexOf(mark, end + 1);
    while (end >= 0 && !ends(end + mark.length));
    if (end < 0) throw new Unreadable();
    this.at = end + mark.length;
    return this.text.slice(start, end);
  }

  private nextIndentation(): string {
    const found = this.match(INDENTATION);
    if (!found) throw new Unreadable();
    return found[1]!;
  }

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private take(token: string): boolean {
    const found = this.text.startsWith(token, this.at);
    if (found) this.at += token.length;
    return found;
  }

  private expect(token: string): void {
    if (!this.take(token)) throw new Unreadable();
  }
}

function containerOf(name: string, isList: boolean, entries: [unknown, unknown][]): object {
  // A Set's members can print alike, which a real one would merge.
  if (isList || (entries.length > 0 && name !== 'Map' && entries[0]![0] === undefined)) {
    return entries.map(([, value]) => value);
  }
  if (name === 'Set') return [];
  if (new Set(entries.map(([key]) => key)).size < entries.length) throw new Unreadable();
  if (name === 'Map') return new Map(entries);
  const record: Record<PropertyKey, unknown> = {};
  for (const [key, value] of entries) {
    if (key === '__proto__') define(record, key, value);
    else record[key as PropertyKey] = value;
  }
  return record;
}
