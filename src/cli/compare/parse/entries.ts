// Finds the key and the string in one entry of an object or list: `"name": "Ada",`.
import { ERROR_MARKS, STRING_MARKS, type Hints } from './hints';
import type { Range } from './tags';

// `"name": `, `Symbol(id): `, `7 => `, or `=> ` after a Map's key that is an object
const KEY =
  /(?:(?:"(?:[^"\\\n]|\\.)*"|"[^\n]*?"|[\w$.+@/-]+|\[?Symbol\([^\n]*?\)\]?)(?:: | => )|=> )/y;
const ERROR_START = /\[([\w$]+): /y;
const NEXT_LINE = /(,?)\n( *)(\S)/y;

const hasLoneQuote = (line: string): boolean =>
  (line.match(/\\.|"/g) ?? []).filter((found) => found === '"').length % 2 === 1;

export class EntryScanner {
  /** The closing marks that were sought to the end in vain, which isn't done twice. */
  private readonly missing = new Set<string>();

  constructor(
    private readonly text: string,
    private readonly end: number,
    private readonly hints: Hints,
  ) {}

  /** Where the value starts, in an entry that starts here. */
  valueStart(start: number): number {
    const { text } = this;
    for (const key of this.hints.keys ?? []) {
      const found = [`"${key}": `, `"${key}" => `].find((one) => text.startsWith(one, start));
      if (found) return start + found.length;
    }
    KEY.lastIndex = start;
    return KEY.test(text) && KEY.lastIndex <= this.end ? KEY.lastIndex : start;
  }

  /** The content of the string, or the message of the error, that starts at `value`. */
  stringAt(value: number, lineEnd: number, indent: number): Range | undefined {
    const { text } = this;
    ERROR_START.lastIndex = value;
    const errorName = text[value] === '[' ? ERROR_START.exec(text)?.[1] : undefined;
    if (text[value] !== '"' && !errorName) return undefined;
    const [closer, start] = errorName ? [']', ERROR_START.lastIndex] : ['"', value + 1];
    const found = (end: number): Range | undefined =>
      end >= start && end < this.end ? { start, end } : undefined;

    const known = this.endBySkeleton(start, closer, indent);
    if (known >= 0) return found(known);
    const last = lineEnd - (text[lineEnd - 1] === ',' ? 2 : 1);
    const isOneLine = last >= start && text[last] === closer && this.endsEntry(last + 1, indent);
    if (isOneLine) return found(last);
    // In source code, `"use strict";` and `[key: string]: any;` start no string of several lines.
    const goesOn = errorName ? /^[A-Z]/.test(errorName) : hasLoneQuote(text.slice(value, lineEnd));
    return goesOn ? found(this.endOfLines(lineEnd, closer, indent)) : undefined;
  }

  /** The string's lines aren't indented with the rest, and its last has a quote too many. */
  private endOfLines(from: number, closer: string, indent: number): number {
    const { text } = this;
    if (this.missing.has(closer)) return -1;
    for (let at = from; (at = text.indexOf(`${closer},\n`, at + 1)) >= 0 && at < this.end;) {
      const isLast = closer === ']' || hasLoneQuote(text.slice(text.lastIndexOf('\n', at), at + 1));
      if (isLast && this.endsEntry(at + 1, indent)) return at;
    }
    this.missing.add(closer);
    return -1;
  }

  /** Whether the next entry or the closing bracket follows. In JSON, the last entry has no comma. */
  private endsEntry(at: number, indent: number): boolean {
    NEXT_LINE.lastIndex = at;
    const [, comma, spaces, first] = NEXT_LINE.exec(this.text) ?? [];
    if (spaces === undefined) return false;
    return spaces.length < indent
      ? '}]'.includes(first!)
      : spaces.length === indent && comma !== '';
  }

  /** The end of the longest string of the received value whose marks stand here, or -1. */
  private endBySkeleton(start: number, closer: string, indent: number): number {
    const marks = closer === '"' ? STRING_MARKS : ERROR_MARKS;
    let longest = -1;
    for (const skeleton of this.hints.skeletons ?? []) {
      marks.lastIndex = start;
      let [mark, read] = [marks.exec(this.text), 0];
      for (; mark && read < skeleton.length; mark = marks.exec(this.text)) {
        if (!skeleton.startsWith(mark[0], read)) break;
        read += mark[0].length;
      }
      const isEnd = read === skeleton.length && mark?.[0] === `${closer},`;
      if (isEnd && this.endsEntry(mark!.index + 1, indent))
        longest = Math.max(longest, mark!.index);
    }
    return longest;
  }
}
