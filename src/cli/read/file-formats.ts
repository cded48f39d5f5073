// Reads our JSON, YAML and Markdown files back into the values that their masks would be given.
import { isObject } from '../../core/inspect/kinds';
import { isTag, type Fields } from '../../formats/tags';
import { errorOf, named, opaque, Unreadable } from './stand-ins';

export function readJson(text: string): unknown {
  return revive(parsed(() => JSON.parse(text)));
}

export function readYaml(text: string): unknown {
  const { parse } = require('yaml') as typeof import('yaml');
  return revive(parsed(() => parse(text, { logLevel: 'error', maxAliasCount: 0 })));
}

function parsed(parse: () => unknown): unknown {
  try {
    return parse();
  } catch {
    throw new Unreadable();
  }
}

function reviveFields(fields: object): [string, unknown][] {
  return Object.entries(fields).map(([key, value]) => [key, revive(value)]);
}

function revive(plain: unknown): unknown {
  if (Array.isArray(plain)) return plain.map(revive);
  if (!isObject(plain)) return plain;
  if (!isTag(plain)) return Object.fromEntries(reviveFields(plain));
  return untag(plain) ?? opaque(JSON.stringify(plain));
}

function untag({ $type, ...fields }: Fields): unknown {
  const { value, values, name, message } = fields;
  const size = Object.keys(fields).length;
  if ($type === 'Error' && typeof message === 'string') {
    return size === 2
      ? errorOf(String(name), message)
      : named(Object.fromEntries(reviveFields(fields)), '[Error]');
  }
  if (size !== 1) return undefined;
  const date = new Date(String(value));
  if ($type === 'Date' && date.toJSON() === value) return date;
  if (!isObject(values)) return undefined;
  if ($type === 'Set' && Array.isArray(values)) return named(values.map(revive), 'Set');
  if ($type === 'Map') return named(new Map(reviveFields(values)), 'Map');
  return $type === 'Object' ? Object.fromEntries(reviveFields(values)) : undefined;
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
