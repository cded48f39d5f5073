// jest-styled-components, @emotion/jest and maskClassNames({ styles: 'print' }) print an element's
// CSS rules before it.

/** The attribute under which a stand-in holds the rules that were printed before its element. */
export const STYLES = '(styles)';

/** An at-rule, or a selector with a class. No printed value starts like that. */
const FIRST_LINE = /[.@&][^\n]*[{,]\n|[a-z#*:[][^\n.]*\.[^\n]* \{\n/y;
const NEXT_TAG = /\n *</g;

/** Where the element starts, if rules stand at `start`. */
export function endOfStyleRules(text: string, start: number): number | undefined {
  FIRST_LINE.lastIndex = NEXT_TAG.lastIndex = start;
  const tag = FIRST_LINE.test(text) && NEXT_TAG.exec(text);
  // The text of a <style> element has no element after it.
  if (!tag || !text.endsWith('}\n', tag.index) || text[NEXT_TAG.lastIndex] === '/')
    return undefined;
  return NEXT_TAG.lastIndex - 1;
}
