import { isReplaced } from '../css/defaults';
import { Styles } from '../css/styles';
import { indexLabels, isListBox } from '../page/controls';
import {
  childWithTag,
  closest,
  isItem,
  parentOrHost,
  referencedBy,
  renderedNodes,
  renderedParent,
  type Content,
  type Item,
  type Scope,
} from '../page/item';
import type { Page } from '../page/read-page';
import { wordSet } from '../tree';

const NEVER_SHOWN = wordSet('noscript script style template');

const SVG_WITH_BOX =
  wordSet(`a circle clipPath defs ellipse filter foreignObject g image line marker
  mask path pattern polygon polyline rect svg switch symbol text textPath tspan use`);

/** What a browser would know about a page: styles, what is hidden, and labels. */
export class RenderedPage {
  readonly styles: Styles;
  private readonly removed: (boolean | undefined)[];
  private readonly boxless: (boolean | undefined)[];
  private readonly labels = new Map<Scope, Map<Item | undefined, Item[]>>();

  constructor(readonly page: Page) {
    this.styles = new Styles(page);
    this.removed = new Array(page.items.length);
    this.boxless = new Array(page.items.length);
  }

  labelsOf(control: Item): Item[] {
    const { scope } = control;
    if (!this.labels.has(scope)) this.labels.set(scope, indexLabels(scope));
    return this.labels.get(scope)!.get(control) ?? [];
  }

  /** Whether a space stands between the element and the text around it, as for a `<div>`. */
  separatesText(item: Item): boolean {
    if (item.tag === 'br') return true;
    const { parent } = item;
    const hasStyle = !parent || (parent.shadow ? !!item.slot : !/^(audio|video)$/.test(parent.tag));
    return hasStyle && this.styles.of(item).display !== 'inline';
  }

  isHidden(item: Item): boolean {
    if (isNeverShown(item) || this.isRemoved(item)) return true;
    const style = this.styles.of(item);
    if (item.tag === 'slot') return false;
    if (style.display === 'contents') {
      // Playwright counts any text that takes up room here, also an invisible one.
      const showsText = !this.lacksBox(item);
      return !item.nodes.some((node) =>
        isItem(node) ? !this.isHidden(node) : showsText && node.trim() !== '',
      );
    }
    if (item.tag === 'option' && closest(item, ({ tag }) => tag === 'select')) return false;
    return !style.isVisible || this.lacksBox(item);
  }

  /** `display: none`, `aria-hidden` or a missing slot, here or above. */
  private isRemoved(item: Item): boolean {
    const parent = parentOrHost(item);
    return (this.removed[item.serial] ??=
      item.attributes.get('aria-hidden')?.toLowerCase() === 'true' ||
      (!!item.parent?.shadow && !item.slot) ||
      (!!parent && this.isRemoved(parent)) ||
      this.styles.of(item).display === 'none');
  }

  /** The browser lays nothing out for it, as for the fallback text inside a `<video>`. */
  private lacksBox(item: Item): boolean {
    const parent = renderedParent(item);
    return (this.boxless[item.serial] ??=
      (item.isSvg && !SVG_WITH_BOX.has(item.tag)) ||
      (!!parent && (this.lacksBox(parent) || this.hidesChild(parent, item))));
  }

  private hidesChild(parent: Item, child: Item): boolean {
    const { display, skipsContent } = this.styles.of(parent);
    if (display === 'none' || skipsContent || isReplaced(parent) || parent.tag === 'option')
      return true;
    if (parent.tag === 'select') return !isListBox(parent);
    if (parent.tag === 'slot') return !!parent.assigned && child.slot !== parent;
    return isClosedDetails(parent) && child !== childWithTag(parent, 'summary');
  }
}

export function isNeverShown(item: Item): boolean {
  return NEVER_SHOWN.has(item.tag);
}

function isClosedDetails(item: Item): boolean {
  return item.tag === 'details' && !item.attributes.has('open');
}

/** The nodes that an element shows, then the elements that it owns by `aria-owns`. */
export function contentOf(item: Item): Content[] {
  const nodes = isClosedDetails(item) ? item.nodes.filter(isItem) : renderedNodes(item);
  return item.attributes.has('aria-owns') ? [...nodes, ...referencedBy(item, 'aria-owns')] : nodes;
}
