// The shapes of the ids that frameworks and component libraries generate.

// A counter in base 32. Three letters or more without a digit are a word, as in `:root:`.
const COUNTER = '(?:[0-9a-v]{1,2}|(?=[a-v]{0,5}\\d)[0-9a-v]{3,6})';
const TREE_POSITION = '[0-9a-v]{1,60}(?:H[0-9a-v]{1,4})?';
// In data, `:red:` and `:rat:` are words too.
const CLEAR_COUNTER = '(?:[a-v]|(?=[a-v]{0,5}\\d)[0-9a-v]{1,6})';
const WORD = '[A-Za-z\\d]';

/**
 * React's `useId` between its delimiters. It may stand inside a longer id if one side is free, which
 * in `form:r1:name` none is. With an `identifierPrefix` it could be any word with an r, so then it
 * has to start the id.
 */
function useId(counter: string, prefix: string): string {
  const shapes = [
    [':', '', ':'],
    ['«', '', '»'],
    ['_', '_', '_'],
  ].flatMap(([open, gap, close]) => {
    const id = `(?:r${gap}${counter}|R${gap}${TREE_POSITION})${close}`;
    return [
      `(?<!${WORD})${open}${id}`,
      `${open}${id}(?!${WORD})`,
      `(?<![\\w:])${open}${prefix}${id}(?!\\w)`,
    ];
  });
  return `(?:${shapes.join('|')})`;
}

const USE_ID = useId(COUNTER, '(?:[A-Za-z\\d-]{1,40}?|[\\w-]{1,40}?[_-])');
const LIBRARY = '(?:radix|mui|base-ui|headlessui(?:-[a-z]{1,20}){1,4}|react-aria\\d{0,16})';

/** Finds the generated parts of one id. What a person added, as in `:r0:-email`, is not among them. */
export const GENERATED_PART = new RegExp(
  [
    `^${LIBRARY}-(?:${USE_ID}|\\d+(?!${WORD}))`,
    '^(?:mat|cdk)(?:-[a-z]{1,20}){1,6}(?:-(?:ng-)?\\d+)+(?=$|-)',
    '^v-\\d+$',
    USE_ID,
  ].join('|'),
  'g',
);

/** The shapes that can't be mistaken for data, and so are masked outside of links too. */
export const UNMISTAKABLE_PART = new RegExp(
  `(?<!${WORD})${LIBRARY}-${USE_ID}|${useId(CLEAR_COUNTER, '[\\w-]{1,40}?[_-]')}`,
  'g',
);
