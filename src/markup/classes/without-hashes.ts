// `styles: 'ignore'`, which is all that edition 1 has: the hashes of styles go.
import {
  CLEAR_EMOTION_TARGET,
  compiledLabel,
  emotionLabel,
  STYLED_LETTERS,
} from '../../shapes/classes/style-classes';
import { readsAsWords } from '../../shapes/classes/words';
import type { ClassName } from './class-list';
import { LONGEST_GENERATED, type ClassReader } from './class-reader';

/** Whether Emotion or styled-components has written a rule for a class into the document. */
export type IsInjected = (name: string) => boolean;

/** Of components that extend one another. */
export const LONGEST_CHAIN = 16;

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

function styledMeaning(name: string): string | undefined {
  if (!isStyledId(name)) return compiledLabel(name);
  const hash = name.slice('sc-'.length);
  return /[A-Z]/.test(hash) && !readsAsWords(hash) ? 'sc' : undefined;
}

/** Each class of one element without its hash. One that is nothing but a hash becomes empty. */
export function withoutHashes(
  classes: readonly string[],
  isInjected: IsInjected,
  byTable: ClassReader,
): ClassName[] {
  const meaningOf = (name: string): ClassName | undefined => {
    if (name.length > LONGEST_GENERATED) return undefined;
    // A label of Emotion's may look like the class of a CSS module.
    if (name.startsWith('css-'))
      return emotionLabel(name, isInjected) ?? (name.includes('__') ? undefined : byTable(name));
    return (name.includes('sc-') ? styledMeaning(name) : undefined) ?? byTable(name);
  };
  const isStyleHash = (name = ''): boolean => STYLED_LETTERS.test(name) && isInjected(name);
  const isStyledAt = (index: number): boolean => {
    const last =
      index + classes.slice(index, index + LONGEST_CHAIN).findIndex((name) => !isStyledId(name));
    return last > index && isStyleHash(classes[last]);
  };
  // styled-components follows each component's class with one that only its style sheet gives away.
  let styleHashesDue = 0;
  let afterEmotion = false;
  return classes.map((name, index) => {
    if (styleHashesDue > 0 && isStyleHash(name)) {
      styleHashesDue--;
      return '';
    }
    if (afterEmotion && CLEAR_EMOTION_TARGET.test(name)) return '';
    const meaning = meaningOf(name) ?? (isStyledId(name) && isStyledAt(index) ? 'sc' : undefined);
    afterEmotion = meaning !== undefined && name.startsWith('css-');
    styleHashesDue = meaning !== undefined && name.includes('sc-') ? styleHashesDue + 1 : 0;
    return meaning ?? name;
  });
}
