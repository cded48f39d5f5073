import { isObject } from '../core/inspect/kinds';
import { ruledText, unfoldInstance } from './instance';
import {
  errorTag,
  isAnyError,
  isBoxed,
  isPlainObject,
  isTag,
  typeNameOf,
  type Fields,
  numberTag,
  primitiveTag,
  ruleTag,
  setField,
} from './tags';
import { Trail } from './trail';

export interface Walk {
  /** Write what `@cronn/vitest-file-snapshots` writes, for each value that it can store. */
  validation: boolean;
  omitUndefined: boolean;
  trail: Trail;
}

/** A copy of `value` made only of what JSON can hold. The rest is tagged, so nothing vanishes. */
export function toPlain(value: unknown): unknown {
  return convert(value, { validation: false, omitUndefined: false, trail: new Trail() });
}

export function convert(value: unknown, walk: Walk): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
  if (typeof value === 'number') {
    const fits = Number.isFinite(value) && (walk.validation || !Object.is(value, -0));
    return fits ? value : numberTag(value);
  }
  if (typeof value !== 'object') return primitiveTag(value);
  const tag = ruleTag(value);
  if (tag) return convertFields(tag, walk);
  const cycle = walk.trail.enter(value);
  if (cycle) return cycle;
  const plain = Array.isArray(value)
    ? convertItems(value, walk)
    : isPlainObject(value)
      ? convertRecord(value as Fields, walk)
      : convertInstance(value, walk);
  walk.trail.leave();
  return plain;
}

function convertItems(items: ArrayLike<unknown>, walk: Walk): unknown[] {
  const plain: unknown[] = [];
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const isHole = item === undefined && !(index in items);
    plain.push(isHole && walk.validation ? null : convert(item, walk));
  }
  return plain;
}

function convertFields(fields: Fields, walk: Walk): Fields {
  const plain: Fields = {};
  for (const key of Object.keys(fields)) {
    const field = fields[key];
    if (field !== undefined || !walk.omitUndefined) setField(plain, key, convert(field, walk));
  }
  return plain;
}

function convertRecord(record: Fields, walk: Walk): unknown {
  if (walk.validation) return convertFields(record, walk);
  const json = ownJson(record);
  if (json !== record) return convert(json, walk);
  const plain = convertFields(record, walk);
  for (const symbol of Object.getOwnPropertySymbols(record)) {
    if (!Object.prototype.propertyIsEnumerable.call(record, symbol)) continue;
    let key = `[${String(symbol)}]`;
    while (key in plain) key += "'";
    plain[key] = convert(Reflect.get(record, symbol), walk);
  }
  return unlikeTag(plain);
}

/** Wraps data that would otherwise be stored exactly like a Set, say. */
function unlikeTag(plain: Fields): Fields {
  return isTag(plain) ? { $type: 'Object', values: plain } : plain;
}

/** What the object's `toJSON` returns, or else the object. */
export function ownJson(value: object): unknown {
  const { toJSON } = value as Fields;
  if (typeof toJSON !== 'function') return value;
  const json: unknown = toJSON.call(value);
  if (json === value || !isObject(json) || !isPlainObject(json) || json.toJSON !== toJSON)
    return json;
  // A copy made with `{ ...this }` brings the method along, which would be called without end.
  return Object.fromEntries(Object.entries(json).filter(([key]) => key !== 'toJSON'));
}

function convertInstance(value: object, walk: Walk): unknown {
  const kind = typeNameOf(value);
  switch (kind) {
    case 'Date':
      return convertDate(value as Date, walk);
    case 'Map':
      return convertMap(value as Map<unknown, unknown>, walk);
    case 'Set':
      return { $type: kind, values: convertItems([...(value as Set<unknown>)], walk) };
    case 'RegExp':
      return { $type: kind, value: ruledText(value) ?? String(value) };
    case 'ArrayBuffer':
    case 'SharedArrayBuffer':
      return { $type: kind, values: [...new Uint8Array(value as ArrayBuffer)] };
    case 'Promise':
    case 'WeakMap':
    case 'WeakSet':
    case 'WeakRef':
      return { $type: kind };
  }
  if (isBoxed(kind))
    return {
      $type: 'instance',
      class: kind,
      value: convert(ruledText(value) ?? value.valueOf(), walk),
    };
  if (ArrayBuffer.isView(value)) return convertView(value, kind, walk);
  if (isAnyError(value)) return convertFields(errorTag(value), walk);
  const json = ownJson(value);
  return json === value ? convertOther(value, walk) : convert(json, walk);
}

function convertDate(date: Date, walk: Walk): unknown {
  if (Number.isNaN(date.getTime())) return { $type: 'Date', value: 'Invalid date' };
  return walk.validation ? { $type: 'Date', value: date.toISOString() } : date.toISOString();
}

function convertMap(map: Map<unknown, unknown>, walk: Walk): Fields {
  const entries = [...map];
  if (entries.every(([key]) => typeof key === 'string')) {
    return { $type: 'Map', values: convertFields(Object.fromEntries(entries), walk) };
  }
  return { $type: 'Map', entries: entries.map((entry) => convertItems(entry, walk)) };
}

function convertView(view: ArrayBufferView, kind: string, walk: Walk): Fields {
  const items =
    kind === 'DataView'
      ? new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
      : (view as Uint8Array);
  return { $type: Buffer.isBuffer(view) ? 'Buffer' : kind, values: convertItems(items, walk) };
}

function convertOther(value: object, walk: Walk): Fields {
  return unfoldInstance(value, {
    fields: (fields) =>
      walk.validation ? convertFields(fields, walk) : unlikeTag(convertFields(fields, walk)),
    items: (items) => convertItems(items, walk),
  });
}
