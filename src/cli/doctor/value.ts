// A value as a snapshot would show it under some rules, in a form that is easy to compare.
import { itemsOf } from '../../core/walk/entries';
import { isDate, isError, isObject } from '../../core/inspect/kinds';
import { attributesOf, childrenOf, flavourOf, isElement } from '../../core/inspect/markup-tree';
import { byCodeUnits } from '../../core/lists';
import type { Pass } from '../../core/rules/rule';
import { RulePass } from '../../core/rules/rule-pass';
import { Place, rootPlace, samePlace } from '../../core/rules/place';
import { PRINTED, printedOf } from '../compare/values/stand-ins';

export interface Value {
  place: Place;
  /** Such as `string`, `list` or `element`. */
  type: string;
  isLeaf: boolean;
  /** A leaf's text as masks read it, or a container's class or tag. */
  text: string;
  /** For a property, Map entry or attribute, its key as shown. */
  label: string;
  /** Properties, Map entries or attributes. */
  keyed: readonly Value[];
  /** Items or child nodes. */
  items: readonly Value[];
  /** The whole value on one line. Equal exactly where two snapshots would be. */
  shown: string;
}

/** One value of a snapshot: as it is stored, and as each run received it. */
export interface Versions {
  stored: Value;
  /** Places and paths are those of the first. */
  received: readonly [first: Value, ...others: Value[]];
}

const NONE: readonly Value[] = [];

interface BuilderOptions {
  /** The runner's printer is at work, which sorts keys as they are masked. */
  sortsKeys?: boolean;
  /** A pass with the same rules that lives longer, and remembers which keys they mask. */
  keys?: Pass;
}

/** Runs the rules of a pass over a value, and gives what they leave of it. */
export class ValueBuilder {
  private readonly sortsKeys: boolean;
  private readonly keys: Pass;

  constructor(
    readonly pass: Pass,
    { sortsKeys = false, keys = pass }: BuilderOptions = {},
  ) {
    this.sortsKeys = sortsKeys;
    this.keys = keys;
  }

  root(value: unknown): Value {
    return this.at(rootPlace(value));
  }

  at(place: Place): Value {
    return this.visit(place)!;
  }

  /** A value that another builder made, without numbers in its placeholders. Nothing if a rule drops it. */
  preview({ place }: Pick<Value, 'place'>): Value | undefined {
    return this.pass.preview(() => this.visit(samePlace(place, place.source)));
  }

  private visit(place: Place): Value | undefined {
    const { pass } = this;
    if (!pass.keeps(place)) return undefined;
    const label = place.attribute ?? (place.link === 'key' ? this.label(place) : '');
    const value = pass.resolve(place);
    if (typeof value === 'string') return leaf(place, label, 'string', value, quoted(value));
    if (!isObject(value)) {
      return leaf(place, label, value === null ? 'null' : typeof value, scalarText(value));
    }
    if (Array.isArray(value)) {
      return container(place, label, 'list', NONE, this.all(itemsOf(place, value)));
    }
    if (isDate(value)) return leaf(place, label, 'date', value.toISOString());
    if (isError(value)) {
      const message = pass.maskText(value.message, place);
      return leaf(place, label, `error ${value.name}`, message, `[${value.name}: ${message}]`);
    }
    if (isElement(value)) return this.element(place, label);
    if (flavourOf(value)) {
      const data = pass.maskText((value as unknown as Comment).data, place);
      return leaf(place, label, 'comment', data, `<!--${data}-->`);
    }
    return container(place, label, 'record', this.all(this.entries(place, value)), NONE);
  }

  private all(places: Place[]): Value[] {
    const values: Value[] = [];
    for (const place of places) {
      const value = this.visit(place);
      if (value) values.push(value);
    }
    return values;
  }

  private label({ key, parent }: Place): string {
    if (typeof key === 'string') return quoted(this.isMasked(key) ? this.pass.maskText(key) : key);
    return this.visit(new Place(parent, 'other', undefined, key))!.shown;
  }

