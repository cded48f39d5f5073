import { hasToJson, isDate, isObject, isRegExp, kindOf, shownKeysOf } from '../inspect/kinds';
import { attributesOf, childrenOf, flavourOf, isElement, nameOf } from '../inspect/markup-tree';
import { MAX_DEPTH, tooDeep } from './walk';

/** A value written out flat, as pairs of a rank and something that `<` can compare. */
export type Content = (string | number | bigint)[];

const RANK = { end: 0, nothing: 1, boolean: 2, number: 3, nan: 4, string: 5, date: 6, other: 7 };

class End {
  constructor(readonly container: object) {}
}

/** What an object's own `toString` says, if it has one. */
export function ownText(value: object): string {
  const text = typeof value.toString === 'function' ? String(value.toString()) : '';
  return text.startsWith('[object ') ? '' : text;
}

/** `describeOpaque` tells apart objects that show nothing, such as those with private fields. */
export function contentOf(
  root: unknown,
  describeOpaque: (value: object) => string = ownText,
): Content {
  const content: Content = [];
  const open = new Set<unknown>();
  const todo: unknown[] = [root];
  while (todo.length > 0) {
    const value = todo.pop();
    if (value instanceof End) {
      open.delete(value.container);
      content.push(RANK.end, 0);
    } else if (!isObject(value) || isDate(value) || isRegExp(value)) {
      content.push(...scalar(value));
    } else if (open.has(value)) {
      content.push(RANK.other, 'circular');
    } else {
      if (open.add(value).size > MAX_DEPTH) throw tooDeep();
      const members = membersOf(value);
      const name = String(value.constructor?.name ?? 'Object');
      const isOpaque = members.length === 0 && !['Object', 'Array', 'Map', 'Set'].includes(name);
      content.push(RANK.other, isOpaque ? name + describeOpaque(value) : name);
      todo.push(new End(value));
      for (let index = members.length - 1; index >= 0; index--) todo.push(members[index]);
    }
  }
  return content;
}

function scalar(value: unknown): Content {
  if (value === null || value === undefined) return [RANK.nothing, String(value)];
  if (typeof value === 'boolean') return [RANK.boolean, Number(value)];
  if (typeof value === 'string') return [RANK.string, value];
  if (typeof value === 'bigint') return [RANK.number, value];
  if (typeof value === 'number') return Number.isNaN(value) ? [RANK.nan, 0] : [RANK.number, value];
  if (isDate(value)) return [RANK.date, Number.isNaN(+value) ? Infinity : +value];
  return [RANK.other, String(value)];
}

function membersOf(value: Record<PropertyKey, unknown>): unknown[] {
  const kind = kindOf(value);
  if (isElement(value)) return [nameOf(value), attributesOf(value), childrenOf(value)];
  if (flavourOf(value)) return [value.nodeValue, childrenOf(value)];
  if (kind !== 'error' && hasToJson(value)) return [value.toJSON()];
  if (kind === 'list' || kind === 'map' || kind === 'set') {
    return Array.from(value as unknown as Iterable<unknown>);
  }
  const symbols = shownKeysOf(value).filter((key) => typeof key === 'symbol');
  const properties = [...Object.keys(value).sort(), ...symbols].flatMap((key) => [key, value[key]]);
  return kind === 'error' ? [value.message, ...properties, value.cause, value.errors] : properties;
}

/** Numbers by value, strings by code unit, and the rest part by part. */
export function compareContent(a: Content, b: Content): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    if (a[index]! < b[index]!) return -1;
    if (a[index]! > b[index]!) return 1;
  }
  return a.length - b.length;
}

/** One text for equal contents, and another for each other. */
export function contentKey(content: Content): string {
  return JSON.stringify(
    content.map((part) => (typeof part === 'string' ? part : [typeof part, String(part)])),
  );
}
