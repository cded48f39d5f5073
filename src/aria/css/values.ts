import { QUOTED, unquote, type Declaration } from '../../core/css/syntax';
import type { Item } from '../page/item';
import { wordSet } from '../tree';

const GLOBAL_KEYWORDS = wordSet('inherit initial unset revert revert-layer');
const KEYWORDS = new Map([
  [
    'display',
    wordSet(`none contents inline block flow flow-root list-item inline-block flex inline-flex grid
      inline-grid table inline-table table-row table-cell table-caption table-column ruby ruby-text
      table-row-group table-header-group table-footer-group table-column-group math -webkit-box
      -webkit-inline-box -webkit-flex -webkit-inline-flex`),
  ],
  ['visibility', wordSet('visible hidden collapse')],
  ['float', wordSet('none left right inline-start inline-end')],
  ['position', wordSet('static relative absolute fixed sticky')],
]);
const CONTENT_PART = new RegExp(`${QUOTED.source}|attr\\(\\s*([\\w-]+)\\s*\\)|\\S`, 'g');

/** A browser skips a declaration that it doesn't understand, such as `display: -ms-flexbox`. */
export function isValid({ property, value }: Declaration): boolean {
  const known = KEYWORDS.get(property);
  if (!known || known.has(value) || value.includes('var(')) return true;
  const parts = value.toLowerCase().split(/\s+/);
  return parts.every((part) => known.has(part) || GLOBAL_KEYWORDS.has(part));
}

/**
 * The text of a `content` value, or its alternative text after a slash. A value with anything but
 * strings and `attr()`, such as a counter or an image, has none.
 */
export function contentText(content: string, item: Item): string | undefined {
  const parts = [...content.replace(/url\([^"')]*\)/g, 'url()').matchAll(CONTENT_PART)];
  let text = '';
  for (const [part, attribute] of parts.slice(parts.findLastIndex(([one]) => one === '/') + 1)) {
    if (attribute) text += item.attributes.get(attribute.toLowerCase()) ?? '';
    else if (part.length > 1) text += unquote(part);
    else return undefined;
  }
  return text;
}
