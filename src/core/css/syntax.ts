export interface Declaration {
  property: string;
  value: string;
  important: boolean;
}

/** A style rule or an at-rule, with what stands in its braces. */
export interface Block {
  prelude: string;
  declarations: Declaration[];
  blocks: Block[];
}

export const QUOTED = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/;
const ESCAPE = /\\[^]/;
const COMMENT = /\/\*[^]*?(?:\*\/|$)/;
const BARE_URL = /url\([^"')]*\)/;
const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map((pattern) => pattern.source).join('|'), 'g');
const SHEET_TOKEN = anyOf(/[{};]/, QUOTED, ESCAPE, COMMENT, BARE_URL);
const LIST_TOKEN = anyOf(/[()[\],]/, QUOTED, ESCAPE);

/**
 * The structure of a style sheet or a `style` attribute. jsdom's own parser drops or garbles sheets
 * with nesting and newer at-rules, and has no sheets in shadow roots.
 */
export function parseCss(css: string): Block {
  const open: Block[] = [{ prelude: '', declarations: [], blocks: [] }];
  let pending = '';
  let from = 0;
  for (const { 0: token, index } of css.matchAll(SHEET_TOKEN)) {
    const isComment = token.startsWith('/*');
    if (token.length > 1 && !isComment) continue;
    pending += css.slice(from, index);
    from = index + token.length;
    if (isComment) continue;
    const block = open.at(-1)!;
    if (token === '{') {
      const inner: Block = { prelude: pending.trim(), declarations: [], blocks: [] };
      block.blocks.push(inner);
      open.push(inner);
    } else {
      addStatement(block, pending.trim());
      if (token === '}' && open.length > 1) open.pop();
    }
    pending = '';
  }
  addStatement(open.at(-1)!, (pending + css.slice(from)).trim());
  return open[0]!;
}

function addStatement(block: Block, statement: string): void {
  if (statement.startsWith('@')) {
    block.blocks.push({ prelude: statement, declarations: [], blocks: [] });
    return;
  }
  const colon = statement.indexOf(':');
  if (colon < 1) return;
  const name = statement.slice(0, colon).trimEnd();
  const property = name.startsWith('--') ? name : name.toLowerCase();
  const declaration = toDeclaration(property, statement.slice(colon + 1));
  // One that follows a nested rule comes after it in the cascade, too.
  if (block.prelude && block.blocks.length > 0) {
    block.blocks.push({ prelude: '@media all', declarations: [declaration], blocks: [] });
  } else block.declarations.push(declaration);
}

/** Whether a declaration gives a value to a property, by its name or as `all`. */
export function sets({ property }: Declaration, wanted: string): boolean {
  return property === wanted || (property === 'all' && !wanted.startsWith('--'));
}

export function toDeclaration(property: string, written: string): Declaration {
  const value = written.replace(/!\s*important$/i, '');
  return { property, value: value.trim(), important: value !== written };
}

/** Splits at the commas that no brackets or quotes enclose. */
export function splitList(list: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let from = 0;
  for (const { 0: token, index } of list.matchAll(LIST_TOKEN)) {
    if (token === '(' || token === '[') depth++;
    else if (token === ')' || token === ']') depth--;
    else if (token === ',' && depth === 0) {
      parts.push(list.slice(from, index).trim());
      from = index + 1;
    }
  }
  return [...parts, list.slice(from).trim()];
}

/** The index of the parenthesis that closes the one at `start`, or the length of the text. */
export function closingParenthesis(text: string, start: number): number {
  let depth = 0;
  for (const { 0: token, index } of text.slice(start).matchAll(LIST_TOKEN)) {
    if (token === '(') depth++;
    else if (token === ')' && --depth === 0) return start + index;
  }
  return text.length;
}

/** A nested rule's selectors, with `&` spelled out. */
export function unnest(selectors: string, parent: string): string {
  const outer = `:is(${parent})`;
  const parts = splitList(selectors).map((selector) => {
    const spelled = selector.replace(anyOf(/&/, QUOTED, ESCAPE), (t) => (t === '&' ? outer : t));
    return spelled === selector || /^[>+~]/.test(selector) ? `${outer} ${spelled}` : spelled;
  });
  return parts.join(',');
}

/** The text of a quoted CSS string. */
export function unquote(quoted: string): string {
  return quoted.slice(1, -1).replace(/\\(?:([\da-f]{1,6})\s?|\n|([^]))/gi, (_, hex, character) => {
    if (hex === undefined) return character ?? '';
    const code = parseInt(hex, 16);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd';
  });
}
