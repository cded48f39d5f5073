import type { DomainMatchResult } from '../core/serializer/domain-adapter';
import { isDate, shownKeysOf, tagOf } from '../core/inspect/kinds';
import { describe, usageError } from '../core/options/errors';

/** Each key with its value as text. */
export type Pairs = Map<string, string>;

/** Each key with the line that a person may have edited, and the value that it asks for. */
export type Template = Map<string, { line: string; wanted: string | RegExp }>;

const PATTERN = /^\/(.+)\/([dgimsuvy]*)$/s;
const LINE = /^("(?:[^"\\]|\\.)*"\s*|[^"=][^=]*)=\s*(.*)$/s;
// Vitest can't find the end of an inline snapshot whose last character is a backslash.
const NEEDS_QUOTES = /^["\s]|[\s\\]$|[\p{Cc}\p{Cs}\u2028\u2029]/u;

function quote(text: string): string {
  return JSON.stringify(text).replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');
}

function renderLine(key: string, value: string): string {
  const quoteKey = key === '' || key.includes('=') || NEEDS_QUOTES.test(key);
  const quoteValue = PATTERN.test(value) || NEEDS_QUOTES.test(value);
  return `${quoteKey ? quote(key) : key}=${quoteValue ? quote(value) : value}`;
}

function valueText(key: string, value: unknown): string {
  if (Object(value) !== value) return Object.is(value, -0) ? '-0' : String(value);
  if (isDate(value)) return value.toJSON() ?? 'Invalid Date';
  throw usageError(
    `a key-value snapshot holds primitives and dates, but ${describe(key)} is ${describe(value)}. Turn it into text, or use toMatchSnapshot().`,
  );
}

export function capture(received: unknown): Pairs {
  const tag = tagOf(received);
  if (tag !== '[object Object]' && tag !== '[object Map]') {
    throw usageError(
      `a key-value snapshot needs an object or a Map, but got ${describe(received)}.`,
    );
  }
  const entries =
    tag === '[object Map]'
      ? (received as Pairs)
      : shownKeysOf(received as object).map((key) => [key, Reflect.get(received as object, key)]);
  const pairs: Pairs = new Map();
  for (const [key, value] of entries) {
    if (typeof key !== 'string') {
      throw usageError(`a key-value snapshot needs strings as keys, but got ${describe(key)}.`);
    }
    pairs.set(key, valueText(key, value));
  }
  return pairs;
}

export function render(pairs: Pairs): string {
  return Array.from(pairs, ([key, value]) => renderLine(key, value)).join('\n');
}

function parseLine(line: string): [key: string, wanted: string | RegExp] {
  const [, key, value] = LINE.exec(line) ?? [];
  if (key === undefined || value === undefined) throw new Error('Write it as key=value');
  const pattern = PATTERN.exec(value);
  return [unquote(key.trimEnd()), pattern ? new RegExp(pattern[1]!, pattern[2]) : unquote(value)];
}

function unquote(text: string): string {
  if (!text.startsWith('"')) return text;
  try {
    return JSON.parse(text) as string;
  } catch {
    throw new Error('Text that starts with a quote must be one JSON string');
  }
}

export function parseExpected(text: string): Template {
  const template: Template = new Map();
  for (const [index, raw] of text.split(/\r\n?|\n/).entries()) {
    const line = raw.trim();
    if (line === '') continue;
    try {
      const [key, wanted] = parseLine(line);
      if (template.has(key)) throw new Error(`The key ${describe(key)} is there already`);
      template.set(key, { line, wanted });
    } catch (error) {
      throw usageError(
        `can't read line ${index + 1} of the key-value snapshot, ${describe(line)}. ${(error as Error).message}.`,
      );
    }
  }
  return template;
}

/** The received keys in the stored order, each new one after the key that it follows. */
function inStoredOrder(pairs: Pairs, template: Template): string[] {
  const leading: string[] = [];
  const runs = new Map<string, string[]>();
  let run = leading;
  for (const key of pairs.keys()) {
    if (template.has(key)) runs.set(key, (run = []));
    run.push(key);
  }
  return leading.concat([...template.keys()].flatMap((key) => runs.get(key) ?? []));
}

export function match(pairs: Pairs, template: Template): DomainMatchResult {
  let pass = pairs.size === template.size;
  const lines = inStoredOrder(pairs, template).map((key) => {
    const value = pairs.get(key)!;
    const stored = template.get(key);
    if (stored && holds(stored.wanted, value)) return stored.line;
    pass = false;
    return renderLine(key, value);
  });
  const expected = Array.from(template.values(), ({ line }) => line).join('\n');
  return { pass, resolved: lines.join('\n'), expected };
}

function holds(wanted: string | RegExp, value: string): boolean {
  return typeof wanted === 'string' ? wanted === value : value.search(wanted) !== -1;
}
