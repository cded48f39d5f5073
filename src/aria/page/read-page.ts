import { isItem, type Content, type Item, type Scope } from './item';

export const ELEMENT_NODE = 1;
const TEXT_NODE = 3;
const CDATA_NODE = 4;
export const DOCUMENT_NODE = 9;
export const FRAGMENT_NODE = 11;
const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

/** A whole tree of nodes, since labels, ids and selectors reach outside any one element. */
export interface Page {
  readonly document: Document;
  /** The outermost scope, then those of the open shadow roots. */
  readonly scopes: Scope[];
  readonly items: Item[];
}

/** The node above all others, seen through shadow roots that are open. */
export function outermostNode(node: Node): Node {
  // For a detached form, happy-dom's `getRootNode` gives another object than the form itself.
  let root = node;
  while (root.parentNode) root = root.parentNode;
  const host = isElement(root) ? undefined : (root as ShadowRoot).host;
  return host?.shadowRoot === root ? outermostNode(host) : root;
}

function isElement(node: Node): node is Element {
  return node.nodeType === ELEMENT_NODE;
}

export function isDocument(node: Node): node is Document {
  return node.nodeType === DOCUMENT_NODE;
}

export function isHappyDom(document: Document): boolean {
  return 'happyDOM' in (document.defaultView ?? {});
}

export function readPage(root: Node): Page {
  const document = isDocument(root) ? root : root.ownerDocument!;
  const page: Page = { document, scopes: [], items: [] };
  readScope(page, root, undefined);
  return page;
}

function readScope(page: Page, root: Node, host: Item | undefined): Scope {
  const depth = host ? host.scope.depth + 1 : 0;
  const scope: Scope = { root, host, depth, nodes: [], items: [], byId: new Map() };
  page.scopes.push(scope);

  function readNodes(node: Node, parent: Item | undefined): void {
    const nodes = (parent ?? scope).nodes;
    const siblings: Item[] = [];
    const read = (child: Node): void => {
      const type = child.nodeType;
      if (type === ELEMENT_NODE) nodes.push(readElement(child as Element, parent, siblings));
      else if (type === TEXT_NODE || type === CDATA_NODE) nodes.push((child as Text).data);
    };
    // happy-dom finds a next sibling by searching, and jsdom's `childNodes` is a slow proxy.
    if (hasSlowSiblings) Array.from(node.childNodes).forEach(read);
    else for (let child = node.firstChild; child; child = child.nextSibling) read(child);
  }

  function readElement(element: Element, parent: Item | undefined, siblings: Item[]): Item {
    const tag = element.localName;
    const item: Item = {
      element,
      serial: page.items.length,
      tag,
      isSvg:
        (tag === 'svg' || !parent || (parent.isSvg && parent.tag !== 'foreignObject')) &&
        element.namespaceURI === 'http://www.w3.org/2000/svg',
      attributes: readAttributes(element),
      scope,
      parent,
      siblings,
      position: siblings.length,
      index: scope.items.length,
      end: 0,
      nodes: [],
      shadow: undefined,
      slot: undefined,
      assigned: undefined,
    };
    siblings.push(item);
    scope.items.push(item);
    page.items.push(item);
    const id = item.attributes.get('id');
    if (id && !scope.byId.has(id)) scope.byId.set(id, item);
    readNodes(element, item);
    item.end = scope.items.length;
    const shadowRoot = element.shadowRoot;
    if (shadowRoot) {
      item.shadow = readScope(page, shadowRoot, item);
      assignSlots(item.nodes, item.shadow);
    }
    return item;
  }

  const hasSlowSiblings = isHappyDom(page.document);
  if (isElement(root)) scope.nodes.push(readElement(root, undefined, []));
  else readNodes(root, undefined);
  return scope;
}

function readAttributes(element: Element): ReadonlyMap<string, string> {
  const names = element.getAttributeNames();
  if (names.length === 0) return NO_ATTRIBUTES;
  const attributes = new Map<string, string>();
  for (const name of names) attributes.set(name, element.getAttribute(name) ?? '');
  return attributes;
}

function assignSlots(nodes: Content[], shadow: Scope): void {
  const slots = new Map<string, Item>();
  for (const item of shadow.items) {
    const name = item.attributes.get('name') ?? '';
    if (item.tag === 'slot' && !slots.has(name)) slots.set(name, item);
  }
  for (const node of nodes) {
    const slot = slots.get((isItem(node) && node.attributes.get('slot')) || '');
    if (!slot) continue;
    (slot.assigned ??= []).push(node);
    if (isItem(node)) node.slot = slot;
  }
}
