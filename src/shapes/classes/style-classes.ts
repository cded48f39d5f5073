// The classes of Emotion and styled-components, as far as their shape alone tells. There are two
// kinds. A style hash changes with the element's styles. A component class, by which one component
// refers to another, comes from the component's file or from the order of definition.
import { looksRandom, readsAsWords } from './words';

// Emotion: class="css-1k9zq3-Button e1x2b3c40"

/** What follows the cache's key: a 32-bit number in base 36, then the labels. */
export const EMOTION_HASH = /^(?<hash>1[\da-z]{6}|[\da-z]{3,6})(?:-(?<label>.+))?$/;
const EMOTION_TARGET = /^e[\da-z]{5,7}\d{1,3}$/;
/** Narrower than `isEmotionTarget`, for where no style sheet backs the guess. */
export const CLEAR_EMOTION_TARGET = /^e(?=[a-z]*\d+[a-z])[\da-z]{5,8}\d$/;

/**
 * `css-1k9zq3-Button` gives `Button`, and `css-1k9zq3` gives `css`. A hash that reads like a word
 * counts only if `hasRules` says that Emotion has written rules for the class.
 */
export function emotionLabel(
  name: string,
  hasRules?: (name: string) => boolean,
): string | undefined {
  if (!name.startsWith('css-')) return undefined;
  const { hash, label = 'css' } = EMOTION_HASH.exec(name.slice('css-'.length))?.groups ?? {};
  if (hash === undefined) return undefined;
  return (hash.length >= 5 && !readsAsWords(hash)) || hasRules?.(name) ? label : undefined;
}

/** Whether Emotion's Babel plugin may have made this component class. */
export function isEmotionTarget(name: string): boolean {
  return EMOTION_TARGET.test(name) && looksRandom(name);
}

// styled-components: class="sc-bdVaJa kXyZab", or compiled, class="Button-sc-1x2b3c-0 kXyZab"

/** Letters, with a hyphen in each "ad" to get past ad blockers. */
export const STYLED_LETTERS = /^(?<hash>(?:[A-Za-z]|(?<=[aA])-(?=[dD])){4,9})$/;
/** A 32-bit number in base 52. */
const STYLED_NUMBER = /^(?:[a-l]?[A-Za-z]{5}|(?=.*[A-Z])[A-Za-z]{4})$/;
const STYLED_COMPILED = /^(?:(.+)-)?sc-([\da-z]{5,8})-\d+$/;
const STYLED_NAMED = /^(.+?)-((?:[A-Za-z]|(?<=[aA])-(?=[dD])){4,8})$/;
const ONE_OR_TWO_WORDS = /^[A-Za-z][a-z]+(?:[A-Z][a-z]{2,}|-[a-z]+)?$/;

export function isStyledNumber(text: string): boolean {
  return STYLED_NUMBER.test(text.replace(/(?<=a)-(?=d)/gi, ''));
}

/** Whether this has the shape of a hash of styled-components, and is no word. */
export function isStyledHash(text: string): boolean {
  return isStyledNumber(text) && looksRandom(text.replaceAll('-', ''));
}

/** The label of a class that the Babel or SWC plugin of styled-components made. */
export function compiledLabel(name: string): string | undefined {
  const [, label = 'sc', hash] = STYLED_COMPILED.exec(name) ?? [];
  return hash === undefined || (readsAsWords(hash) && !/[A-Z]|__/.test(label)) ? undefined : label;
}

/** What a component's class prints. `isStyled` says that one with rules in a sheet follows it. */
export function componentLabel(name: string, isStyled: () => boolean): string | undefined {
  const compiled = name.includes('sc-') ? compiledLabel(name) : undefined;
  if (compiled !== undefined) return compiled;
  const [, label, hash = ''] = STYLED_NAMED.exec(name) ?? [];
  if (label === undefined || !isStyledNumber(hash)) return undefined;
  if (label === 'sc')
    return !ONE_OR_TWO_WORDS.test(hash) || isStyledHash(hash) || isStyled() ? label : undefined;
  return /[A-Z]/.test(hash) && isStyledHash(hash) && isStyled() ? label : undefined;
}

// For the commands, which have a snapshot's text and no style sheets.

/** What `maskClassNames()` prints for an element's styles. */
export const isDigest = (name: string): boolean => /^style-[a-z\d]{7}$/.test(name);

/** `c0`, `jss12`, `emotion-3`: numbered in the order of use, by JSS or a serializer for CSS-in-JS. */
export function isCountedClass(name: string): boolean {
  return /^(?:c|jss|emotion-|css-|[a-z]*[A-Z]\w*-\w+-)\d+$/.test(name);
}

export function isComponentClass(name: string): boolean {
  return /(?:^|-)sc-[\w-]+$/.test(name) || CLEAR_EMOTION_TARGET.test(name);
}

/**
 * Picks from one element's classes the style hashes, and the names (component classes and labels)
 * that go into those hashes too. More lenient than the mask, so use it to explain, never to hide.
 *
 * `['btn', 'sc-bdVaJa', 'kXyZab']` gives `{ hashes: ['kXyZab'], names: ['sc-bdVaJa', ''] }`.
 */
export function styleClassesAmong(classes: readonly string[]): {
  hashes: string[];
  names: string[];
} {
  const hashes: string[] = [];
  const names: string[] = [];
  classes.forEach((name, at) => {
    if (isComponentClass(name)) return void names.push(name);
    // Emotion's cache may have another key than `css`.
    const hasKey = name.startsWith('css-') || isComponentClass(classes[at + 1] ?? '');
    const emotion = hasKey ? /^[a-z-]+?-(?!module)[\da-z]{5,7}(?:-(.+))?$/.exec(name) : null;
    const isStyled =
      STYLED_LETTERS.test(name) &&
      (/[A-Z]/.test(name) || isStyledHash(name)) &&
      classes.slice(0, at).some((other) => other.includes('sc-'));
    if (!emotion && !isStyled && !isDigest(name)) return;
    hashes.push(name);
    names.push(emotion?.[1] ?? '');
  });
  return { hashes, names };
}
