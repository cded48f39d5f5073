import { hasToJson, isObject, isPropertyMatcher, kindOf, shownKeysOf } from '../core/inspect/kinds';
import { flavourOf } from '../core/inspect/markup-tree';
import { aFunction, aListOf, aString, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { displayWidth, padToWidth } from '../core/print/width';
import { inlineText } from './inline-text';
import { view, type PrintPart } from './view';

type Row = Record<PropertyKey, unknown>;

export interface AsciiTableOptions extends EditionOption {
  /** Which arrays of records to draw. By default, all whose items are plain objects. */
  // `any`, so that `(rows) => 'sku' in rows[0]` needs no annotation.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  test?: (rows: any) => boolean;
  /** The keys to show, in order. By default, every key of every row. */
  columns?: readonly string[];
}

const isRow = (value: unknown): value is Row =>
  isObject(value) && kindOf(value) === 'record' && !flavourOf(value) && !isPropertyMatcher(value);

const isPlain = (row: Row): boolean =>
  (row.constructor?.name ?? 'Object') === 'Object' && !hasToJson(row);

// A string goes bare unless it could be taken for another value or would break its cell.
const NEEDS_QUOTES =
  /^$|^[\s"{<]|\s$|[|\p{Cc}\u2028\u2029]|^(?:true|false|null|undefined|NaN|-?\d+n|[\d-]{10}T[\d:.]{12}Z|\[\]|\[[\d"].*)$/u;

function cellOf(value: unknown, ancestors: unknown[], printPart?: PrintPart): string {
  const isBare =
    typeof value === 'string' && !NEEDS_QUOTES.test(value) && Number.isNaN(Number(value));
  return isBare
    ? value
    : inlineText(value, ancestors, printPart).replaceAll('\n', '\\n').replaceAll('\r', '\\r');
}

/**
 * Draws an array of records as a table.
 *
 * ```ts
 * asciiTable();
 * // [{ id: 1, name: 'Ada' }] prints | id | name |
 * //                                 | -- | ---- |
 * //                                 | 1  | Ada  |
 * ```
 */
export function asciiTable(options: AsciiTableOptions = {}): Serializer {
  checkOptions('asciiTable', options, {
    test: aFunction,
    columns: aListOf(aString),
    edition: anEdition,
  });
  const { test = (rows: Row[]) => rows.every(isPlain), columns } = options;
  const columnsOf = (rows: Row[]): readonly (string | symbol)[] =>
    columns ?? [...new Set(rows.flatMap(shownKeysOf))];

  // A table with nothing in it would hide all that the rows hold.
  const isTable = (value: unknown): boolean =>
    Array.isArray(value) &&
    value.length > 0 &&
    value.findIndex((row) => !isRow(row)) === -1 &&
    test(value) &&
    columnsOf(value).some((key) => value.some((row) => hasColumn(row, key)));

  const render = (rows: Row[], printPart: PrintPart): string[] => {
    const keys = columnsOf(rows);
    const heading = keys.map((key) => cellOf(String(key), []));
    const body = rows.map((row) =>
      keys.map((key) => (hasColumn(row, key) ? cellOf(row[key], [rows, row], printPart) : '')),
    );
    const widths = heading.map((title, column) =>
      body.reduce(
        (most, cells) => Math.max(most, displayWidth(cells[column]!)),
        displayWidth(title),
      ),
    );
    return [heading, widths.map((width) => '-'.repeat(width)), ...body].map(
      (cells) =>
        `| ${cells.map((cell, column) => padToWidth(cell, widths[column]!)).join(' | ')} |`,
    );
  };
  return view('asciiTable', isTable, render, options.edition);
}

/** A class's getter counts; what every object inherits, such as `constructor`, doesn't. */
function hasColumn(row: Row, key: PropertyKey): boolean {
  return Object.hasOwn(row, key) || (key in row && !(key in Object.prototype));
}
