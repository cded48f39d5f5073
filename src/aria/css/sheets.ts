import { textOf, type Item, type Scope } from '../page/item';
import { isHappyDom } from '../page/read-page';
import { mediaHolds, supportsHolds, type Viewport } from './conditions';
import { parseCss, splitList, toDeclaration, unnest, type Block, type Declaration } from './syntax';

export interface StyleRule {
  selectors: string;
  /** Lives as long as the rule does, so that its parsed selectors can be kept. */
  identity: object;
  layer: Layer;
  declared(property: string): Declaration[];
}

export interface Layer {
  /** A later layer outranks an earlier one. */
  rank: number;
  inner: Map<string | symbol, Layer>;
}

interface Context {
  rules: StyleRule[];
  viewport: Viewport;
  layer: Layer;
}

const NO_DECLARATIONS: Declaration[] = [];
const CLASSIC_AT_RULE = /^@(media|supports|import|charset|font-face|page|(-\w+-)?keyframes)\b/i;
const parsedTexts = new WeakMap<Element, { text: string; sheet: Block; isClassic: boolean }>();

/** The style rules of a scope whose conditions hold, in source order. */
export function activeRules(scopes: Scope[], viewport: Viewport): StyleRule[] {
  const context: Context = { rules: [], viewport, layer: { rank: 0, inner: new Map() } };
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
  return context.rules;
}

function readOwner(owner: Item, context: Context): void {
  const { sheet, disabled } = owner.element as HTMLStyleElement;
  if (disabled || sheet?.disabled || owner.parent?.tag === 'noscript') return;
  if (!/^(text\/css)?$/i.test(owner.attributes.get('type') ?? '')) return;
  if (!mediaHolds(owner.attributes.get('media') ?? '', context.viewport)) return;

  const text = textOf(owner);
  let parsed = parsedTexts.get(owner.element);
  if (parsed?.text !== text) {
    const block = parseCss(text);
    parsed = { text, sheet: block, isClassic: block.blocks.every(isClassic) };
    parsedTexts.set(owner.element, parsed);
  }
  // Only the live sheet has the rules that a script inserted, so it comes first where it is sound.
  // happy-dom's parser also drops classic rules, so there it counts only if it has grown.
  const isLive =
    sheet &&
    parsed.isClassic &&
    (!isHappyDom(owner.element.ownerDocument) ||
      sheet.cssRules.length > parsed.sheet.blocks.length);
  if (isLive) readSheet(sheet, context);
  else readBlocks(parsed.sheet.blocks, context, undefined);
}

function isClassic({ prelude, blocks }: Block): boolean {
  if (!prelude.startsWith('@')) return blocks.length === 0;
  return CLASSIC_AT_RULE.test(prelude) && blocks.every(isClassic);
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
          const value = style.getPropertyValue(property).trim();
          if (!value) return NO_DECLARATIONS;
          return [
            toDeclaration(
              property,
              style.getPropertyPriority(property) ? `${value}!important` : value,
            ),
          ];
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

function readBlocks(blocks: Block[], context: Context, parent: string | undefined): void {
  for (const block of blocks) {
    const { prelude, declarations } = block;
    const isAtRule = prelude.startsWith('@');
    const inner = isAtRule ? enterAtRule(prelude, context) : context;
    if (!inner) continue;
    const selectors = isAtRule ? parent : parent ? unnest(prelude, parent) : prelude;
    if (selectors && declarations.length > 0) {
      context.rules.push({
        selectors,
        identity: block,
        layer: inner.layer,
        declared: (property) => declarations.filter((one) => one.property === property),
      });
    }
    readBlocks(block.blocks, inner, selectors);
  }
}

/** The context inside an at-rule, if its rules apply. */
function enterAtRule(prelude: string, context: Context): Context | undefined {
  const [, name = '', rest = ''] = /^@([\w-]*)\s*([^]*)$/.exec(prelude)!;
  switch (name.toLowerCase()) {
    case 'media':
      return mediaHolds(rest, context.viewport) ? context : undefined;
    case 'supports':
      return supportsHolds(rest) ? context : undefined;
    case 'layer':
      return { ...context, layer: splitList(rest).map((path) => layerAt(context.layer, path))[0]! };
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
