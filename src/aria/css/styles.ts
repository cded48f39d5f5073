import { renderedParent, type Item } from '../page/item';
import type { Page } from '../page/read-page';
import { Cascade } from './cascade';
import { defaultDisplay, isAlwaysHidden, isWidget, needsOwnBox } from './defaults';
import type { Target } from './selectors';
import { contentText } from './values';

/** The part of an element's computed style that shows in an ARIA snapshot. */
export interface Style {
  display: string;
  isVisible: boolean;
  /** `content-visibility: hidden` */
  skipsContent: boolean;
  /** Its children are flex or grid items, and so blocks. */
  blockifies: boolean;
}

export class Styles {
  private readonly cascade: Cascade;
  private readonly styles: (Style | undefined)[];

  constructor(page: Page) {
    this.cascade = new Cascade(page);
    this.styles = new Array(page.items.length);
  }

  of(item: Item): Style {
    const known = this.styles[item.serial];
    if (known) return known;
    const parent = renderedParent(item);
    return (this.styles[item.serial] = this.compute(item, '', parent && this.of(parent)));
  }

  /** The text that `::before` or `::after` adds. */
  generatedText(item: Item, target: '::before' | '::after'): string {
    const content = this.cascade.valueOf(item, target, 'content');
    const text = content === undefined ? undefined : contentText(content, item);
    if (text === undefined) return '';
    const { display, isVisible } = this.compute(item, target, this.of(item));
    if (display === 'none' || !isVisible) return '';
    return display === 'inline' ? text : ` ${text} `;
  }

  private compute(item: Item, target: Target, parent: Style | undefined): Style {
    let display = this.keyword(item, target, 'display');
    if (!target && isAlwaysHidden(item)) display = 'none';
    else if (display === undefined) display = target ? 'inline' : defaultDisplay(item);
    else if (display === 'inherit') display = parent?.display ?? 'inline';
    else if (/^(initial|unset|inline flow)$/.test(display)) display = 'inline';
    if (display === 'contents' && !target && needsOwnBox(item)) display = 'none';
    if (display === 'inline' && (parent?.blockifies || this.cannotBeInline(item, target))) {
      display = 'block';
    }

    const visibility =
      this.keyword(item, target, 'visibility') ??
      (item.isSvg ? item.attributes.get('visibility') : undefined);
    const inheritsVisibility = !visibility || visibility === 'inherit' || visibility === 'unset';
    const skipsContent =
      this.keyword(item, target, 'content-visibility') === 'hidden' ||
      item.attributes.get('hidden')?.toLowerCase() === 'until-found';
    return {
      display,
      isVisible: inheritsVisibility
        ? (parent?.isVisible ?? true)
        : visibility !== 'hidden' && visibility !== 'collapse',
      skipsContent: skipsContent && !/^(inline|contents|table|table-row.*|ruby.*)$/.test(display),
      blockifies: display === 'contents' ? !!parent?.blockifies : /flex|grid|math/.test(display),
    };
  }

  private cannotBeInline(item: Item, target: Target): boolean {
    if (!target && item.tag === 'legend') return true;
    if (!target && isWidget(item)) {
      const appearance = this.keyword(item, target, 'appearance') ?? 'auto';
      if (!/^(none|initial|unset)$/.test(appearance)) return true;
    }
    const position = this.keyword(item, target, 'position');
    if (position === 'absolute' || position === 'fixed') return true;
    return /left|right|inline/.test(this.keyword(item, target, 'float') ?? '');
  }

  private keyword(item: Item, target: Target, property: string): string | undefined {
    const value = this.cascade.valueOf(item, target, property)?.toLowerCase();
    return value?.startsWith('revert') ? undefined : value;
  }
}
