// `styles: 'ignore'`, which is all that edition 1 has: the hashes of styles go.
import { STYLED_LETTERS } from '../libraries/styles';
import type { ClassName } from './class-list';
import { LONGEST_GENERATED, type ClassReader } from './class-reader';
import { compiledLabel } from './component-classes';
import { readsAsWords } from './words';

/** Whether Emotion or styled-components has written a rule for a class into the document. */
export type IsInjected = (name: string) => boolean;

// A 32-bit number in base 36.
const EMOTION = /^css-(1[\da-z]{6}|[\da-z]{3,6})(?:-(.+))?$/;
const EMOTION_TARGET = /^e(?=[a-z]*\d+[a-z])[\da-z]{5,8}\d$/;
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

/** The label of a class of Emotion's, by its shape or by the sheets. */
export function emotionMeaning(name: string, isInjected: IsInjected): string | undefined {
  const [, hash, label = 'css'] = EMOTION.exec(name) ?? [];
  if (hash === undefined) return undefined;
  return (hash.length >= 5 && !readsAsWords(hash)) || isInjected(name) ? label : undefined;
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
      return emotionMeaning(name, isInjected) ?? (name.includes('__') ? undefined : byTable(name));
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
    if (afterEmotion && EMOTION_TARGET.test(name)) return '';
    const meaning = meaningOf(name) ?? (isStyledId(name) && isStyledAt(index) ? 'sc' : undefined);
    afterEmotion = meaning !== undefined && name.startsWith('css-');
    styleHashesDue = meaning !== undefined && name.includes('sc-') ? styleHashesDue + 1 : 0;
    return meaning ?? name;
  });
}
