// MongoDB stores a UUID as 16 bytes of the binary subtype 4.
import { isObject, ownValue } from '../core/inspect/kinds';
import type { Notes } from '../core/rules/rule';

const SUBTYPE = 4;
const BYTES = 16;

type Fields = Record<PropertyKey, unknown>;

function uuidFromBytes(bytes: unknown): string | undefined {
  if (!isObject(bytes) || bytes.length !== BYTES) return undefined;
  const digits = Array.from(bytes as object as ArrayLike<number>, (byte) => byte.toString(16));
  const hex = digits.map((pair) => pair.padStart(2, '0')).join('');
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** The driver's `Binary`, or mongoose's Buffer. */
function markedUuid(value: Fields): string | undefined {
  if ('sub_type' in value && ownValue(value, 'sub_type') === SUBTYPE && '_bsontype' in value) {
    return uuidFromBytes(ownValue(value, 'buffer'));
  }
  const isMarked = '_subtype' in value && ArrayBuffer.isView(value) && value._subtype === SUBTYPE;
  return isMarked ? uuidFromBytes(value) : undefined;
}

function noteUuidsIn(document: object, known: Set<string>): void {
  const values = new Set<unknown>([document]);
  for (const value of values) {
    if (!isObject(value)) continue;
    const uuid = markedUuid(value);
    if (uuid) known.add(uuid);
    if (uuid || ArrayBuffer.isView(value)) continue;
    // The other properties of mongoose's documents and arrays lead to their parents and schemas.
    const parts =
      Symbol.iterator in value
        ? (value as object as Iterable<unknown>)
        : Object.values(ownValue(value, '_doc') ?? value);
    for (const part of parts) values.add(part);
  }
}

/**
 * The UUID that a value holds as bytes. A mongoose document's `toJSON` leaves nothing to tell them
 * from other bytes, so its UUIDs are noted when the document comes by.
 */
export function binaryUuidOf(value: unknown, notes: Notes): string | undefined {
  if (!isObject(value)) return undefined;
  const known = (): Set<string> => notes.memo(binaryUuidOf, () => new Set<string>());
  try {
    if ('$__' in value && isObject(ownValue(value, '_doc'))) noteUuidsIn(value, known());
    if (!('data' in value) || ownValue(value, 'type') !== 'Buffer') return markedUuid(value);
    const uuid = uuidFromBytes(ownValue(value, 'data'));
    return uuid && known().has(uuid) ? uuid : undefined;
  } catch {
    // A Proxy that refuses questions.
    return undefined;
  }
}
