import { renderedParent, type Item, type Scope } from '../page/item';
import { readPage, type Page } from '../page/read-page';
import { Selection } from './select';
import { selectorsOf, type Selector } from './selectors';
import { activeRules, type StyleRule } from './sheets';
import { closingParenthesis, parseCss, type Declaration } from './syntax';
import { isValid } from './values';

export type Target = Selector['pseudoElement'];

interface Winner {
  value: string;
  rank: number;
}

type Winners = Record<Target, Map<Item, Winner>>;

interface ScopeRules {
  scope: Scope;
  rules: StyleRule[];
  selection: Selection;
  reached: Map<Selector, Item[]>;
}

// A rank packs the steps of the cascade into one number, the weightiest highest.
const LAYER = 2 ** 26;
const INLINE = 2 ** 38;
const SHADOW_DEPTH = 2 ** 40;
const IMPORTANT = 2 ** 50;

/**
 * The declared values of a page. jsdom's `getComputedStyle` tests every rule against each element
 * for every property; this applies only the rules that set a property which is asked for.
 */
export class Cascade {
  private readonly scopes: ScopeRules[];
  private readonly inline: [Item, Declaration[]][] = [];
  private readonly winners = new Map<string, Winners>();

  constructor({ document, scopes, items }: Page) {
    const view = document.defaultView;
    const viewport = { width: view?.innerWidth ?? 1024, height: view?.innerHeight ?? 768 };
    this.scopes = scopes.map((scope) => {
      // A detached tree is styled as it will be once it is in its document.
      const isDetached = !scope.host && !scope.root.isConnected && scope.root !== document;
      const sources = isDetached ? [readPage(document).scopes[0]!, scope] : [scope];
      const rules = activeRules(sources, viewport);
      return { scope, rules, selection: new Selection(scope), reached: new Map() };
    });
    for (const item of items) {
      const style = item.attributes.get('style');
      if (style) this.inline.push([item, parseCss(style).declarations]);
    }
  }

  /** The winning value with `var()` filled in, or `undefined` where no author sets the property. */
  valueOf(item: Item, target: Target, property: string): string | undefined {
    const value = this.winnersOf(property)[target].get(item)?.value;
    if (!value?.includes('var(')) return value;
    return this.substitute(value, item, target, [])?.trim() || 'unset';
  }

  private winnersOf(property: string): Winners {
    const known = this.winners.get(property);
    if (known) return known;
    const winners: Winners = { '': new Map(), '::before': new Map(), '::after': new Map() };
    const offer = (item: Item, target: Target, value: string, rank: number): void => {
      const best = winners[target].get(item);
      if (!best || rank >= best.rank) winners[target].set(item, { value, rank });
    };

    for (const { scope, rules, selection, reached } of this.scopes) {
      for (const rule of rules) {
        const reset = property.startsWith('--') ? [] : rule.declared('all');
        for (const declaration of [...reset, ...rule.declared(property)].filter(isValid)) {
          const rank = rankOf(declaration, scope, rule.layer.rank);
          for (const selector of selectorsOf(rule.identity, rule.selectors)) {
            if (!reached.has(selector)) reached.set(selector, selection.of(selector));
            for (const item of reached.get(selector)!) {
              offer(item, selector.pseudoElement, declaration.value, rank + selector.specificity);
            }
          }
        }
      }
    }
    for (const [item, declarations] of this.inline) {
      for (const declaration of declarations) {
        const isReset = declaration.property === 'all' && !property.startsWith('--');
        if ((declaration.property !== property && !isReset) || !isValid(declaration)) continue;
        offer(item, '', declaration.value, rankOf(declaration, item.scope, 0) + INLINE);
      }
    }
    this.winners.set(property, winners);
    return winners;
  }

  /** `undefined` where a variable has neither a value nor a fallback. */
  private substitute(
    value: string,
    item: Item,
    target: Target,
    open: string[],
  ): string | undefined {
    const start = value.indexOf('var(');
    if (start < 0) return value;
    const end = closingParenthesis(value, start + 3);
    const [, name = '', fallback] = /^([^,]*)(?:,([^]*))?$/.exec(value.slice(start + 4, end))!;
    const filled =
      this.variable(name.trim(), item, target, open) ??
      (fallback === undefined ? undefined : this.substitute(fallback, item, target, open));
    const rest = this.substitute(value.slice(end + 1), item, target, open);
    return filled === undefined || rest === undefined
      ? undefined
      : value.slice(0, start) + filled + rest;
  }

  private variable(name: string, item: Item, target: Target, open: string[]): string | undefined {
    if (open.includes(name)) return undefined;
    const winners = this.winnersOf(name);
    const own = winners[target].get(item);
    let owner: Item | undefined = item;
    while (!own && owner && !winners[''].has(owner)) owner = renderedParent(owner);
    const value = (own ?? (owner && winners[''].get(owner)))?.value;
    if (value === undefined || value === 'initial') return undefined;
    return this.substitute(value, owner!, own ? target : '', [...open, name]);
  }
}

// Importance turns the order of layers and of shadow roots around.
function rankOf({ important }: Declaration, scope: Scope, layer: number): number {
  const rank = layer * LAYER - scope.depth * SHADOW_DEPTH;
  return important ? IMPORTANT - rank : rank;
}
