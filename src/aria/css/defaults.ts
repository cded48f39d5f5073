import { inputType } from '../page/controls';
import type { Item } from '../page/item';
import { wordSet } from '../tree';
import { isOpenPopover } from './pseudo-classes';

// From HTML's rendering section. Only three kinds of box matter here: none, inline and the rest.
const UNRENDERED =
  wordSet(`annotation area base basefont datalist head link meta noembed noframes param rp
  script style template title`);
const NOT_INLINE = wordSet(`address article aside blockquote body button caption center col colgroup
  dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header
  hgroup hr html input legend li listing main marquee menu meter nav ol optgroup option p
  plaintext pre progress search section select summary tbody td textarea tfoot th
  thead tr ul xmp`);

const MATH_CONTAINERS =
  wordSet(`math merror mfrac mmultiscripts mover mpadded mroot mrow msqrt mstyle
  msub msubsup msup mtable mtd mtr munder munderover semantics`);
const REPLACED = wordSet(
  'audio br canvas embed iframe img input meter progress textarea video wbr',
);

/** Whether the element draws itself, so that its children are only a fallback. */
export function isReplaced(item: Item): boolean {
  return REPLACED.has(item.tag);
}

/** While it has its native look, such an element is at least an inline block. */
export function isWidget(item: Item): boolean {
  return /^(button|input|meter|progress|select|textarea)$/.test(item.tag);
}

/** For these, `display: contents` means `none`. */
export function needsOwnBox(item: Item): boolean {
  return isReplaced(item) || /^(object|select)$/.test(item.tag);
}

/** `display` where no author sets it. */
export function defaultDisplay(item: Item): string {
  const { tag, attributes } = item;
  if (item.isSvg) {
    return attributes.get('display') ?? (/^(text|foreignObject)$/.test(tag) ? 'block' : 'inline');
  }
  if (UNRENDERED.has(tag)) return 'none';
  const hidden = attributes.get('hidden');
  if (hidden !== undefined && hidden.toLowerCase() !== 'until-found' && tag !== 'embed') {
    return 'none';
  }
  const isOpenDialog = tag === 'dialog' && attributes.has('open');
  if ((tag === 'dialog' || attributes.has('popover')) && !isOpenDialog && !isOpenPopover(item)) {
    return 'none';
  }
  if (tag === 'table' || tag === 'ruby') return tag;
  if (tag === 'slot') return 'contents';
  if (MATH_CONTAINERS.has(tag)) return 'math';
  if (tag === 'rt' && item.parent?.tag === 'ruby') return 'ruby-text';
  const floats = tag === 'img' && /^(left|right)$/i.test(attributes.get('align') ?? '');
  return NOT_INLINE.has(tag) || floats ? 'block' : 'inline';
}

/** Whether the browser's own style sheet hides the element with `!important`. */
export function isAlwaysHidden(item: Item): boolean {
  return inputType(item) === 'hidden' || (item.tag === 'audio' && !item.attributes.has('controls'));
}
