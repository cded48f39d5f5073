// `styles: 'ignore'`, which is all that edition 1 has: the hashes of styles go.
import {
  CLEAR_EMOTION_TARGET,
  compiledLabel,
  emotionLabel,
  STYLED_LETTERS,
} from '../../shapes/classes/style-classes';
import { readsAsWords } from '../../shapes/classes/words';
import type { ClassName } from './class-list';
import { MAX_CLASS_LENGTH, type ClassReader } from './class-reader';

/** Whether Emotion or styled-components has written a rule for a class into the document. */
export type IsInjected = (name: string) => boolean;

/** How many styled components may extend one another, each with a class on the element. */
export const MAX_EXTENDS = 16;

const isStyledId = (name: string): boolean =>
  name.startsWith('sc-') && STYLED_LETTERS.test(name.slice('sc-'.length));

/** The classes that start a rule in the style sheets of Emotion and styled-components. */
export function injectedClasses(page: Document | undefined): Set<string> {
  const selectors = Array.from(page?.getElementsByTagName('style') ?? [])
    .filter((style) => style.hasAttribute('data-emotion') || style.hasAttribute('data-styled'))
    .map(
      (style) =>
        style.textContent ||
        Array.from(style.sheet?.cssRules ?? [], (rule) => rule.cssText).join(''),
    );
  const starts = selectors.join('}').matchAll(/(?:^|[{}]|\*\/)\s{0,9}\.([\w-]+)/g);
  return new Set(Array.from(starts, (match) => match[1]!));
}

/** `sc-bdVaJa` gives `sc`, and `Button-sc-1x2b3c-0` gives `Button`. */
function styledLabel(name: string): string | undefined {
  if (!isStyledId(name)) return compiledLabel(name);
  const hash = name.slice('sc-'.length);
  return /[A-Z]/.test(hash) && !readsAsWords(hash) ? 'sc' : undefined;
}

/** One element's classes without hashes: `['sc-bdVaJa', 'kXyZab', 'btn']` gives `['sc', '', 'btn']`. */
export function withoutHashes(
  classes: readonly string[],
  isInjected: IsInjected,
  byTable: ClassReader,
): ClassName[] {
  const withoutHash = (name: string): ClassName | undefined => {
    if (name.length > MAX_CLASS_LENGTH) return undefined;
    // A label of Emotion's may look like the class of a CSS module.
    if (name.startsWith('css-'))
      return emotionLabel(name, isInjected) ?? (name.includes('__') ? undefined : byTable(name));
    return (name.includes('sc-') ? styledLabel(name) : undefined) ?? byTable(name);
  };
  const isStyleHash = (name = ''): boolean => STYLED_LETTERS.test(name) && isInjected(name);
  const isStyledAt = (index: number): boolean => {
    const last =
      index + classes.slice(index, index + MAX_EXTENDS).findIndex((name) => !isStyledId(name));
    return last > index && isStyleHash(classes[last]);
  };
  // styled-components follows each component's class with one that only its style sheet gives away.
  let expectedHashes = 0;
  let afterEmotion = false;
  return classes.map((name, index) => {
    if (expectedHashes > 0 && isStyleHash(name)) {
      expectedHashes--;
      return '';
    }
    if (afterEmotion && CLEAR_EMOTION_TARGET.test(name)) return '';
    const renamed = withoutHash(name) ?? (isStyledId(name) && isStyledAt(index) ? 'sc' : undefined);
    afterEmotion = renamed !== undefined && name.startsWith('css-');
    expectedHashes = renamed !== undefined && name.includes('sc-') ? expectedHashes + 1 : 0;
    return renamed ?? name;
  });
}
