// Values that stand for what a snapshot's text shows, made so that the rules take them for it.
import { COMMENT_NODE, ELEMENT_NODE } from '../../core/inspect/markup-tree';

const NAME = Symbol('name');

/** The text isn't in a form that can be read with certainty. */
export class Unreadable extends Error {}

/** Something that no rule looks into, such as a function or a property matcher. */
export function opaque(text: string): symbol {
  return Symbol.for(text);
}

export function isOpaque(symbol: symbol): boolean {
  return symbol !== NAME;
}

/** Notes the class that a container was printed with. */
export function named<Container extends object>(container: Container, name: string): Container {
  return name === '' ? container : Object.defineProperty(container, NAME, { value: name });
}

export function printedName(container: object): string {
  return (container as { [NAME]?: string })[NAME] ?? '';
}

export function errorOf(name: string, message: string): Error {
  return Object.defineProperty(new Error(message), 'name', { value: name });
}

export function elementOf(
  markup: 'dom' | 'react',
  tagName: string,
  props: [string, unknown][],
  children: unknown[],
): object {
  if (markup === 'react') {
    const $$typeof = Symbol.for('react.test.json');
    return named({ $$typeof, type: tagName, props: Object.fromEntries(props), children }, tagName);
  }
  const element = {
    nodeType: ELEMENT_NODE,
    tagName,
    attributes: props.map(([name, value]) => ({ name, value })),
    childNodes: children,
    getAttribute: (wanted: string) => props.find(([name]) => name === wanted)?.[1],
  };
  return named(element, tagName);
}

export function commentOf(data: string): object {
  return { nodeType: COMMENT_NODE, data, childNodes: [] };
}
