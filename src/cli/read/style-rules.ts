// jest-styled-components, @emotion/jest and maskClassNames({ styles: 'print' }) print an element's
// CSS rules before it.

/** The attribute under which a stand-in holds the rules that were printed before its element. */
export const STYLES = '(styles)';

/** An at-rule, or a selector with a class. No printed value starts like that. */
const FIRST_LINE = /[.@&][^\n]*[{,]\n|[a-z#*:[][^\n.]*\.[^\n]* \{\n/y;
const LAST_LINE = /\}\n\n *(?=<)/g;

/** Where the element starts, if rules stand at `start`. */
export function endOfStyleRules(text: string, start: number): number | undefined {
  FIRST_LINE.lastIndex = LAST_LINE.lastIndex = start;
  return FIRST_LINE.test(text) && LAST_LINE.test(text) ? LAST_LINE.lastIndex : undefined;
}
