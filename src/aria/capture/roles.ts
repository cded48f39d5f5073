import { inputType, isControl, isListBox, isDisabled } from '../page/controls';
import { closest, isItem, referencedBy, textContentOf, tokens, type Item } from '../page/item';
import { wordSet } from '../tree';

// The concrete roles of WAI-ARIA 1.2, and `mark`.
const ROLES = wordSet(`alert alertdialog application article banner blockquote button caption cell
  checkbox code columnheader combobox complementary contentinfo definition deletion dialog
  directory document emphasis feed figure form generic grid gridcell group heading img insertion
  link list listbox listitem log main mark marquee math menu menubar menuitem menuitemcheckbox
  menuitemradio meter navigation none note option paragraph presentation progressbar radio
  radiogroup region row rowgroup rowheader scrollbar search searchbox separator slider spinbutton
  status strong subscript superscript switch tab table tablist tabpanel term textbox time timer
  toolbar tooltip tree treegrid treeitem`);

const TAG_ROLES = new Map(
  Object.entries({
    article: 'article',
    blockquote: 'blockquote',
    button: 'button',
    caption: 'caption',
    code: 'code',
    complementary: 'aside',
    definition: 'dd',
    deletion: 'del',
    dialog: 'dialog',
    document: 'html',
    emphasis: 'em',
    figure: 'figure',
    group: 'details fieldset optgroup',
    heading: 'h1 h2 h3 h4 h5 h6',
    img: 'svg',
    insertion: 'ins',
    list: 'menu ol ul',
    listbox: 'datalist',
    listitem: 'li',
    main: 'main',
    mark: 'mark',
    math: 'math',
    meter: 'meter',
    navigation: 'nav',
    option: 'option',
    paragraph: 'p',
    progressbar: 'progress',
    row: 'tr',
    rowgroup: 'tbody tfoot thead',
    search: 'search',
    separator: 'hr',
    status: 'output',
    strong: 'strong',
    subscript: 'sub',
    superscript: 'sup',
    table: 'table',
    term: 'dfn dt',
    textbox: 'textarea',
    time: 'time',
  }).flatMap(([role, tags]) => tokens(tags).map((tag) => [tag, role] as const)),
);

const INPUT_ROLES: Record<string, string> = {
  button: 'button',
  checkbox: 'checkbox',
  file: 'button',
  hidden: '',
  image: 'button',
  number: 'spinbutton',
  radio: 'radio',
  range: 'slider',
  reset: 'button',
  search: 'searchbox',
  submit: 'button',
};

const GLOBAL_ATTRIBUTES = wordSet(`aria-atomic aria-busy aria-controls aria-current aria-describedby
  aria-details aria-dropeffect aria-flowto aria-grabbed aria-hidden aria-keyshortcuts aria-label
  aria-labelledby aria-live aria-owns aria-relevant aria-roledescription`);
const UNLABELLABLE_ROLES = wordSet(`caption code deletion emphasis generic insertion none paragraph
  strong subscript superscript`);
const SECTION_TAGS = wordSet('article aside main nav section');
const SECTION_ROLES = wordSet('article complementary main navigation region');
const TEXT_TYPES = wordSet('email search tel text url');

// An element that exists only as a part of these parents loses its role with theirs.
const REQUIRED_PARENTS = new Map(
  Object.entries({
    dd: wordSet('dl div'),
    dt: wordSet('dl div'),
    div: wordSet('dl'),
    li: wordSet('ol ul'),
    tbody: wordSet('table'),
    tfoot: wordSet('table'),
    thead: wordSet('table'),
    tr: wordSet('table tbody tfoot thead'),
    td: wordSet('tr'),
    th: wordSet('tr'),
  }),
);

/** The role by WAI-ARIA and HTML-AAM: `none` if it is presentational, `''` if it has no role. */
export function roleOf(item: Item): string {
  const explicit = explicitRole(item);
  if (explicit && explicit !== 'none') return explicit;
  const implicit = implicitRole(item);
  if (explicit && !mustKeepRole(item, implicit)) return 'none';
  return implicit && inheritsPresentation(item) ? 'none' : implicit;
}

function explicitRole(item: Item): string | undefined {
  const written = item.attributes.get('role');
  const role = written && tokens(written.toLowerCase()).find((token) => ROLES.has(token));
  return role === 'presentation' ? 'none' : role;
}

