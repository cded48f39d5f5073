import type { Config, NewPlugin, Plugin, Printer } from 'pretty-format';
import {
  COMMENT_NODE,
  domTypeOf,
  ELEMENT_NODE,
  TEXT_NODE,
  type Flavour,
  type ReactMarkup,
} from '../inspect/markup-tree';
import { Place } from '../rules/place';
import type { Task } from '../walk/walk';
import { deeper, type Position, type PrintContext, type Printed } from './context';
import { findStockPlugin, printerOfParts, Ready, ready } from './stock';

interface Parts {
  attributes: { name: string; value: unknown }[];
  children: unknown[];
  shadowChildren?: unknown[];
}

/** Prints DOM nodes, React elements and test-renderer JSON with the rules applied. */
export class MarkupPrinter {
  private readonly stock = new Map<Flavour, NewPlugin | undefined>();
  private readonly printPart: Printer;
  /** For an element whose parts are printed: Vitest may have lowered `maxDepth` meanwhile. */
  private readonly unlimited: Config;

  constructor(private readonly context: PrintContext) {
    this.printPart = printerOfParts(context);
    this.unlimited = { ...context.config, maxDepth: Infinity };
  }

  isStock(plugin: Plugin, flavour: Flavour, node: unknown): plugin is NewPlugin {
    const { stock } = this;
    const { takeStandIns, foreign } = this.context.lineUp;
    if (takeStandIns.has(plugin) && !foreign.includes(plugin)) return true;
    if (!stock.has(flavour)) {
      const sample = flavour === 'dom' ? { nodeType: ELEMENT_NODE, tagName: 'a' } : node;
      const withChild = (part: Ready): unknown =>
        standIn(sample, flavour, { attributes: [], children: [part] });
      stock.set(flavour, findStockPlugin(this.context, node, withChild));
    }
    return stock.get(flavour) === plugin;
  }

  print(plugin: NewPlugin, flavour: Flavour, place: Place, at: Position): string | Task<Printed> {
    const nodeType = domTypeOf(place.value);
    if (nodeType === TEXT_NODE || nodeType === COMMENT_NODE) {
      const data = this.context.pass.maskText((place.value as Text).data, place);
      return this.layOut(plugin, { nodeType, data }, at);
    }
    if (at.depth >= this.context.config.maxDepth) return this.layOut(plugin, place.value, at);
    return this.element(plugin, flavour, place, at);
  }

  /** Some runners list the fields of a custom element whose class has no name. */
  anonymousElement(place: Place, at: Position): string | Task<Printed> | undefined {
    const named = { constructor: { name: 'HTMLElement' }, nodeType: ELEMENT_NODE, tagName: 'a' };
    const plugin = this.context.lineUp.others.findLast((other) => other.test(named));
    return plugin && this.isStock(plugin, 'dom', named)
      ? this.print(plugin, 'dom', place, at)
      : undefined;
  }

  /** In the layout that Vitest gives one, but with its texts, and in Jest too. */
  *shadowRoot(place: Place, at: Position): Task<Printed> {
    const { config, pass } = this.context;
    const inside = deeper(at, config.indent);
    const children: Ready[] = [];
    yield* this.children(pass.childrenOf(place.value), place, inside, children);
    return ['#shadow-root', ...children.map(({ text }) => text)].join(
      config.spacingOuter + inside.indentation,
    );
  }

  private *element(plugin: NewPlugin, flavour: Flavour, place: Place, at: Position): Task<Printed> {
    const { config, pass } = this.context;
    const node = place.value;
    const twiceIndented = deeper(at, config.indent + config.indent);
    const parts: Parts = { attributes: [], children: [] };

    for (const attribute of pass.attributesOf(place)) {
      let part = this.part(attribute, twiceIndented);
      if (isTask(part)) part = this.ready(yield part, twiceIndented);
      if (typeof part === 'string' && config._outputLengthPerDepth) {
        this.ready(this.context.unruled(part, twiceIndented), twiceIndented);
      }
      if (part !== undefined) parts.attributes.push({ name: attribute.key as string, value: part });
    }
    const shadowRoot =
      config.printShadowRoot && !pass.opensShadowRoots && (node as Partial<Element>).shadowRoot;
    if (shadowRoot) {
      parts.shadowChildren = [];
      yield* this.children([...shadowRoot.children], place, twiceIndented, parts.shadowChildren);
    }
    const children = pass.childrenOf(node);
    if (children.length > 0) {
      yield* this.children(children, place, deeper(at, config.indent), parts.children);
    }
    return this.layOut(plugin, standIn(node, flavour, parts), at, this.unlimited);
  }

  private *children(nodes: unknown[], parent: Place, at: Position, into: unknown[]): Task<Printed> {
    const places = nodes.map((node, index) => new Place(parent, 'child', index, node));
    for (const child of this.context.pass.arrange(places)) {
      let part = this.part(child, at);
      if (isTask(part)) part = this.ready(yield part, at);
      if (part !== undefined) into.push(part);
    }
    return undefined;
  }

  /** Strings stay strings, because markup writes them in another way than other values. */
  private part(place: Place, at: Position): string | Ready | Task<Printed> | undefined {
    const { pass } = this.context;
    if (!pass.keeps(place)) return undefined;
    const value = pass.resolve(place);
    if (typeof value === 'string') return value;
    const printed = this.context.visit(place, at);
    return typeof printed === 'object' ? printed : this.ready(printed, at);
  }

  private ready(text: Printed, at: Position): Ready | undefined {
    return text === undefined ? undefined : ready(this.context, text, at);
  }

  private layOut(
    plugin: NewPlugin,
    node: unknown,
    { indentation, depth, refs }: Position,
    config = this.context.config,
  ): string {
    return plugin.serialize(node, config, indentation, depth, refs, this.printPart);
  }
}

function isTask(part: unknown): part is Task<Printed> {
  return typeof part === 'object' && !(part instanceof Ready);
}

function standIn(node: unknown, flavour: Flavour, parts: Parts): unknown {
  const { attributes, children, shadowChildren } = parts;
  if (flavour === 'dom') {
    const { nodeType, tagName } = node as Element;
    const shadowRoot = shadowChildren && { children: shadowChildren };
    return { nodeType, tagName, attributes, childNodes: children, shadowRoot };
  }
  const { $$typeof, type } = node as ReactMarkup & { $$typeof: symbol };
  const props = Object.fromEntries(attributes.map(({ name, value }) => [name, value]));
  return flavour === 'react'
    ? { $$typeof, type, props: { ...props, children } }
    : { $$typeof, type, props, children };
}
