// One `<style>` of a library, as a flat list of rules.
import { parseCss, QUOTED, splitList, type Block } from '../../core/css/syntax';
import { lazy } from '../../core/loading/lazy';
import { isEmotionTarget, componentLabel } from '../../shapes/classes/style-classes';
import { looksRandom } from '../../shapes/classes/words';
import type { StyleShape } from '../../shapes/classes/style-shapes';

export interface SheetRule {
  /** The preludes of the at-rules around it, outermost first. */
  conditions: readonly string[];
  block: Block;
  /** The classes in its selector that have the library's shape. */
  candidates: readonly string[];
  /** Those candidates that can't be a person's word. */
  certain: readonly string[];
  /** The component classes in its selector, such as `sc-bdVaJa`. */
  components: readonly string[];
  /** For `@keyframes` and `@font-face`, the name by which declarations use it. */
  defines?: string;
}

export interface Sheet {
  library: StyleShape;
  title: string | null;
  rules: SheetRule[];
  match(name: string): RegExpExecArray | null;
  /** Whether `rules` are still those of the element. */
  isCurrent(): boolean;
  /** A quicker `isCurrent`, which misses a rule that has taken the place of another. */
  seemsCurrent(): boolean;
  /** The library adds no more to it: Emotion gives each rule a sheet of its own. */
  isComplete: boolean;
}

/** Finds each class of a selector, in its first group, and passes over strings. */
export const classInSelector = lazy(
  () => new RegExp(`${QUOTED.source}|\\.((?:[\\w\\u0080-\\uffff-]|\\\\[^])+)`, 'g'),
);
export const unescaped = (name: string): string => name.replaceAll('\\', '');

const GROUP = /^@(?:media|supports|container|layer|starting-style|scope|(?:-moz-)?document)\b/i;

function classesOf({ prelude, blocks }: Block): string[] {
  const own = Array.from(prelude.matchAll(classInSelector()), (match) => match[1] ?? '');
  return [...own.filter(Boolean).map(unescaped), ...blocks.flatMap(classesOf)];
}

function nameDefinedBy({ prelude, declarations }: Block): string | undefined {
  const name =
    prelude === '@font-face'
      ? declarations.find(({ property }) => property === 'font-family')?.value
      : /^@(?:keyframes|property|counter-style)\s+(.+)/.exec(prelude)?.[1];
  return name?.replace(/^["']|["']$/g, '');
}

/** styled-components writes `& + &` with the component's class at both ends, whatever its name. */
function refersToItself({ prelude }: Block, name: string): boolean {
  const self = `.${name}`;
  return splitList(prelude).some(
    (selector) => selector.startsWith(self) && selector.endsWith(self) && /[\s>+~]/.test(selector),
  );
}

function rulesIn(block: Block, sheet: Sheet, conditions: readonly string[] = []): SheetRule[] {
  if (GROUP.test(block.prelude) && block.declarations.length === 0) {
    return block.blocks.flatMap((inner) => rulesIn(inner, sheet, [...conditions, block.prelude]));
  }
  const defines = nameDefinedBy(block);
  const classes = defines === undefined ? [...new Set(classesOf(block))] : [];
  const candidates = classes.filter((name) => sheet.match(name));
  const leading = splitList(block.prelude).map((selector) => /^\.([\w-]+)/.exec(selector)?.[1]);
  const random = candidates.filter((name) => {
    const hash = sheet.match(name)!.groups?.hash;
    return hash === undefined ? !sheet.library.looksWritten : looksRandom(hash);
  });
  const certain = random.length > 0 ? random : candidates.filter((name) => leading.includes(name));
  const components = classes.filter((name) =>
    sheet.library.followsComponent
      ? componentLabel(name, () => /[A-Z]/.test(name)) !== undefined || refersToItself(block, name)
      : isEmotionTarget(name),
  );
  return [{ conditions, block, candidates, certain, components, defines }];
}

/** The rules of each text node or CSSOM rule, so that a growing sheet is parsed only once. */
const parsed = new WeakMap<object, { css: string; rules: SheetRule[] }>();

function rulesOf(source: object, css: string, sheet: Sheet): SheetRule[] {
  let known = parsed.get(source);
  if (known?.css !== css) {
    known = { css, rules: parseCss(css).blocks.flatMap((block) => rulesIn(block, sheet)) };
    parsed.set(source, known);
  }
  return known.rules;
}

type Source = readonly [node: Text | CSSRule, css: string];

/** The text if there is one: no browser has reworded it, so it is the same everywhere. */
function sourcesOf(element: HTMLStyleElement, { isLive }: StyleShape): Source[] {
  const texts: Source[] = [];
  for (let node = element.firstChild; node; node = node.nextSibling) {
    const { data } = node as Text;
    if (data) texts.push([node as Text, data]);
  }
  if (texts.length > 0 && !(isLive && element.sheet)) return texts;
  return Array.from(element.sheet?.cssRules ?? [], (rule) => [rule, rule.cssText]);
}

export function readSheet(element: HTMLStyleElement, library: StyleShape, mark: string): Sheet {
  const prefix = library.isPrefixed ? `${mark.split(' ')[0]}-` : '';
  const sources = sourcesOf(element, library);
  const isText = sources.some(([node]) => 'data' in node);
  const { lastChild } = element;
  const lastText = (lastChild as Text | null)?.data;
  const size = (): number | undefined => {
    if (!isText) return element.sheet?.cssRules.length;
    return element.firstChild === element.lastChild ? 1 : element.childNodes.length;
  };
  const sizeRead = size();
  const sheet: Sheet = {
    library,
    title: library.titledBy ? element.getAttribute(library.titledBy) : null,
    rules: [],
    match: (name) =>
      name.startsWith(prefix) ? library.generated.exec(name.slice(prefix.length)) : null,
    seemsCurrent: () =>
      !library.isLive &&
      element.isConnected &&
      element.lastChild === lastChild &&
      (lastChild as Text | null)?.data === lastText &&
      size() === sizeRead,
    isCurrent() {
      const now = sourcesOf(element, library);
      return now.length === sources.length && now.every(([, css], at) => css === sources[at]![1]);
    },
    isComplete: isText && library.isPrefixed === true,
  };
  sheet.rules = sources.flatMap(([node, css]) => rulesOf(node, css, sheet));
  return sheet;
}
