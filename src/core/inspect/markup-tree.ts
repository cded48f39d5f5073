// One way to read DOM nodes, React elements and react-test-renderer JSON.
import { isObject } from './kinds';

export type Flavour = 'dom' | 'react' | 'test-json';

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
export const COMMENT_NODE = 8;
export const FRAGMENT_NODE = 11;

const TEST_JSON = Symbol.for('react.test.json');
const REACT_18 = Symbol.for('react.element');
const REACT_19 = Symbol.for('react.transitional.element');

export interface ReactMarkup {
  type: unknown;
  props?: Record<string, unknown>;
  children?: unknown[] | null;
}

// The printer and each rule ask about one node in turn, and jsdom's getters are slow.
// Without this, a component of 14 elements takes a fifth longer to print.
let lastDomNode: unknown;
let lastDomType = 0;

export function flavourOf(value: unknown): Flavour | undefined {
  if (!isObject(value)) return undefined;
  if (value === lastDomNode) return 'dom';
  const { $$typeof, nodeType } = value;
  if ($$typeof === REACT_19 || $$typeof === REACT_18) return 'react';
  if ($$typeof === TEST_JSON) return 'test-json';
  if (typeof nodeType !== 'number' || !('childNodes' in value)) return undefined;
  lastDomNode = value;
  lastDomType = nodeType;
  return 'dom';
}

export function isReactMarkup(value: unknown): value is ReactMarkup {
  const flavour = flavourOf(value);
  return flavour === 'react' || flavour === 'test-json';
}

export function domTypeOf(value: unknown): number | undefined {
  return flavourOf(value) === 'dom' ? lastDomType : undefined;
}

export function isElement(value: unknown): boolean {
  return isReactMarkup(value) || domTypeOf(value) === ELEMENT_NODE;
}

export function isShadowRoot(value: unknown): value is ShadowRoot {
  return domTypeOf(value) === FRAGMENT_NODE && 'host' in (value as Node);
}

/** An element's tag, or the name of its component. */
export function nameOf(element: unknown): string {
  if (!isReactMarkup(element)) return (element as Element).tagName.toLowerCase();
  let type = element.type;
  while (isObject(type) || typeof type === 'function') {
    const { displayName, name, render, type: inner } = type as Record<string, unknown>;
    type = displayName ?? name ?? render ?? inner;
  }
  if (typeof type === 'symbol') {
    // `react.strict_mode` is StrictMode.
    return String(type.description).replace(/(?:^react\.|_)(\w)/g, (_, first: string) =>
      first.toUpperCase(),
    );
  }
  return typeof type === 'string' ? type : '';
}

/** The attributes or props that the printer shows, in its order. */
export function attributesOf(node: unknown): [string, unknown][] {
  let attributes: [string, unknown][] = [];
  if (isReactMarkup(node)) {
    const inProps = flavourOf(node) === 'react';
    attributes = Object.entries(node.props ?? {}).filter(
      ([name, value]) => value !== undefined && !(inProps && name === 'children'),
    );
  } else if ((domTypeOf(node) ?? (node as Node).nodeType) === ELEMENT_NODE) {
    return domAttributesOf(node as Element);
  }
  return attributes.sort(byName);
}

const byName = (a: [string, unknown], b: [string, unknown]): number => (a[0] < b[0] ? -1 : 1);

// In jsdom, `attributes` and `childNodes` are proxies that take most of a snapshot's time.

function domAttributesOf(element: Element): [string, unknown][] {
  return (
    attributesByName(element) ??
    Array.from(element.attributes, ({ name, value }): [string, unknown] => [name, value]).sort(
      byName,
    )
  );
}

/** Fails where `setAttributeNS` gave a name twice, or one in capitals that `getAttribute` misses. */
function attributesByName(element: Element): [string, unknown][] | undefined {
  const { getAttributeNames, getAttribute } = element;
  if (typeof getAttributeNames !== 'function') return undefined;
  const names = getAttributeNames.call(element);
  if (names.length > 1) names.sort();
  const attributes: [string, unknown][] = [];
  for (let at = 0; at < names.length; at++) {
    const name = names[at]!;
    const value = getAttribute.call(element, name);
    const lowerCase = name.toLowerCase();
    if (value === null || (at > 0 && name === names[at - 1])) return undefined;
    if (name !== lowerCase && names.includes(lowerCase)) return undefined;
    attributes.push([name, value]);
  }
  return attributes;
}

/** happy-dom finds a next sibling by searching, so a long row of them is read from the list. */
const MAX_SIBLINGS = 32;

function domChildrenOf(node: Node): unknown[] {
  const children: unknown[] = [];
  let child: Node | null | undefined = node.firstChild;
  for (; child && children.length < MAX_SIBLINGS; child = child.nextSibling) children.push(child);
  return child === null ? children : Array.prototype.slice.call(node.childNodes);
}

export const REACT_NAMES = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
]);

/** One attribute, by its name in HTML or in React. */
export function attributeOf(element: unknown, name: string): unknown {
  if (!isReactMarkup(element)) return (element as Element).getAttribute(name) ?? undefined;
  const props = element.props ?? {};
  const found = [name, REACT_NAMES.get(name) ?? name].find((key) => Object.hasOwn(props, key));
  return found === undefined ? undefined : props[found];
}

/** The children that the printer shows: nodes, and in React also strings and numbers. */
export function childrenOf(node: unknown): unknown[] {
  switch (flavourOf(node)) {
    case 'dom':
      return domChildrenOf(node as Node);
    case 'test-json':
      return (node as ReactMarkup).children ?? [];
    case 'react':
      return [(node as ReactMarkup).props?.children]
        .flat(Infinity)
        .filter((child) => child !== null && child !== undefined && child !== false);
    default:
      return [];
  }
}