  private isMasked(key: unknown): boolean {
    return this.keys.masksText && typeof key === 'string' && this.keys.previewKey(key) !== key;
  }

  private entries(parent: Place, value: object): Place[] {
    if (value instanceof Map) {
      return Array.from(value, ([key, entry]) => new Place(parent, 'key', key, entry));
    }
    const keys: PropertyKey[] = Object.keys(value);
    for (const symbol of Object.getOwnPropertySymbols(value)) {
      if (symbol !== PRINTED) keys.push(symbol);
    }
    const record = value as Record<PropertyKey, unknown>;
    const places = keys.map((key) => new Place(parent, 'key', key, record[key]));
    if (!this.sortsKeys || !keys.some((key) => this.isMasked(key))) return places;
    // Keys that tie will stand in insertion order. The text doesn't show it, so any fixed one serves.
    return places
      .map((place) => ({ place, masked: this.preview({ place }) }))
      .map(({ place, masked }) => ({ place, rank: `${masked?.label}\0${masked?.shown}` }))
      .sort((a, b) => byCodeUnits(a.rank, b.rank))
      .map(({ place }) => place);
  }

  private element(place: Place, label: string): Value {
    const link = flavourOf(place.value) === 'dom' ? 'other' : 'key';
    const attributes = attributesOf(place.value).map(([name, value]) =>
      Object.assign(new Place(place, link, name, value), { attribute: name }),
    );
    const children = childrenOf(place.value).map((node, at) => new Place(place, 'child', at, node));
    return container(place, label, 'element', this.all(attributes), this.all(children));
  }
}

const PLAIN = new ValueBuilder(new RulePass([]));

/** The value at a place, as it is shown without any rule. */
export const plainValueAt = (place: Place): Value => PLAIN.at(place);

/** A value at the same place, with another text. */
export const withText = ({ place }: Value, text: string): Value =>
  plainValueAt(samePlace(place, text));

/** An entry's key, as a value of its own. */
export const keyOf = ({ place }: Value): Value =>
  plainValueAt(new Place(place.parent, 'other', undefined, place.key));

export const partsOf = ({ keyed, items }: Value): Value[] => [...keyed, ...items];

export const leavesOf = (value: Value): Value[] =>
  value.isLeaf ? [value] : partsOf(value).flatMap(leavesOf);

/** Whether two values are containers of one kind, whose parts can be compared. */
export const areAlike = (a: Value, b: Value): boolean =>
  !a.isLeaf && a.type === b.type && a.text === b.text;

/** As `JSON.stringify`, which is slow for the many texts that need no escape. */
function quoted(text: string): string {
  return /^[ !#-[\]-~]*$/.test(text) ? `"${text}"` : JSON.stringify(text);
}

function scalarText(value: unknown): string {
  if (typeof value === 'symbol') return value.description!;
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function leaf(place: Place, label: string, type: string, text: string, shown = text): Value {
  return { place, type, isLeaf: true, text, label, keyed: NONE, items: NONE, shown };
}

function container(
  place: Place,
  label: string,
  type: string,
  keyed: readonly Value[],
  items: readonly Value[],
): Value {
  const text = printedOf(place.source).name;
  const isMarkup = type === 'element';
  let entries = '';
  for (const { label, shown } of keyed) {
    entries += isMarkup ? ` ${label}=${shown}` : `${entries && ', '}${label}: ${shown}`;
  }
  let inside = '';
  for (let at = 0; at < items.length; at++) {
    inside += at === 0 || isMarkup ? items[at]!.shown : `, ${items[at]!.shown}`;
  }
  const shown = isMarkup
    ? `<${text}${entries}${items.length > 0 ? `>${inside}</${text}>` : ' />'}`
    : `${text && `${text} `}${type === 'list' ? `[${inside}]` : `{${entries}}`}`;
  return { place, type, isLeaf: false, text, label, keyed, items, shown };
}
