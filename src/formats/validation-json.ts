import { JsonBuffer } from './json-buffer';
import { convert, type Walk } from './plain';
import { type Fields, isPlainObject, ruleTag } from './tags';
import { Trail } from './trail';

interface Writing extends Walk {
  json: JsonBuffer;
  indent: number;
}

/**
 * JSON as `@cronn/vitest-file-snapshots` stores it, which wraps a lone string, boolean or null.
 * `indent` is 1 or more.
 */
export function formatValidationJson(
  value: unknown,
  indent: number,
  omitUndefined: boolean,
): Buffer {
  const json = new JsonBuffer();
  const writing: Writing = { validation: true, omitUndefined, trail: new Trail(), json, indent };
  const root = isContainer(value) ? value : convert(value, writing);
  const isBare = root === null || typeof root === 'string' || typeof root === 'boolean';
  write(isBare ? { $type: typeof root, value: root } : root, 0, writing);
  json.addLine('', 0);
  return json.toBytes();
}

function isContainer(value: unknown): value is Fields | unknown[] {
  if (typeof value !== 'object' || value === null) return false;
  return (Array.isArray(value) || isPlainObject(value)) && !ruleTag(value);
}

/** Arrays and plain objects, the bulk of most values, are written without being copied first. */
function write(value: unknown, spaces: number, writing: Writing): void {
  const { json, trail } = writing;
  if (typeof value === 'string') return json.addString(value);
  if (typeof value === 'boolean' || value === null || Number.isFinite(value)) {
    return json.addLiteral(`${value}`);
  }
  if (!isContainer(value)) return write(convert(value, writing), spaces, writing);
  const cycle = trail.enter(value);
  if (cycle) return writeFields(cycle, spaces, writing);
  if (Array.isArray(value)) writeItems(value, spaces, writing);
  else writeFields(value, spaces, writing);
  trail.leave();
}

function writeItems(items: unknown[], spaces: number, writing: Writing): void {
  const { json, indent } = writing;
  if (items.length === 0) return json.addLiteral('[]');
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    json.addLine(index === 0 ? '[' : ',', spaces + indent);
    write(item === undefined && !(index in items) ? null : item, spaces + indent, writing);
  }
  json.addLine('', spaces);
  json.addLiteral(']');
}

function writeFields(fields: Fields, spaces: number, writing: Writing): void {
  const { json, indent } = writing;
  const names = Object.keys(fields);
  let mark = '{';
  for (let index = 0; index < names.length; index++) {
    const name = names[index]!;
    const field = fields[name];
    if (field === undefined && writing.omitUndefined) continue;
    json.addLine(mark, spaces + indent);
    json.addKey(name);
    write(field, spaces + indent, writing);
    mark = ',';
  }
  if (mark === '{') return json.addLiteral('{}');
  json.addLine('', spaces);
  json.addLiteral('}');
}
