/**
 * An element as plain data. Each read of jsdom's DOM passes through several wrappers, so a page is
 * read once and all further work is done on items.
 */
export interface Item {
  readonly element: Element;
  /** Counts the items of a page from 0, so that what is known about them can be kept in arrays. */
  readonly serial: number;
  readonly tag: string;
  readonly isSvg: boolean;
  readonly attributes: ReadonlyMap<string, string>;
  readonly scope: Scope;
  readonly parent: Item | undefined;
  /** The elements that share this one's parent, and its place among them. */
  readonly siblings: readonly Item[];
  readonly position: number;
  /** `scope.items` from after `index` up to `end` are the descendants. */
  readonly index: number;
  end: number;
  readonly nodes: Content[];
  shadow: Scope | undefined;
  /** The slot that shows this element. */
  slot: Item | undefined;
  /** What a slot shows in place of its own nodes. */
  assigned: Content[] | undefined;
}

export type Content = Item | string;

/** A document, a shadow root or a detached tree: the reach of ids, labels and style sheets. */
export interface Scope {
  readonly root: Node;
  readonly host: Item | undefined;
  /** How many shadow roots deep it lies. */
  readonly depth: number;
  readonly nodes: Content[];
  /** Every element, in document order. */
  readonly items: Item[];
  readonly byId: Map<string, Item>;
}

export function isItem(content: Content): content is Item {
  return typeof content !== 'string';
}

/** The parent as rendered, through slots and shadow roots. */
export function renderedParent(item: Item): Item | undefined {
  return item.slot ?? parentOrHost(item);
}

export function parentOrHost(item: Item): Item | undefined {
  return item.parent ?? item.scope.host;
}

export function renderedNodes(item: Item): Content[] {
  return item.assigned ?? item.shadow?.nodes ?? item.nodes;
}

export function closest(start: Item | undefined, test: (item: Item) => boolean): Item | undefined {
  let item = start;
  while (item && !test(item)) item = parentOrHost(item);
  return item;
}

export function childWithTag(item: Item, tag: string): Item | undefined {
  return item.nodes.find((node): node is Item => isItem(node) && node.tag === tag);
}

export function descendants(item: Item): Item[] {
  return item.scope.items.slice(item.index + 1, item.end);
}

export function tokens(list: string | undefined): string[] {
  return list?.match(/[^ \t\n\r\f]+/g) ?? [];
}

/** The elements that an attribute such as `aria-labelledby` refers to. */
export function referencedBy(item: Item, attribute: string): Item[] {
  const ids = item.attributes.get(attribute);
  if (!ids) return [];
  return tokens(ids).flatMap((id) => item.scope.byId.get(id) ?? []);
}

export function textContentOf(item: Item): string {
  return item.nodes.map((node) => (isItem(node) ? textContentOf(node) : node)).join('');
}
