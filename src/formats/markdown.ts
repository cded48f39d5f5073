import { displayWidth, padToWidth } from '../core/print/width';
import { toPlain } from './plain';
import { type Fields, isTag } from './tags';

const MIN_WIDTH = 3;

export function formatMarkdown(value: unknown): string {
  const plain = toPlain(value);
  const rows = (Array.isArray(plain) ? plain : [plain]).map(toRow);
  const keys = [...new Set(rows.flatMap(Object.keys))];
  if (keys.length === 0) keys.push('value');
  const columns = keys.map((key) => {
    const cells = [key, ...rows.map((row) => (Object.hasOwn(row, key) ? cellText(row[key]) : ''))];
    return pad(cells.map(escapeCell));
  });
  return Array.from(
    { length: rows.length + 2 },
    (_, line) => `| ${columns.map((column) => column[line]).join(' | ')} |\n`,
  ).join('');
}

function toRow(item: unknown): Fields {
  if (typeof item !== 'object' || item === null || Array.isArray(item)) return { value: item };
  if (!isTag(item)) return Object.keys(item).length > 0 ? (item as Fields) : { value: item };
  const { $type, values } = item as Fields;
  return $type === 'Object' ? (values as Fields) : { value: item };
}

function cellText(cell: unknown): string {
  if (typeof cell === 'string') return cell;
  return cell === null || (cell as Fields).$type === 'undefined' ? '' : JSON.stringify(cell);
}

/** The header, its rule and the cells, all as wide as the widest. */
function pad(cells: string[]): string[] {
  const width = cells.reduce((widest, cell) => Math.max(widest, displayWidth(cell)), MIN_WIDTH);
  const padded = cells.map((cell) => padToWidth(cell, width));
  padded.splice(1, 0, '-'.repeat(width));
  return padded;
}

// An underscore inside a word, as in `[Date_1]`, and brackets without a link target are only text.
const MARKUP = /[\\|*`~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=\])\(/gu;
// A renderer trims the spaces at a cell's edges, and the padding would hide them from the diff.
const NEEDS_ENTITY = /[<>\p{Cc}\p{Cs}\u2028\u2029]|&(?=#?\w+;)|^\s|\s$/gu;
const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '\n': '<br>' };

function escapeCell(text: string): string {
  return text
    .replace(MARKUP, '\\$&')
    .replace(NEEDS_ENTITY, (character) => ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
}
