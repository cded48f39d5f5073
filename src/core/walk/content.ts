import { hasToJson, isDate, isObject, isRegExp, kindOf, shownKeysOf } from '../inspect/kinds';
import { attributesOf, childrenOf, flavourOf, isElement, nameOf } from '../inspect/markup-tree';
import { unwrapped } from '../rules/scope';
import { MAX_DEPTH, tooDeep } from './walk';

type Part = string | number | bigint;

/** After this many repeats, an object that was written before is only referred to. */
const REPEATS_BEFORE_REFERENCES = 10_000;

const RANK = { end: 0, nothing: 1, boolean: 2, number: 3, nan: 4, string: 5, date: 6, other: 7 };

class End {
  constructor(readonly container: object) {}
}

/** What an object's own `toString` says, if it has one. */
export function ownText(value: object): string {
  const text = typeof value.toString === 'function' ? String(value.toString()) : '';
  return text.startsWith('[object ') ? '' : text;
}

interface ContentOptions {
  /** Tells apart objects that show nothing, such as those with private fields. */
  describeOpaque?(value: object): string;
  onRead?(holder: object, values: number): void;
}

/**
 * A value written out flat, as pairs of a rank and something that `<` can compare. It is read only
 * as far as a comparison needs.
 */
export class Content {
  private readonly parts: Part[] = [];
  private readonly todo: unknown[];
  private readonly open = new Set<unknown>();
  private readonly starts = new Map<unknown, number>();
  private repeats = 0;

  constructor(
    root: unknown,
    private readonly options: ContentOptions = {},
  ) {
    this.todo = [root];
  }

  /** Numbers by value, strings by code unit, and the rest part by part. */
  compare(other: Content): number {
    for (let index = 0; ; index++) {
      const [a, b] = [this.at(index), other.at(index)];
      if (a === undefined || b === undefined)
        return Number(a !== undefined) - Number(b !== undefined);
      if (a < b) return -1;
      if (a > b) return 1;
    }
  }

  /** One text for equal contents, and another for each other. */
  key(): string {
    this.at(Infinity);
    return JSON.stringify(
      this.parts.map((part) => (typeof part === 'string' ? part : [typeof part, String(part)])),
    );
  }

  private at(index: number): Part | undefined {
    while (index >= this.parts.length && this.todo.length > 0)
      this.write(unwrapped(this.todo.pop()));
    return this.parts[index];
  }

  private write(value: unknown): void {
    const { parts, open, starts, todo } = this;
    const { describeOpaque = ownText, onRead } = this.options;
    if (value instanceof End) {
      open.delete(value.container);
      parts.push(RANK.end, 0);
    } else if (!isObject(value) || isDate(value) || isRegExp(value)) {
      parts.push(...scalar(value));
    } else if (open.has(value)) {
      parts.push(RANK.other, 'circular');
    } else if (this.repeats > REPEATS_BEFORE_REFERENCES && starts.has(value)) {
      parts.push(RANK.other, `as at ${starts.get(value)}`);
    } else {
      if (open.add(value).size > MAX_DEPTH) throw tooDeep();
      const members = membersOf(value);
      onRead?.(value, members.length);
      if (starts.has(value)) this.repeats += members.length;
      else starts.set(value, parts.length);
      const name = String(value.constructor?.name ?? 'Object');
      const isOpaque = members.length === 0 && !['Object', 'Array', 'Map', 'Set'].includes(name);
      parts.push(RANK.other, isOpaque ? name + describeOpaque(value) : name);
      todo.push(new End(value));
      for (let index = members.length - 1; index >= 0; index--) todo.push(members[index]);
    }
  }
}

function scalar(value: unknown): Part[] {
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
