// Our JSON, YAML and Markdown files hold plain data, with `$type` tags for what JSON has no word for.
import { isObject } from '../../../core/inspect/kinds';
import type { TextFormat } from '../../../files/formats';
import { isTag, type Fields } from '../../../formats/tags';
import { errorOf, opaque, printedOf, Unreadable, withPrinted } from './stand-ins';

/** For each format, what gives a file's data. A format without a reader is one text. */
export const DATA_READERS: Record<TextFormat, ((text: string) => unknown) | undefined> = {
  json: JSON.parse,
  yaml: (text) =>
    (require('yaml') as typeof import('yaml')).parse(text, { logLevel: 'error', maxAliasCount: 0 }),
  markdown: readMarkdown,
  text: undefined,
};

/** The value that the file's masks would be given: `{ "$type": "Date", "value": … }` is a Date. */
export function withoutTags(data: unknown): unknown {
  if (!isObject(data)) return data;
  if (isTag(data)) return untagged(data) ?? opaque(JSON.stringify(data));
  return copyOf(data, '', Array.isArray(data) ? listOf : Object.fromEntries);
}

type Entries = [string, unknown][];

const listOf = (entries: Entries): unknown[] => entries.map(([, value]) => value);

function copyOf(container: object, name: string, create: (entries: Entries) => object): object {
  const entries: Entries = Object.entries(container).map(([key, one]) => [key, withoutTags(one)]);
  return withPrinted(create(entries), { name, parts: printedOf(container).parts });
}

function untagged(tag: Fields): unknown {
  const { $type, value, values, name, message } = tag;
  const fields = Object.keys(tag).length - 1;
  if ($type === 'Error' && typeof message === 'string') {
    if (fields === 2) return errorOf(String(name), message);
    return copyOf(tag, '[Error]', (all) =>
      Object.fromEntries(all.filter(([key]) => key !== '$type')),
    );
  }
  if (fields !== 1) return undefined;
  const date = new Date(String(value));
  if ($type === 'Date' && date.toJSON() === value) return date;
  if (!isObject(values)) return undefined;
  if ($type === 'Set' && Array.isArray(values)) return copyOf(values, 'Set', listOf);
  if ($type === 'Map') return copyOf(values, 'Map', (entries) => new Map(entries));
  return $type === 'Object' ? copyOf(values, '', Object.fromEntries) : undefined;
}

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&', '<br>': '\n' };

function cellsOf(line: string): string[] {
  if (!/^\| .* \|$/s.test(line)) throw new Unreadable();
  // A pipe in a cell has a backslash before it, never a space.
  return line
    .slice(2, -2)
    .split(' | ')
    .map((cell) =>
      cell
        .trim()
        .replace(/\\(.)|&#(\d+);|&(?:lt|gt|amp);|<br>/g, (all, escaped?: string, code?: string) =>
          code ? String.fromCharCode(Number(code)) : (escaped ?? ENTITIES[all]!),
        ),
    );
}

const isNumber = (cell: string): boolean =>
  Number.isFinite(Number(cell)) && String(Number(cell)) === cell;

/**
 * A table doesn't show the types of its cells. A column of numbers is read as such, since no
 * pattern would match a number, and the rest as text.
 */
export function readMarkdown(text: string): unknown {
  const [keys = [], rule, ...rows] = text.trimEnd().split('\n').map(cellsOf);
  const isTable =
    rule?.every((cell) => /^-+$/.test(cell)) && rows.every((row) => row.length === keys.length);
  if (!isTable || new Set(keys).size < keys.length) throw new Unreadable();
  const areNumbers = keys.map((_, at) => rows.every((row) => row[at] === '' || isNumber(row[at]!)));
  const typed = rows.map((row) =>
    row.map((cell, at) => (areNumbers[at] && cell !== '' ? Number(cell) : cell)),
  );
  // The header `value` may be ours, and then no property has that name.
  if (keys.join() === 'value') return typed.flat();
  return typed.map((row) => Object.fromEntries(keys.map((key, index) => [key, row[index]])));
}
