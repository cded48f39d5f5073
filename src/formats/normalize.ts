import { insideWrapper, scopeOf } from '../core/rules/scope';
import { hasNamedItems, refolded, unfoldInstance } from './instance';
import { ownJson } from './plain';
import {
  errorTag,
  hasOwnTag,
  isAnyError,
  isPlainObject,
  typeNameOf,
  type Fields,
  primitiveTag,
  ruleTag,
  setField,
} from './tags';
import { Trail } from './trail';

export interface NormalizerContext {
  /** The name of the property or Map entry that holds the value. */
  key?: string;
  /** Its position in an array or Set. */
  index?: number;
}

export type NodeNormalizer = (value: unknown, context: NormalizerContext) => unknown;

interface Walk {
  normalizers: readonly NodeNormalizer[];
  omitUndefined: boolean;
  /** The objects as they were before the normalizers ran: one that copies must not unroll a cycle. */
  trail: Trail;
}

/** A copy of `value` in which each node, parent first, has been through all the normalizers. */
export function normalize(
  value: unknown,
  normalizers: readonly NodeNormalizer[],
  omitUndefined: boolean,
): unknown {
  return visit(value, {}, { normalizers, omitUndefined, trail: new Trail() });
}

function visit(original: unknown, context: NormalizerContext, walk: Walk): unknown {
  if (scopeOf(original)) return insideWrapper(original, (inner) => visit(inner, context, walk));
  let value = original;
  for (const normalizer of walk.normalizers) value = normalizer(value, context);
  // Tagged now, or it would be left out like a property that never had a value.
  if (value === undefined && original !== undefined) return primitiveTag(value);
  if (typeof value !== 'object' || value === null) return value;
  const identity = typeof original === 'object' && original !== null ? original : value;
  const cycle = walk.trail.enter(identity, value);
  if (cycle) return cycle;
  const result = visitChildren(value, walk);
  walk.trail.leave();
  return result;
}

function visitChildren(value: object, walk: Walk): unknown {
  const visitItem = (item: unknown, index: number): unknown => visit(item, { index }, walk);
  const tag = ruleTag(value);
  if (tag) return { ...tag, value: visitChildren(tag.value as object, walk) };
  if (Array.isArray(value)) return value.map(visitItem);
  if (isPlainObject(value)) return visitFields(value as Fields, walk);
  const kind = typeNameOf(value);
  // Not a Set again: members that were normalized to the same value would become one.
  if (kind === 'Set') return { $type: kind, values: [...(value as Set<unknown>)].map(visitItem) };
  if (kind === 'Map') return visitEntries(value as Map<unknown, unknown>, walk);
  if (isAnyError(value)) return visitFields(errorTag(value), walk);
  if (hasOwnTag(value)) return value;
  const json = ownJson(value);
  if (json !== value) {
    return typeof json === 'object' && json !== null ? visitChildren(json, walk) : json;
  }
  const unfolded = unfoldInstance(value, {
    fields: (fields) => visitFields(fields, walk),
    items: (items) => items.map(visitItem),
  });
  return hasNamedItems(value) ? refolded(value, unfolded) : unfolded;
}

function visitFields(fields: Fields, walk: Walk): Fields {
  const result: Fields = {};
  for (const key of Object.keys(fields)) {
    const field = fields[key];
    if (field === undefined && walk.omitUndefined) continue;
    setField(result, key, visit(field, { key }, walk));
  }
  return result;
}

function visitEntries(map: Map<unknown, unknown>, walk: Walk): Map<unknown, unknown> {
  const result = new Map<unknown, unknown>();
  for (const [key, entry] of map) {
    const isNamed = typeof key === 'string';
    if (isNamed && entry === undefined && walk.omitUndefined) result.set(key, entry);
    else result.set(key, visit(entry, isNamed ? { key } : {}, walk));
  }
  return result;
}
