// Where in markup an id can stand.
import { isElement, nameOf } from '../../core/inspect/markup-tree';
import { rowsOf, type Dated, type Edition } from '../../core/options/edition';
import type { Place } from '../../core/rules/place';
import { idRoleOf, mayRepeatId } from '../../shapes/ids/id-attributes';
import type { IdContext } from '../../shapes/ids/id-shape';
import { isClassName } from '../classes/class-list';

export interface IdSpot extends Dated {
  /** For an attribute or prop, by its name. What is inside a prop, such as `style.mask`, has none. */
  attribute?(name: string | undefined): boolean;
  /** Says whether the text is worth reading, or for a spot without `attribute`, whether it is one. */
  holds?(text: string, place: Place): boolean;
  /** Finds what may be an id in the text. */
  tokens: RegExp;
  contexts: readonly IdContext[];
  /** Any id of the markup counts here too, even one of a row with a `needs…`. */
  repeatsIds?: boolean;
  /** Most tokens are no ids, so the user's patterns count only for an id of the markup. */
  needsIdForPatterns?: boolean;
}

const isFragmentLink = (name = ''): boolean => idRoleOf(name) === 'fragment';
/** React Native's links, which may be arrays of ids. */
const isListProp = (name = ''): boolean => idRoleOf(name) === 'link' && !idRoleOf(name, 1);
const hasUrl = (text: string): boolean => text.includes('url(');

function isStyleSheet(text: string, { link, parent }: Place): boolean {
  if (!text.includes('{')) return false;
  const isInnerHtml = parent?.attribute === 'dangerouslySetInnerHTML';
  const element = isInnerHtml ? parent.parent?.value : link === 'child' && parent?.value;
  return isElement(element) && nameOf(element) === 'style';
}

const WORDS = /\S+/g;
const DATA = /[^\s#]+/g;
const CSS = /[^\s#.,{}()[\]"'>+~;=]+/g;

type TextTest = (text: string) => boolean;

/** The first that fits a text is its spot. */
const spots = (edition: Edition, mayHaveIdInClass: TextTest): IdSpot[] => [
  {
    since: 1,
    until: 1,
    attribute: () => true,
    holds: hasUrl,
    tokens: /(?<=url\(["']?#)[^\s"'()]+/g,
    contexts: ['ids'],
  },
  {
    since: 2,
    attribute: (name) => !isClassName(name),
    holds: (text) => hasUrl(text) && text.includes('#'),
    tokens: /(?<=#)(?<=url\(["']?(?!data:)[^\s"'()#]{0,500}#)[^\s"'()#]+/g,
    contexts: ['ids'],
  },
  {
    since: 1,
    attribute: (name = '') => !isFragmentLink(name) && idRoleOf(name, edition) !== undefined,
    tokens: WORDS,
    contexts: ['ids'],
  },
  {
    since: 1,
    attribute: isFragmentLink,
    holds: (text) => text.startsWith('#'),
    tokens: /(?<=^#)\S+/g,
    contexts: ['ids'],
  },
  {
    since: 1,
    until: 1,
    attribute: (name = '') => isFragmentLink(name) || name.startsWith('data-') || name === 'style',
    tokens: DATA,
    contexts: ['data'],
  },
  {
    since: 2,
    attribute: (name = '') => isFragmentLink(name) || mayRepeatId(name),
    tokens: DATA,
    contexts: ['data'],
    repeatsIds: true,
  },
  {
    since: 2,
    attribute: isClassName,
    holds: edition >= 3 ? mayHaveIdInClass : (text) => /[_«]|:[rR]|css-var-|fui-/.test(text),
    tokens: WORDS,
    contexts: ['classes'],
    needsIdForPatterns: true,
  },
  {
    since: 2,
    attribute: (name) => name === 'style',
    // Only a variable, a reference or one of React's ids can name an element there.
    holds: (text) => /[_«#]|:[rR]|--/.test(text),
    tokens: CSS,
    contexts: ['data'],
    repeatsIds: true,
    needsIdForPatterns: true,
  },
  {
    since: 2,
    holds: isStyleSheet,
    tokens: CSS,
    contexts: ['data', 'classes'],
    repeatsIds: true,
    needsIdForPatterns: true,
  },
];

export type SpotFinder = (text: string, place: Place) => IdSpot | undefined;

export function spotFinder(edition: Edition, mayHaveIdInClass: TextTest): SpotFinder {
  const rows = rowsOf(spots(edition, mayHaveIdInClass), edition);
  const inText = rows.filter((spot) => !spot.attribute);
  const byName = new Map<string | undefined, IdSpot[]>();
  const spotsAt = ({ attribute, link, parent }: Place): IdSpot[] => {
    if (attribute === undefined && parent?.attribute === undefined) return inText;
    const isListed = link === 'item' && isListProp(parent?.attribute);
    const name = attribute ?? (isListed ? parent?.attribute : undefined);
    let found = byName.get(name);
    if (!found) {
      found = rows.filter((spot) => spot.attribute?.(name) ?? name === undefined);
      byName.set(name, found);
    }
    return found;
  };
  return (text, place) => {
    for (const spot of spotsAt(place)) if (!spot.holds || spot.holds(text, place)) return spot;
    return undefined;
  };
}
