import { isHtmlElement, type HtmlDocument, type HtmlElement, type Parent } from './nodes';
import { HTML_TAGS } from './tags';

const hasBothCases = (name: string): boolean => /[a-z]/.test(name) && /[A-Z]/.test(name);
/** With a hyphen it is a custom element. */
const isHtmlTag = ({ tagName, isForeign }: HtmlElement): boolean =>
  isForeign || HTML_TAGS.has(tagName) || /^[^:]*-[^:]*$/.test(tagName);

/**
 * Whether a string that was parsed as HTML is XML, in which the case of a name counts. It is if it
 * says so, if it starts with a tag such as `<order>` or `<Data>`, or if it has one such as `<ItemID>`.
 */
export function isXml(source: string, document: HtmlDocument): boolean {
  if (/^\s*<\?xml\s/i.test(source)) return true;
  const written = ({ start, tagName }: HtmlElement): string =>
    source.slice(start + 1, start + 1 + tagName.length);
  const first = document.childNodes.find(isHtmlElement);
  if (first && (!isHtmlTag(first) || hasBothCases(written(first)))) return true;
  const todo: Parent[] = [document];
  for (let parent = todo.pop(); parent; parent = todo.pop()) {
    for (const element of parent.childNodes.filter(isHtmlElement)) {
      if (!isHtmlTag(element) && written(element) !== element.tagName) return true;
      todo.push(element);
    }
  }
  return false;
}
