import { inputType, isSelectedOption, fieldValue } from '../page/controls';
import {
  childWithTag,
  descendants,
  isItem,
  referencedBy,
  textContentOf,
  type Item,
} from '../page/item';
import { normalizeText, wordSet } from '../tree';
import { roleOf } from './roles';
import { contentOf, isNeverShown, type RenderedPage } from './rendered-page';

const NAMELESS = wordSet(`caption code definition deletion emphasis generic insertion mark paragraph
  strong subscript superscript term time`);
const NAMED_BY_CONTENT = wordSet(`button cell checkbox columnheader gridcell heading link menuitem
  menuitemcheckbox menuitemradio option radio row rowheader switch tab tooltip treeitem`);

// Their content is a part of an ancestor's name. That of a menu or a dialog, say, is not.
const PART_OF_ANCESTOR_NAME = new Set([
  '',
  ...NAMELESS,
  ...wordSet('contentinfo list listitem none region rowgroup table'),
]);
PART_OF_ANCESTOR_NAME.delete('generic');

const RANGES = wordSet('meter progressbar scrollbar slider spinbutton');
const TYPES_WITH_PLACEHOLDER = wordSet('email number password search tel text url');
const CAPTIONS: Record<string, string> = {
  fieldset: 'legend',
  figure: 'figcaption',
  table: 'caption',
};

/** How the computation got to an element. */
interface Context {
  /** It is the element whose name was asked for. */
  isTarget: boolean;
  inLabelledBy: boolean;
  /** Inside an element that another one named as its label, by any means. */
  inLabel: boolean;
  /** A label that is hidden as a whole still gives all of its text. */
  includesHidden: boolean;
}

const START: Context = {
  isTarget: true,
  inLabelledBy: false,
  inLabel: false,
  includesHidden: false,
};

/** The accessible name, by the steps of accname 1.2 and HTML-AAM. */
export function nameOf(item: Item, role: string, rendered: RenderedPage): string {
  return NAMELESS.has(role)
    ? ''
    : normalizeText(new NameComputation(rendered).nameFrom(item, START, role));
}

class NameComputation {
  private readonly used = new Set<Item>();

  constructor(private readonly rendered: RenderedPage) {}

  nameFrom(item: Item, context: Context, role = roleOf(item)): string {
    if (this.used.has(item)) return '';
    if (isNeverShown(item) || (!context.includesHidden && this.rendered.isHidden(item))) return '';

    const references = referencedBy(item, 'aria-labelledby');
    if (!context.inLabelledBy && references.length > 0) {
      const inner = { ...START, inLabelledBy: true };
      const text = references.map((label) => this.labelText(label, inner)).join(' ');
      if (text) return text;
    }

    if (this.used.has(item) && !context.isTarget) return '';
    this.used.add(item);
    if (!context.isTarget && !references.includes(item)) {
      const value = this.embeddedValue(item, role, context);
      if (value !== undefined) return value;
    }

    const label = item.attributes.get('aria-label');
    if (label?.trim()) return label;

    const native =
      role === 'none' ? undefined : this.nativeText(item, context, references.length > 0);
    if (native !== undefined) return native;

    const isPartOfName = !context.isTarget && (PART_OF_ANCESTOR_NAME.has(role) || context.inLabel);
    if (isPartOfName || NAMED_BY_CONTENT.has(role) || (item.tag === 'summary' && role !== 'none')) {
      const text = this.contentText(item, { ...context, isTarget: false });
      if (context.isTarget ? text.trim() : text) return text;
    }

    const title = item.attributes.get('title');
    return role !== 'none' && title?.trim() ? title : '';
  }

  private labelText(label: Item, context: Context): string {
    const includesHidden = context.includesHidden || this.rendered.isHidden(label);
    return this.nameFrom(label, { ...context, isTarget: false, inLabel: true, includesHidden });
  }

