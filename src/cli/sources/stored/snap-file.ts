import { unframe } from '../../../core/print/framing';
import { lineAt, UnreadableFile } from './unreadable-file';

export interface SnapEntry {
  key: string;
  /** With the line breaks that frame it. */
  text: string;
  start: number;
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

/** Other tools use the ending `.snap` too. */
export function isRunnersFormat(text: string): boolean {
  return /^(\/\/ \w+ Snapshot v\d|exports\[)/m.test(text);
}

/** The snapshots of a `.snap` file with LF line ends, by their keys. Nothing in it is executed. */
export function readSnapFile(text: string): Map<string, string> {
  return new Map(readSnapEntries(text).map((entry) => [entry.key, unframe(entry.text)]));
}

export function readSnapEntries(text: string): SnapEntry[] {
  let at = 0;
  let literalStart = 0;
  const refuse = (problem = 'holds something other than a snapshot'): never => {
    throw new UnreadableFile(`line ${lineAt(text, at)} ${problem}`);
  };
  function skip(sign: string): boolean {
    for (BLANK.lastIndex = at; BLANK.test(text);) at = BLANK.lastIndex;
    if (!text.startsWith(sign, at)) return false;
    at += sign.length;
    return true;
  }
  function after(...signs: string[]): string {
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
    const [key, value] = [after('exports', '['), after(']', '=')];
    entries.push({ key, text: value, start, literal: [literalStart, at] });
    skip(';');
  }
  return entries;
}
