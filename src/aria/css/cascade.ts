import { parseCss, sets, type Declaration } from '../../core/css/syntax';
import type { Item, Scope } from '../page/item';
import { readPage, type Page } from '../page/read-page';
import { SelectorIndex } from './select';
import { selectorsOf, type Selector, type Target } from './selectors';
import { activeRules, type Registration, type StyleRule } from './sheets';
import { isValid } from './values';
import { Variables } from './variables';

interface Winner {
  value: string;
  rank: number;
}

type Winners = Record<Target, Map<Item, Winner>>;

interface ScopeRules {
  scope: Scope;
  rules: StyleRule[];
  index: SelectorIndex;
  registered: Map<string, Registration>;
  reached: Map<Selector, Item[]>;
}

// A rank packs the steps of the cascade into one number, with the step that counts most in the highest bits.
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
  private readonly variables: Variables;

  constructor({ document, scopes, items }: Page) {
    const view = document.defaultView;
    const viewport = { width: view?.innerWidth ?? 1024, height: view?.innerHeight ?? 768 };
    this.scopes = scopes.map((scope) => {
      // A detached tree is styled as it will be once it is in its document.
      const isDetached = !scope.host && !scope.root.isConnected && scope.root !== document;
      const sources = isDetached ? [readPage(document).scopes[0]!, scope] : [scope];
      const { rules, registered } = activeRules(sources, viewport);
      return { scope, rules, registered, index: new SelectorIndex(scope), reached: new Map() };
    });
    // Only the document's own sheets can register a variable.
    this.variables = new Variables(
      (item, target, name) => this.winnersOf(name)[target].get(item)?.value,
      this.scopes[0]!.registered,
    );
    for (const item of items) {
      const style = item.attributes.get('style');
      if (style) this.inline.push([item, parseCss(style).declarations]);
    }
  }

  /** The winning value with `var()` filled in, or `undefined` where no author sets the property. */
  valueOf(item: Item, target: Target, property: string): string | undefined {
    const value = this.winnersOf(property)[target].get(item)?.value;
    if (!value?.includes('var(')) return value;
    return this.variables.substitute(value, item, target)?.trim() || 'unset';
  }

  private winnersOf(property: string): Winners {
    const known = this.winners.get(property);
    if (known) return known;
    const winners: Winners = { '': new Map(), '::before': new Map(), '::after': new Map() };
    const offer = (item: Item, target: Target, value: string, rank: number): void => {
      const best = winners[target].get(item);
      if (!best || rank >= best.rank) winners[target].set(item, { value, rank });
    };

    for (const { scope, rules, index, reached } of this.scopes) {
      for (const rule of rules) {
        for (const declaration of rule.declared(property).filter(isValid)) {
          const rank = rankOf(declaration, scope, rule.layer.rank);
          for (const selector of selectorsOf(rule.identity, rule.selectors)) {
            if (!reached.has(selector)) reached.set(selector, index.of(selector));
            for (const item of reached.get(selector)!) {
              offer(item, selector.pseudoElement, declaration.value, rank + selector.specificity);
            }
          }
        }
      }
    }
    for (const [item, declarations] of this.inline) {
      for (const declaration of declarations) {
        if (!sets(declaration, property) || !isValid(declaration)) continue;
        offer(item, '', declaration.value, rankOf(declaration, item.scope, 0) + INLINE);
      }
    }
    this.winners.set(property, winners);
    return winners;
  }
}

// Importance turns the order of layers and of shadow roots around.
function rankOf({ important }: Declaration, scope: Scope, layer: number): number {
  const rank = layer * LAYER - scope.depth * SHADOW_DEPTH;
  return important ? IMPORTANT - rank : rank;
}