  /** A control within a label stands for its value. */
  private embeddedValue(item: Item, role: string, context: Context): string | undefined {
    const isInput = item.tag === 'input' || item.tag === 'textarea';
    if (role === 'textbox' || role === 'searchbox')
      return isInput ? fieldValue(item) : textContentOf(item);
    if (role === 'combobox' || role === 'listbox') {
      const options = selectedOptions(item, role);
      if (options.length === 0 && item.tag === 'input') return fieldValue(item);
      return options.map((option) => this.nameFrom(option, context)).join(' ');
    }
    if (RANGES.has(role)) {
      const { attributes } = item;
      return (
        attributes.get('aria-valuetext') ??
        attributes.get('aria-valuenow') ??
        attributes.get('value') ??
        ''
      );
    }
    return role === 'menu' ? '' : undefined;
  }

  /** The name that HTML or SVG gives the element, where it has a way of its own. */
  private nativeText(item: Item, context: Context, hasReferences: boolean): string | undefined {
    const { tag, attributes } = item;
    const filled = (name: string): string | undefined =>
      attributes.get(name)?.trim() ? attributes.get(name) : undefined;
    const title = attributes.get('title') ?? '';
    const labels = this.rendered.labelsOf(item);
    const labelsText = (): string | undefined =>
      labels.length === 0
        ? undefined
        : labels
            .map((label) => this.labelText(label, START))
            .filter(Boolean)
            .join(' ');
    const type = inputType(item);

    if (type === 'submit' || type === 'reset' || type === 'button') {
      const fallback = { submit: 'Submit', reset: 'Reset', button: title }[type];
      return filled('value') ?? fallback;
    }
    if (type === 'file') return (context.inLabelledBy ? undefined : labelsText()) ?? 'Choose File';
    if (type === 'image') {
      const labelled = context.inLabelledBy ? undefined : labelsText();
      return labelled ?? filled('alt') ?? filled('title') ?? 'Submit';
    }
    if (tag === 'img' || tag === 'area') return filled('alt') ?? title;
    if (tag === 'option' || tag === 'optgroup') return filled('label');
    if (item.isSvg) {
      const svgTitle = childWithTag(item, 'title');
      if (svgTitle) return this.labelText(svgTitle, { ...context, inLabelledBy: true });
      return tag === 'a' ? filled('xlink:title') : undefined;
    }
    if (Object.hasOwn(CAPTIONS, tag) && (tag === 'table' || !hasReferences)) {
      const caption = childWithTag(item, CAPTIONS[tag]!);
      if (caption) return this.labelText(caption, context);
      return tag === 'table' ? attributes.get('summary') || undefined : title;
    }
    if (hasReferences) return undefined;
    if (type || tag === 'textarea' || tag === 'select') {
      const usesPlaceholder = tag === 'textarea' || TYPES_WITH_PLACEHOLDER.has(type ?? '');
      return labelsText() ?? (title || (usesPlaceholder && attributes.get('placeholder')) || '');
    }
    return labelsText() ?? (/^(meter|output|progress)$/.test(tag) ? title : undefined);
  }

  private contentText(item: Item, context: Context): string {
    const { styles } = this.rendered;
    let text = styles.generatedText(item, '::before');
    for (const node of contentOf(item)) {
      if (!isItem(node)) text += node;
      else if (this.rendered.separatesText(node)) text += ` ${this.nameFrom(node, context)} `;
      else text += this.nameFrom(node, context);
    }
    return text + styles.generatedText(item, '::after');
  }
}

function selectedOptions(item: Item, role: string): Item[] {
  if (item.tag === 'select') {
    const options = descendants(item).filter(({ tag }) => tag === 'option');
    const selected = options.filter(isSelectedOption);
    return selected.length > 0 ? selected : options.slice(0, 1);
  }
  const within = (owner: Item): Item[] => [
    ...descendants(owner),
    ...referencedBy(owner, 'aria-owns').flatMap((owned) => [owned, ...descendants(owned)]),
  ];
  const list = role === 'listbox' ? item : within(item).find((one) => roleOf(one) === 'listbox');
  return (list ? within(list) : []).filter(
    (one) => one.attributes.get('aria-selected') === 'true' && roleOf(one) === 'option',
  );
}
