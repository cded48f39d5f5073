import { wrappedNodeOf } from '../../core/inspect/wrappers';
import { describe, usageError } from '../../core/options/errors';
import { inputType, fieldValue } from '../page/controls';
import { isItem, type Content, type Item } from '../page/item';
import {
  DOCUMENT_NODE,
  ELEMENT_NODE,
  FRAGMENT_NODE,
  isDocument,
  outermostNode,
  readPage,
} from '../page/read-page';
import { normalizeText, type AriaChild, type AriaNode, type AriaTree } from '../tree';
import { nameOf } from './name';
import { roleOf } from './roles';
import { statesOf } from './states';
import { RenderedPage, contentOf } from './rendered-page';

/** What an ARIA snapshot can be taken of. */
export type AriaRoot = Element | DocumentFragment | Document;

/** A root, or a Vue Test Utils wrapper or an Angular fixture around one. */
export type AriaSubject = AriaRoot | { element: Node } | { nativeElement: unknown };

/** The pages that were read already, for captures with no change to the DOM between them. */
export type PageCache = Map<Node, RenderedPage>;

const ROOT_NODE_TYPES: unknown[] = [ELEMENT_NODE, DOCUMENT_NODE, FRAGMENT_NODE];

export function isAriaRoot(value: unknown): value is AriaRoot {
  if (typeof value !== 'object' || value === null) return false;
  const node = value as Node;
  return ROOT_NODE_TYPES.includes(node.nodeType) && typeof node.getRootNode === 'function';
}

export function checkAriaRoot(caller: string, value: unknown): AriaRoot {
  if (isAriaRoot(value)) return value;
  const wrapped = wrappedNodeOf(value);
  // A Vue component that renders nothing is a comment.
  if (wrapped)
    return isAriaRoot(wrapped) ? wrapped : wrapped.ownerDocument!.createDocumentFragment();
  throw usageError(
    `${caller}() needs an element, a fragment or a document, but got ${describe(value)}. ${remedyFor(value)}`,
  );
}

function remedyFor(value: unknown): string {
  if (value === null || value === undefined) return 'Check that the query finds the element.';
  if (typeof value === 'string') return 'Put HTML into an element first, with innerHTML.';
  if (typeof (value as Promise<unknown>).then === 'function') return 'Await it first.';
  if (Symbol.iterator in Object(value)) return 'Pass one of its elements, or their parent.';
  return 'Pass a DOM node, such as the container that render() returns.';
}

/** The accessibility tree of an element with its own role, or of what a root holds. */
export function captureTree(root: AriaRoot, cache: PageCache = new Map()): AriaTree {
  const outermost = outermostNode(root);
  if (!cache.has(outermost)) cache.set(outermost, new RenderedPage(readPage(outermost)));
  const rendered = cache.get(outermost)!;
  const start = (isDocument(root) && root.body) || root;
  const item = rendered.page.items.find(({ element }) => element === start);
  const nodes = item ? [item] : rendered.page.scopes.find((scope) => scope.root === start)!.nodes;
  const children = new ChildList();
  new TreeBuilder(rendered).visit(nodes, children);
  return children.finish();
}

/** Gathers the children of one node, and joins the texts that follow each other. */
class ChildList {
  text = '';
  private readonly list: AriaChild[] = [];

  add(node: AriaNode): void {
    this.finish().push(node);
  }

  finish(): AriaChild[] {
    const text = this.text && normalizeText(this.text);
    if (text) this.list.push(text);
    this.text = '';
    return this.list;
  }
}

class TreeBuilder {
  // `aria-owns` can lead to an element twice, or in a circle.
  private readonly visited: Uint8Array;

  constructor(private readonly rendered: RenderedPage) {
    this.visited = new Uint8Array(rendered.page.items.length);
  }

  visit(nodes: Content[], into: ChildList, skipsText = false): void {
    for (const node of nodes) {
      if (isItem(node)) this.visitItem(node, into, skipsText);
      else if (!skipsText) into.text += node;
    }
  }

  private visitItem(item: Item, into: ChildList, skipsText: boolean): void {
    if (this.visited[item.serial]) return;
    this.visited[item.serial] = 1;
    if (this.rendered.isHidden(item)) return;
    const role = item.tag === 'iframe' ? 'iframe' : roleOf(item);
    const isPlainText = role === 'generic' && isInlineText(item, this.rendered);
    if (role === '' || role === 'none' || isPlainText)
      return this.visitContent(item, into, skipsText);

    const children = new ChildList();
    if (showsValue(item)) children.text = fieldValue(item);
    this.visitContent(item, children, role === 'textbox' || hasLabelForText(item));
    const name = role === 'iframe' ? '' : nameOf(item, role, this.rendered);
    const list = children.finish();
    const node: AriaNode = {
      role,
      name,
      states: statesOf(item, role),
      properties: propertiesOf(item, role, name),
      children: list.length === 1 && list[0] === name ? [] : list,
    };
    if (role !== 'generic' || list.length > 0) into.add(node);
  }

  private visitContent(item: Item, into: ChildList, skipsText: boolean): void {
    const { styles } = this.rendered;
    const gap = this.rendered.separatesText(item) ? ' ' : '';
    into.text += gap + styles.generatedText(item, '::before');
    this.visit(contentOf(item), into, skipsText);
    into.text += styles.generatedText(item, '::after') + gap;
  }
}

function isInlineText(item: Item, rendered: RenderedPage): boolean {
  return !rendered.separatesText(item) && item.nodes.length === 1 && !isItem(item.nodes[0]!);
}

function hasLabelForText({ tag, attributes }: Item): boolean {
  return tag === 'option' && !!attributes.get('label');
}

function showsValue(item: Item): boolean {
  const type = inputType(item);
  return type ? !/^(checkbox|radio|file)$/.test(type) : item.tag === 'textarea';
}

function propertiesOf({ attributes }: Item, role: string, name: string): AriaNode['properties'] {
  if (role === 'link' && attributes.has('href')) {
    return { url: attributes.get('href')!.replace(/^(data:[^,]*,)[^]*/, '$1…') };
  }
  const placeholder = role === 'textbox' ? attributes.get('placeholder') : undefined;
  return placeholder === undefined || placeholder === name ? {} : { placeholder };
}
