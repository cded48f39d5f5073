import { define } from '../../core/walk/copy';
import type { Ends } from './cursor';
import { ERROR_MARKS, STRING_MARKS as MARKS, type Hints } from '../compare/parse/hints';
import { MarkupReader } from './printed-markup';
import { errorOf, named, opaque, Unreadable } from './stand-ins';

const OPENING = /((?:\[MockFunction[^\]\n]*\]|[\p{L}_$][\p{L}\p{N}_$.]*) )?([[{])(?=\n|[\]}])/uy;
const ERROR = /\[([\w$]+): /y;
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

class Reader extends MarkupReader {
  value(indentation: string, ends: Ends): unknown {
    if (indentation.length > DEEPEST) throw new Unreadable();
    const value = this.anyValue(indentation, ends);
    if (!ends(this.at)) throw new Unreadable();
    return value;
  }

  private anyValue(indentation: string, ends: Ends): unknown {
    const { text, hints } = this;
    if (text[this.at] === '"') return this.string(ends);
    const markup = this.markup(indentation);
    if (markup) return markup;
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

  protected string(ends: Ends): string {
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
