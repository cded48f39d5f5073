// What the HTML standard says about tags, as far as nesting and layout need it.

const tags = (names: string): ReadonlySet<string> => new Set(names.split(' '));

export const VOID = tags('area base br col embed hr img input link meta param source track wbr');

/** White space inside these is content. */
export const PREFORMATTED = tags('pre textarea listing xmp plaintext script style');

const BLOCK_NAMES =
  'address article aside blockquote details dialog div dl fieldset figcaption figure footer form ' +
  'h1 h2 h3 h4 h5 h6 header hgroup hr main menu nav ol p pre search section table ul';

/** White space beside these tags, or just inside them, is never shown. */
export const BLOCKS = tags(
  `${BLOCK_NAMES} html head body title meta link script style template summary legend li dd dt ` +
    'caption colgroup col thead tbody tfoot tr td th optgroup option br',
);

/** Every element that HTML has or once had. */
export const HTML_TAGS: ReadonlySet<string> = new Set([
  ...VOID,
  ...PREFORMATTED,
  ...BLOCKS,
  ...tags(
    'a abbr acronym applet audio b bdi bdo big blink button canvas center cite code data datalist ' +
      'del dfn dir em font frame frameset i iframe ins kbd label map mark marquee meter nobr ' +
      'noembed noframes noscript object output picture progress q rb rp rt rtc ruby s samp select ' +
      'selectedcontent slot small span strike strong sub sup time tt u var video',
  ),
]);

const ROW_GROUPS = 'thead tbody tfoot';

/** For each tag whose end tag may be left out, the start tags that end it. */
export const ENDED_BY = new Map([
  ['p', tags(`${BLOCK_NAMES} li dd dt td th tr`)],
  ['li', tags('li')],
  ['dd', tags('dd dt')],
  ['dt', tags('dd dt')],
  ['rt', tags('rt rp')],
  ['rp', tags('rt rp')],
  ['option', tags('option optgroup')],
  ['optgroup', tags('optgroup')],
  ['td', tags(`td th tr ${ROW_GROUPS}`)],
  ['th', tags(`td th tr ${ROW_GROUPS}`)],
  ['tr', tags(`tr ${ROW_GROUPS}`)],
  ['thead', tags(ROW_GROUPS)],
  ['tbody', tags(ROW_GROUPS)],
  ['head', tags('body')],
]);
