// The shapes of the ids that frameworks and component libraries generate.

// A counter in base 32. Three letters or more without a digit are a word, as in `:root:`.
const COUNTER = '(?:[0-9a-v]{1,2}|(?=[a-v]{0,5}\\d)[0-9a-v]{3,6})';
const TREE_POSITION = '[0-9a-v]{0,60}(?:H[0-9a-v]{1,4})?';
const ALPHANUMERIC = '[A-Za-z\\d]';

/** React's `useId` between its delimiters, with or without an `identifierPrefix`. */
function useId(open: string, gap: string, close: string): string {
  const id = `(?:r${gap}${COUNTER}|R${gap}${TREE_POSITION})${close}`;
  // One side at least is free, which `form:r1:name` and `user_r_1_name` aren't.
  return `(?<!${ALPHANUMERIC})${open}[\\w-]{0,40}?${id}|${open}${id}(?!${ALPHANUMERIC})`;
}

const USE_ID = `(?:${useId(':', '', ':')}|«[\\w-]{0,40}?(?:r${COUNTER}|R${TREE_POSITION})»|${useId('_', '_', '_')})`;
const LIBRARY = '(?:radix|mui|base-ui|headlessui(?:-[a-z]{1,20}){1,4}|react-aria\\d{0,16})';

/** Finds the generated parts of one id. What a person added, as in `:r0:-email`, is not among them. */
export const GENERATED_PART = new RegExp(
  [
    `^${LIBRARY}-(?:${USE_ID}|\\d+(?!${ALPHANUMERIC}))`,
    '^(?:mat|cdk)(?:-[a-z]{1,20}){1,6}(?:-(?:ng-)?\\d+)+(?=$|-)',
    '^v(?:-\\d+)+$',
    USE_ID,
  ].join('|'),
  'g',
);

/** The shapes that can't be mistaken for data, and so are masked outside of links too. */
export const UNMISTAKABLE_PART = new RegExp(`^${LIBRARY}-${USE_ID}|${USE_ID}`, 'g');