function implicitRole(item: Item): string {
  const { tag, attributes } = item;
  switch (tag) {
    case 'a':
    case 'area':
      return attributes.has('href') ? 'link' : '';
    case 'header':
      return isInSection(item) ? '' : 'banner';
    case 'footer':
      return isInSection(item) ? '' : 'contentinfo';
    case 'form':
      return isLabelled(item) ? 'form' : '';
    case 'section':
      return isLabelled(item) ? 'region' : '';
    case 'img': {
      const isDecorative = attributes.get('alt') === '' && !attributes.get('title');
      return isDecorative && !mustKeepRole(item, 'img') ? 'none' : 'img';
    }
    case 'input':
      return inputRole(item);
    case 'select':
      return isListBox(item) ? 'listbox' : 'combobox';
    case 'td':
      return cellRole(item);
    case 'th':
      return headerCellRole(item);
    default:
      return TAG_ROLES.get(tag) ?? '';
  }
}

function isLabelled({ attributes }: Item): boolean {
  return attributes.has('aria-label') || attributes.has('aria-labelledby');
}

function isInSection(item: Item): boolean {
  const isSection = ({ tag, attributes }: Item): boolean =>
    attributes.has('role') ? SECTION_ROLES.has(attributes.get('role')!) : SECTION_TAGS.has(tag);
  return closest(item, isSection) !== undefined;
}

function inputRole(item: Item): string {
  const type = inputType(item)!;
  const suggests = TEXT_TYPES.has(type) && referencedBy(item, 'list')[0]?.tag === 'datalist';
  return suggests ? 'combobox' : (INPUT_ROLES[type] ?? 'textbox');
}

function cellRole(item: Item): string {
  const table = closest(item, ({ tag }) => tag === 'table');
  return table && /^(tree)?grid$/.test(explicitRole(table) ?? '') ? 'gridcell' : 'cell';
}

function headerCellRole(item: Item): string {
  const scope = item.attributes.get('scope');
  if (scope === 'col' || scope === 'colgroup') return 'columnheader';
  if (scope === 'row' || scope === 'rowgroup') return 'rowheader';
  const neighbours = [item.siblings[item.position - 1], item.siblings[item.position + 1]];
  if (item.siblings.length === 1) {
    const table = closest(item, ({ tag }) => tag === 'table');
    return table && item.parent?.tag === 'tr' && !hasOtherRow(table, item.parent)
      ? ''
      : 'columnheader';
  }
  const holdsData = (cell: Item | undefined): boolean =>
    cell?.tag === 'td' && (cell.nodes.some(isItem) || textContentOf(cell).trim() !== '');
  return neighbours.some(holdsData) ? 'rowheader' : 'columnheader';
}

function hasOtherRow(parent: Item, row: Item): boolean {
  const holdsOne = (item: Item): boolean =>
    item.tag === 'tr'
      ? item !== row
      : TAG_ROLES.get(item.tag) === 'rowgroup' && hasOtherRow(item, row);
  return parent.nodes.some((node) => isItem(node) && holdsOne(node));
}

function inheritsPresentation(item: Item): boolean {
  const { parent } = item;
  if (!parent || !REQUIRED_PARENTS.get(item.tag)?.has(parent.tag)) return false;
  const isPresentational = explicitRole(parent) === 'none' && !mustKeepRole(parent, 'none');
  return isPresentational || inheritsPresentation(parent);
}

/** WAI-ARIA keeps the role of an element that takes focus or has a global ARIA attribute. */
function mustKeepRole(item: Item, role: string): boolean {
  for (const name of item.attributes.keys()) {
    if (!GLOBAL_ATTRIBUTES.has(name)) continue;
    if (!(name.startsWith('aria-label') && UNLABELLABLE_ROLES.has(role))) return true;
  }
  return isFocusable(item);
}

function isFocusable(item: Item): boolean {
  const { tag, attributes } = item;
  if (isControl(item) && isDisabled(item)) return false;
  if (!Number.isNaN(Number(attributes.get('tabindex')))) return true;
  if (tag === 'a' || tag === 'area') return attributes.has('href');
  return /^(button|details|input|select|textarea)$/.test(tag);
}
