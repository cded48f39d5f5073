import { entriesOf } from '../core/walk/entries';
import {
  hasToJson,
  isDate,
  isObject,
  isPropertyMatcher,
  isValidDate,
  kindOf,
  matcherText,
  tagOf,
} from '../core/inspect/kinds';
import { domTypeOf, isElement, nameOf, TEXT_NODE } from '../core/inspect/markup-tree';
import type { Pass } from '../core/rules/rule';
import { Place, samePlace } from '../core/rules/place';
import { walk, type Task } from '../core/walk/walk';

const COMPARED_BY_VALUE = new Set(['class', 'className', 'role', 'type', 'data-state']);

export function textOf(node: unknown): string | undefined {
  if (typeof node === 'string' || typeof node === 'number') return String(node);
  return domTypeOf(node) === TEXT_NODE ? (node as Text).data : undefined;
}

/**
 * Gives values of one shape one number. Data has the shape of its classes, keys and types. Markup
 * has that of its tags, attribute names, classes, roles and states. Both are seen as masked.
 */
export class Shapes {
  private readonly numbers = new Map<string, number>();
  private readonly known = new Map<unknown, number>();

  constructor(private readonly pass: Pass) {}

  /** Nothing for a place that a rule drops. */
  of(place: Place): number | undefined {
    return this.pass.preview(() => walk(this.visit(place)));
  }

  private *visit(original: Place, isJson = false): Task<number | undefined> {
    const place = samePlace(original, original.source);
    if (!this.pass.keeps(place)) return undefined;
    const isReplaced = place.replacement !== undefined;
    const value = isReplaced ? this.pass.resolve(place) : place.value;
    if (isReplaced && !isObject(value)) return this.number(`placeholder ${String(value)}`);
    if (isPropertyMatcher(value)) return this.number(matcherText(value));
    if (isDate(value) && !isValidDate(value)) return this.number('invalid date');
    if (place.link === 'child' && textOf(value) !== undefined) return this.number('text');
    if (!isObject(value)) return this.number(value === null ? 'null' : typeof value);
    if (!this.known.has(place.source)) {
      this.known.set(place.source, this.number('cycle'));
      const isMarkup = isElement(value) || domTypeOf(value) !== undefined;
      const parts = yield* isMarkup ? this.markup(place) : this.data(place, isJson);
      this.known.set(place.source, this.number(JSON.stringify(parts)));
    }
    return this.known.get(place.source);
  }

  private *data(place: Place, isJson: boolean): Parts {
    const value = place.value as object;
    const kind = kindOf(value);
    const name = [tagOf(value), value.constructor?.name];
    if (kind !== 'leaf' && !isJson && hasToJson(value)) {
      return [name, yield this.visit(samePlace(place, value.toJSON()), true)];
    }
    // A list has the shapes of its items, however many there are of each.
    const parts = new Set<string>();
    for (const entry of entriesOf(place, kind, this.pass, null)) {
      const shape = yield this.visit(entry);
      const key = entry.link === 'item' ? '' : this.pass.maskKey(entry.key);
      if (shape !== undefined) parts.add(`${isObject(key) ? '' : String(key)}:${shape}`);
    }
    return [name, [...parts].sort()];
  }

  private *markup(place: Place): Parts {
    const node = place.value;
    const parts: unknown[] = [isElement(node) ? nameOf(node) : domTypeOf(node)];
    for (const attribute of this.pass.attributesOf(place)) {
      const { key, value } = attribute;
      const name = key as string;
      if (!this.pass.keeps(attribute)) continue;
      const isState = [true, false, 'true', 'false'].includes(value as boolean);
      const comparesValue = (isState || COMPARED_BY_VALUE.has(name)) && !isObject(value);
      parts.push(
        name,
        comparesValue ? String(this.pass.resolve(attribute)) : yield this.visit(attribute),
      );
    }
    for (const [index, child] of this.pass.childrenOf(node).entries()) {
      const shape = yield this.visit(new Place(place, 'child', index, child));
      if (shape !== undefined) parts.push([shape]);
    }
    return parts;
  }

  private number(description: string): number {
    if (!this.numbers.has(description)) this.numbers.set(description, this.numbers.size);
    return this.numbers.get(description)!;
  }
}

type Parts = Generator<Task<number | undefined>, unknown[], number | undefined>;
