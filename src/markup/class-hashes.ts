// Tells the class names that tools generate from those that people write.

/** Whether Emotion or styled-components has written a rule for a class into the document. */
export type IsInjected = (name: string) => boolean;

const WORD = /[A-Z]?[a-z]+/g;
const WORDS_THEN_NUMBER =
  /^(?:[A-Z]?[a-z]{2,}(?:[A-Z][a-z]+)*|[a-z])(?:[-_]+[A-Za-z][a-z]*)*(?:\d{1,2}|[-_]+\d{1,3})?$/;
const MEASURE = /^\d+(?:px|v[hw]|r?em|cols?|rows?|pct|fr|xl|[dxkp]|(?:x|by|of)\d+)$/;
const UNLIKE_LANGUAGE = /q[^ul]|j[^aeiosu]|[jqxz].*[jqx]/i;

/** Whether a person could have written this. In doubt, yes: the class then stays as it is. */
function readsAsWords(text: string): boolean {
  if (MEASURE.test(text)) return true;
  if (!WORDS_THEN_NUMBER.test(text)) return false;
  return text
    .match(WORD)!
    .every((word) => word.length <= 4 || (/[aeiouy]/i.test(word) && !UNLIKE_LANGUAGE.test(word)));
}

// A 32-bit number in base 36.
const EMOTION = /^css-(1[\da-z]{6}|[\da-z]{3,6})(?:-(.+))?$/;
const EMOTION_TARGET = /^e(?=[a-z]*\d+[a-z])[\da-z]{5,8}\d$/;
// Letters, with a hyphen in each "ad" to get past ad blockers.
const STYLED_HASH = /^(?:[A-Za-z]|(?<=[aA])-(?=[dD])){4,9}$/;
const STYLED = new RegExp(`^sc-(${STYLED_HASH.source.slice(1, -1)})$`);
const STYLED_COMPILED = /^(?:(.+)-)?sc-([\da-z]{5,8})-\d+$/;
// Vite's hash may be any five letters, so only the words that are usual in this spot are spared.
const USUAL_WORDS =
  'large small light right inner outer first title label level group block white black green ' +
  'width order index image modal panel theme style color space stage phase slide layer';
const VITE_MODULE = new RegExp(`^_(.+)_(?!${USUAL_WORDS.replaceAll(' ', '|')})[\\da-z]{5}_\\d+$`);
const SHORT_MODULE = /^_(.+)_([\da-z]{5,8})$/;
const WEBPACK_MODULE = /^([^_]+_[^_].*?)__([\w-]{5})$/;
const LONGEST_GENERATED = 300;
const LONGEST_CHAIN = 16;

function emotionMeaning(name: string, isInjected: IsInjected): string | undefined {
  const [, hash, label = 'css'] = EMOTION.exec(name) ?? [];
  if (hash === undefined) return undefined;
  return (hash.length >= 5 && !readsAsWords(hash)) || isInjected(name) ? label : undefined;
}

function styledMeaning(name: string): string | undefined {
  const [, label = 'sc', compiled] = STYLED_COMPILED.exec(name) ?? [];
  if (compiled !== undefined)
    return readsAsWords(compiled) && !/[A-Z]|__/.test(label) ? undefined : label;
  const hash = STYLED.exec(name)?.[1];
  return hash !== undefined && /[A-Z]/.test(hash) && !readsAsWords(hash) ? 'sc' : undefined;
}

export function moduleMeaning(name: string): string | undefined {
  if (name.length > LONGEST_GENERATED) return undefined;
  const numbered = VITE_MODULE.exec(name);
  if (numbered) return numbered[1];
  const [, meaning, hash] = SHORT_MODULE.exec(name) ?? WEBPACK_MODULE.exec(name) ?? [];
  return hash !== undefined && !readsAsWords(hash) ? meaning : undefined;
}

function meaningOf(name: string, isInjected: IsInjected): string | undefined {
  if (name.length > LONGEST_GENERATED) return undefined;
  if (name.startsWith('css-')) return emotionMeaning(name, isInjected);
  return (
    (name.includes('sc-') ? styledMeaning(name) : undefined) ??
    (name.includes('_') ? moduleMeaning(name) : undefined)
  );
}

/** Each class of one element without its hash. One that is nothing but a hash becomes empty. */
export function withoutHashes(classes: readonly string[], isInjected: IsInjected): string[] {
  const isStyleHash = (name = ''): boolean => STYLED_HASH.test(name) && isInjected(name);
  const isStyledAt = (index: number): boolean => {
    const last =
      index + classes.slice(index, index + LONGEST_CHAIN).findIndex((name) => !STYLED.test(name));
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
    const meaning =
      meaningOf(name, isInjected) ?? (STYLED.test(name) && isStyledAt(index) ? 'sc' : undefined);
    afterEmotion = meaning !== undefined && name.startsWith('css-');
    styleHashesDue = meaning !== undefined && name.includes('sc-') ? styleHashesDue + 1 : 0;
    return meaning ?? name;
  });
}
