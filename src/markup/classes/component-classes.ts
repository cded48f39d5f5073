// The classes by which one styled component refers to another. They stand for no styles: their hash
// comes from the component's file, or from the order of definition.
import { readsAsWords, looksRandom } from './words';

/** A 32-bit number in base 52, with a hyphen in each "ad" to get past ad blockers. */
const STYLED_NUMBER = /^(?:[a-l]?[A-Za-z]{5}|(?=.*[A-Z])[A-Za-z]{4})$/;
const STYLED_COMPILED = /^(?:(.+)-)?sc-([\da-z]{5,8})-\d+$/;
const STYLED_NAMED = /^(.+?)-((?:[A-Za-z]|(?<=[aA])-(?=[dD])){4,8})$/;
const ONE_OR_TWO_WORDS = /^[A-Za-z][a-z]+(?:[A-Z][a-z]{2,}|-[a-z]+)?$/;
const EMOTION_TARGET = /^e[\da-z]{5,7}\d{1,3}$/;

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

/** Whether Emotion's Babel plugin may have made this class. */
export function isEmotionTarget(name: string): boolean {
  return EMOTION_TARGET.test(name) && looksRandom(name);
}
