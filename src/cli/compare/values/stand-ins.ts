// Values that stand for what a snapshot's text shows, made so that the real rules take them for it.
import { COMMENT_NODE, ELEMENT_NODE } from '../../../core/inspect/markup-tree';
import type { Range } from '../parse/tags';

/** Where an entry, item, attribute or child stands in the text. */
export interface PartRange extends Range {
  /** Its key, name or index. */
  key: unknown;
}

/** What the text says about a container, and its value doesn't. */
export interface Printed {
  /** Its class or tag: `Map`, `Order`, `div`. Empty for a plain object or array. */
  name: string;
  /** In the order of the text. */
  parts: readonly PartRange[];
}

export const PRINTED = Symbol('printed');
const UNKNOWN: Printed = { name: '', parts: [] };

/** The attribute under which an element holds the CSS rules that were printed before it. */
export const STYLES = '(styles)';

/** The text isn't in a form that can be read with certainty. */
export class Unreadable extends Error {}

/** Something that no rule looks into, such as `[Function]` or `Any<String>`. */
export const opaque = (text: string): symbol => Symbol.for(text);

export function withPrinted<Container extends object>(
  value: Container,
  printed: Printed,
): Container {
  return Object.defineProperty(value, PRINTED, { value: printed });
}

export function printedOf(container: unknown): Printed {
  return (container as { [PRINTED]?: Printed } | undefined)?.[PRINTED] ?? UNKNOWN;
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
    return { $$typeof, type: tagName, props: Object.fromEntries(props), children };
  }
  return {
    nodeType: ELEMENT_NODE,
    tagName,
    attributes: props.map(([name, value]) => ({ name, value })),
    childNodes: children,
    getAttribute: (wanted: string) => props.find(([name]) => name === wanted)?.[1],
  };
}

export function commentOf(data: string): object {
  return { nodeType: COMMENT_NODE, data, childNodes: [] };
}
