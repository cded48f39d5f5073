import {
  parseCss,
  sets,
  splitList,
  toDeclaration,
  unnest,
  type Block,
  type Declaration,
} from '../../core/css/syntax';
import { textContentOf, type Item, type Scope } from '../page/item';
import { isHappyDom } from '../page/read-page';
import { mediaHolds, supportsHolds, type Viewport } from './conditions';
import { isValid } from './values';

export interface StyleRule {
  selectors: string;
  /** Lives as long as the rule does, so that its parsed selectors can be kept. */
  identity: object;
  layer: Layer;
  /** The declarations that set a property, in source order. */
  declared(property: string): Declaration[];
}

export interface Layer {
  /** A later layer outranks an earlier one. */
  rank: number;
  inner: Map<string | symbol, Layer>;
}

/** What `@property` says about a variable. */
export interface Registration {
  inherits: boolean;
  initial: string | undefined;
}

interface Context {
  rules: StyleRule[];
  registered: Map<string, Registration>;
  viewport: Viewport;
  layer: Layer;
}

const NO_DECLARATIONS: Declaration[] = [];
const CLASSIC_AT_RULE = /^@(media|supports|import|charset|font-face|page|(-\w+-)?keyframes)\b/i;
const parsedTexts = new WeakMap<
  Element,
  { text: string; sheet: Block; isClassic: boolean; needsOrder: boolean }
>();

/** The style rules of a scope whose conditions hold, in source order, and its `@property` rules. */
export function activeRules(
  scopes: Scope[],
  viewport: Viewport,
): Pick<Context, 'rules' | 'registered'> {
  const context: Context = {
    rules: [],
    registered: new Map(),
    viewport,
    layer: { rank: 0, inner: new Map() },
  };
  for (const scope of scopes) {
    // `document.styleSheets` lists sheets as they were added, which is not the cascade's order.
    for (const item of scope.items) {
      if (item.tag === 'style' || item.tag === 'link') readOwner(item, context);
    }
    for (const sheet of (scope.root as Document).adoptedStyleSheets ?? []) {
      readSheet(sheet, context);
    }
  }
  rankLayers(context.layer, 0);
  return context;
}

/** Reads the sheet of a `<style>` or `<link>`. */
function readOwner(owner: Item, context: Context): void {
  const { sheet, disabled } = owner.element as HTMLStyleElement;
  if (disabled || sheet?.disabled || owner.parent?.tag === 'noscript') return;
  if (!/^(text\/css)?$/i.test(owner.attributes.get('type') ?? '')) return;
  if (!mediaHolds(owner.attributes.get('media') ?? '', context.viewport)) return;

  const text = textContentOf(owner);
  let parsed = parsedTexts.get(owner.element);
  if (parsed?.text !== text) {
    const block = parseCss(text);
    parsed = {
      text,
      sheet: block,
      isClassic: block.blocks.every(isClassic),
      needsOrder: needsOrder(block),
    };
    parsedTexts.set(owner.element, parsed);
  }
  // Only the live sheet has the rules that a script inserted, so it comes first where it is sound.
  // Where it has lost something of a classic text, as happy-dom's can, it counts only if it has grown.
  const isLossy = parsed.needsOrder || isHappyDom(owner.element.ownerDocument);
  const isLive =
    sheet && parsed.isClassic && (!isLossy || sheet.cssRules.length > parsed.sheet.blocks.length);
  if (isLive) readSheet(sheet, context);
  else readBlocks(parsed.sheet.blocks, context, undefined);
}

/** Whether jsdom can parse the block: no nesting, and no newer at-rule such as `@layer`. */
function isClassic({ prelude, blocks }: Block): boolean {
  if (!prelude.startsWith('@')) return blocks.length === 0;
  return CLASSIC_AT_RULE.test(prelude) && blocks.every(isClassic);
}

