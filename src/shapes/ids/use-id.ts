// Sources of patterns for React's `useId`, which many libraries build their ids from.

/** A counter in base 32. Three letters or more without a digit are a word, as in `:root:`. */
export const COUNTER = '(?:[0-9a-v]{1,2}|(?=[a-v]{0,5}\\d)[0-9a-v]{3,6})';
/** In data, `:red:` and `:rat:` are words too. */
export const CLEAR_COUNTER = '(?:[a-v]|(?=[a-v]{0,5}\\d)[0-9a-v]{1,6})';
/** The letters that make a word or a usual abbreviation of an r. */
export const WORD_AFTER_R =
  '(?:a[dgmnpt]|e[cdfglmpqstv]|i[bdgmp]|o[bdeimt]|u[bgmnt]|gb|pc|pm|sa|ss|tf|tl)';
export const ALPHANUMERIC = '[A-Za-z\\d]';

const TREE_POSITION = '[0-9a-v]{1,60}(?:H[0-9a-v]{1,4})?';

/**
 * An id between its delimiters. It may stand inside a longer id if one side is free, which in
 * `form:r1:name` none is. With an `identifierPrefix` it could be any word with an r, so then it has
 * to start the id.
 */
export function useId(
  counter = COUNTER,
  prefix = '(?:[A-Za-z\\d-]{1,40}?|[\\w-]{1,40}?[_-])',
): string {
  const shapes = [
    [':', '', ':'],
    ['«', '', '»'],
    ['_', '_', '_'],
  ].flatMap(([open, gap, close]) => {
    const id = `(?:r${gap}${counter}|R${gap}${TREE_POSITION})${close}`;
    return [
      `(?<!${ALPHANUMERIC})${open}${id}`,
      `${open}${id}(?!${ALPHANUMERIC})`,
      `(?<![\\w:])${open}${prefix}${id}(?!\\w)`,
    ];
  });
  return `(?:${shapes.join('|')})`;
}

/** Where a library's name or the like stands before the id, and so no word can be taken for one. */
export const BARE_USE_ID = `(?:[:«](?:r${COUNTER}|R${TREE_POSITION})[:»]|_(?:r_${COUNTER}|R_${TREE_POSITION})_)`;
/** What is left of `:r1:` when a library takes the colons off. */
export const STRIPPED_USE_ID = `r(?!${WORD_AFTER_R}(?!${ALPHANUMERIC}))${COUNTER}(?!${ALPHANUMERIC})`;

const ANY_COUNTER = new RegExp(`${BARE_USE_ID}|\\d+`, 'g');

/** An id with `#` for each counter: `tab-:r1f:-2` gives `tab-:r#:-#`. */
export function withoutCounters(id: string): string {
  return id.replace(ANY_COUNTER, (counter) =>
    counter.replace(/(?<=^\D[rR]_?)[\da-zA-Z]+|^\d+/, '#'),
  );
}
