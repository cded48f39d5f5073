import { unframe } from '../../../core/print/framing';
import { lineAt, UnreadableFile } from './unreadable-file';

export interface SnapEntry {
  key: string;
  /** With the line breaks that frame it. */
  text: string;
  start: number;
  /** After its semicolon, if it has one. */
  end: number;
  /** The value with its quotes. */
  literal: [start: number, end: number];
}

const BLANK = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const ESCAPE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|([^]))/gi;
const ESCAPED: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  b: '\b',
  f: '\f',
  v: '\v',
  0: '\0',
  '\n': '',
};

/** A file of any name is known by this first line: `// Jest Snapshot v1`. */
export function hasSnapHeader(text: string): boolean {
  return /^\ufeff?\/\/ \w+ Snapshot v\d/.test(text);
}

/** Other tools use the ending `.snap` too, and a merge may leave a marker above the header. */
export function isRunnersFormat(text: string): boolean {
  return hasSnapHeader(text) || /^exports\[/m.test(text);
}

/** The snapshots of a `.snap` file with LF line ends, by their keys. Nothing in it is executed. */
export function readSnapFile(text: string): Map<string, string> {
  return new Map(readSnapEntries(text).map((entry) => [entry.key, unframe(entry.text)]));
}

/** Reads statements such as ``exports[`a 1`] = `text`;``, and refuses anything else. */
export function readSnapEntries(text: string): SnapEntry[] {
  let at = 0;
  let literalStart = 0;
  const refuse = (problem = 'holds something other than a snapshot'): never => {
    throw new UnreadableFile(`line ${lineAt(text, at)} ${problem}`);
  };
  /** Moves past white space and comments, and then past `sign` if it stands there. */
  function skip(sign: string): boolean {
    for (BLANK.lastIndex = at; BLANK.test(text);) at = BLANK.lastIndex;
    if (!text.startsWith(sign, at)) return false;
    at += sign.length;
    return true;
  }
  function stringAfter(...signs: string[]): string {
    if (!signs.every(skip)) refuse();
    const quote = ['`', '"', "'"].find(skip) ?? refuse();
    const stop = /\\[^]|\$\{|[`"']/g;
    stop.lastIndex = at;
    literalStart = at - 1;
    for (let found; (found = stop.exec(text)?.[0]) !== quote;) {
      if (found === undefined) refuse('starts a text that never ends');
      if (found === '${' && quote === '`') refuse('starts a text with code in it');
    }
    const raw = text.slice(at, stop.lastIndex - 1);
    at = stop.lastIndex;
    return raw.replace(ESCAPE, (_, long?: string, unit?: string, byte?: string, sign?: string) => {
      if (sign !== undefined) return ESCAPED[sign] ?? sign;
      const code = parseInt((long ?? unit ?? byte)!, 16);
      return code > 0x10ffff ? refuse('ends a text with a bad escape') : String.fromCodePoint(code);
    });
  }

  const entries: SnapEntry[] = [];
  while (skip('') && at < text.length) {
    const start = at;
    const [key, value] = [stringAfter('exports', '['), stringAfter(']', '=')];
    const literal: SnapEntry['literal'] = [literalStart, at];
    entries.push({ key, text: value, start, literal, end: skip(';') ? at : literal[1] });
  }
  return entries;
}