/** A live rule keeps only the last declaration of a property, even where an earlier one wins. */
function needsOrder({ declarations, blocks }: Block): boolean {
  const losesToEarlier = (later: Declaration, index: number): boolean =>
    declarations.some(
      (earlier, at) =>
        at < index &&
        sets(later, earlier.property) &&
        (later.property === 'all' || !isValid(later) || (earlier.important && !later.important)),
    );
  return declarations.some(losesToEarlier) || blocks.some(needsOrder);
}

function readSheet(sheet: CSSStyleSheet, context: Context): void {
  if (sheet.disabled) return;
  for (const rule of Array.from(sheet.cssRules)) {
    const { selectorText, style, cssRules } = rule as CSSStyleRule;
    const { styleSheet, media } = rule as CSSImportRule;
    if (selectorText !== undefined && !cssRules?.length) {
      context.rules.push({
        selectors: selectorText,
        identity: rule,
        layer: context.layer,
        declared(property) {
          const own = liveDeclaration(style, property);
          const reset = property.startsWith('--') ? NO_DECLARATIONS : liveDeclaration(style, 'all');
          return reset.length > 0 ? [...reset, ...own] : own;
        },
      });
    } else if (styleSheet) {
      if (mediaHolds(media.mediaText, context.viewport)) readSheet(styleSheet, context);
    } else if (media && cssRules) {
      if (mediaHolds(media.mediaText, context.viewport)) readSheet(rule as never, context);
    } else if (!('findRule' in rule)) {
      readBlocks(parseCss(rule.cssText).blocks, context, undefined);
    }
  }
}

function liveDeclaration(style: CSSStyleDeclaration, property: string): Declaration[] {
  const value = style.getPropertyValue(property).trim();
  if (!value) return NO_DECLARATIONS;
  return [
    toDeclaration(property, style.getPropertyPriority(property) ? `${value}!important` : value),
  ];
}

function readBlocks(blocks: Block[], context: Context, parent: string | undefined): void {
  for (const block of blocks) {
    const { prelude, declarations } = block;
    const isAtRule = prelude.startsWith('@');
    const inner = isAtRule ? enterAtRule(block, context) : context;
    if (!inner) continue;
    const selectors = isAtRule ? parent : parent ? unnest(prelude, parent) : prelude;
    if (selectors && declarations.length > 0) {
      context.rules.push({
        selectors,
        identity: block,
        layer: inner.layer,
        declared: (property) => declarations.filter((one) => sets(one, property)),
      });
    }
    readBlocks(block.blocks, inner, selectors);
  }
}

/** The context inside an at-rule, if its rules apply. */
function enterAtRule({ prelude, declarations }: Block, context: Context): Context | undefined {
  const [, name = '', rest = ''] = /^@([\w-]*)\s*([^]*)$/.exec(prelude)!;
  switch (name.toLowerCase()) {
    case 'media':
      return mediaHolds(rest, context.viewport) ? context : undefined;
    case 'supports':
      return supportsHolds(rest) ? context : undefined;
    case 'layer':
      return { ...context, layer: splitList(rest).map((path) => layerAt(context.layer, path))[0]! };
    case 'property': {
      const valueOf = (descriptor: string): string | undefined =>
        declarations.findLast(({ property }) => property === descriptor)?.value;
      const inherits = valueOf('inherits') !== 'false';
      context.registered.set(rest, { inherits, initial: valueOf('initial-value') });
      return undefined;
    }
    default:
      return undefined;
  }
}

function layerAt(outer: Layer, path: string): Layer {
  let layer = outer;
  for (const name of path ? path.split('.') : [Symbol()]) {
    if (!layer.inner.has(name)) layer.inner.set(name, { rank: 0, inner: new Map() });
    layer = layer.inner.get(name)!;
  }
  return layer;
}

/** Ranks a layer after its inner ones, and returns the next free rank. */
function rankLayers(layer: Layer, first: number): number {
  layer.rank = first;
  for (const inner of layer.inner.values()) layer.rank = rankLayers(inner, layer.rank);
  return layer.rank + 1;
}
