// A value as a snapshot would show it under some rules, in a form that is easy to compare.
import { itemsOf } from '../../core/walk/entries';
import { isDate, isError, isObject } from '../../core/inspect/kinds';
import { attributesOf, childrenOf, flavourOf, isElement } from '../../core/inspect/markup-tree';
import type { Pass } from '../../core/rules/rule';
import { RulePass } from '../../core/rules/rule-pass';
import { Place, rootPlace, samePlace } from '../../core/rules/place';
import { isOpaque, printedName } from '../read/stand-ins';

export interface Node {
  place: Place;
  /** Such as `string`, `list` or `element`. */
  type: string;
  isLeaf: boolean;
  /** A leaf's text as masks read it, or a container's class or tag. */
  text: string;
  /** For a property, Map entry or attribute, its key as shown. */
  label: string;
  /** Properties, Map entries or attributes. */
  keyed: readonly Node[];
  /** Items or child nodes. */
  items: readonly Node[];
  /** The whole value on one line. Equal exactly where two snapshots would be. */
  shown: string;
}

const NONE: readonly Node[] = [];

interface ViewerOptions {
  /** The runner's printer is at work, which sorts keys as they are masked. */
  sortsKeys?: boolean;
  /** A pass with the same rules that lives longer, and remembers which keys they mask. */
  keys?: Pass;
}

export class Viewer {
  private readonly sortsKeys: boolean;
  private readonly keys: Pass;

  constructor(
    readonly pass: Pass,
    { sortsKeys = false, keys = pass }: ViewerOptions = {},
  ) {
    this.sortsKeys = sortsKeys;
    this.keys = keys;
  }

  root(value: unknown): Node {
    return this.at(rootPlace(value));
  }

  at(place: Place): Node {
    return this.visit(place)!;
  }

  /** A node of another viewer, without numbers in its placeholders. Nothing if a rule drops it. */
  preview({ place }: Pick<Node, 'place'>): Node | undefined {
    return this.pass.preview(() => this.visit(samePlace(place, place.source)));
  }

  private visit(place: Place): Node | undefined {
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

  private all(places: Place[]): Node[] {
    const nodes: Node[] = [];
    for (const place of places) {
      const node = this.visit(place);
      if (node) nodes.push(node);
    }
    return nodes;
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
      if (isOpaque(symbol)) keys.push(symbol);
    }
    const record = value as Record<PropertyKey, unknown>;
    const places = keys.map((key) => new Place(parent, 'key', key, record[key]));
    if (!this.sortsKeys || !keys.some((key) => this.isMasked(key))) return places;
    // Keys that tie will stand in insertion order. The text doesn't show it, so any fixed one serves.
    return places
      .map((place) => ({ place, node: this.preview({ place }) }))
      .map(({ place, node }) => ({ place, rank: `${node?.label}\0${node?.shown}` }))
      .sort((a, b) => (a.rank < b.rank ? -1 : Number(a.rank > b.rank)))
      .map(({ place }) => place);
  }

  private element(place: Place, label: string): Node {
    const link = flavourOf(place.value) === 'dom' ? 'other' : 'key';
    const attributes = attributesOf(place.value).map(([name, value]) =>
      Object.assign(new Place(place, link, name, value), { attribute: name }),
    );
    const children = childrenOf(place.value).map((node, at) => new Place(place, 'child', at, node));
    return container(place, label, 'element', this.all(attributes), this.all(children));
  }
}

const PLAIN = new Viewer(new RulePass([]));

/** The value at a place, as it is shown without any rule. */
export const plainNodeAt = (place: Place): Node => PLAIN.at(place);

/** A node at the same place, with another text. */
export const withText = ({ place }: Node, text: string): Node =>
  plainNodeAt(samePlace(place, text));

export function leavesOf(node: Node): Node[] {
  return node.isLeaf ? [node] : [...node.keyed, ...node.items].flatMap(leavesOf);
}

/** As `JSON.stringify`, which is slow for the many texts that need no escape. */
function quoted(text: string): string {
  return /^[ !#-[\]-~]*$/.test(text) ? `"${text}"` : JSON.stringify(text);
}

function scalarText(value: unknown): string {
  if (typeof value === 'symbol') return value.description!;
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function leaf(place: Place, label: string, type: string, text: string, shown = text): Node {
  return { place, type, isLeaf: true, text, label, keyed: NONE, items: NONE, shown };
}

function container(
  place: Place,
  label: string,
  type: string,
  keyed: readonly Node[],
  items: readonly Node[],
): Node {
  const text = printedName(place.source as object);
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
