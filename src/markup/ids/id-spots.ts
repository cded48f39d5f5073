// Where in markup an id can stand.
import { isElement, nameOf } from '../../core/inspect/markup-tree';
import { rowsOf, type Dated, type Edition } from '../../core/options/edition';
import type { Place } from '../../core/rules/place';
import type { IdContext } from '../libraries/shapes';

export interface IdSpot extends Dated {
  /** For an attribute or prop, by its name. What is inside a prop, such as `style.mask`, has none. */
  attribute?(name: string | undefined): boolean;
  /** Says whether the text is worth reading, or for a spot without `attribute`, whether it is one. */
  holds?(text: string, place: Place): boolean;
  /** Finds what may be an id in the text. */
  tokens: RegExp;
  contexts: readonly IdContext[];
  /** Any id of the markup counts here too, even one that only vouching gave away. */
  repeatsIds?: boolean;
  /** Most tokens are no ids, so the user's patterns count only for an id of the markup. */
  needsIdForPatterns?: boolean;
}

const ARIA_LINK =
  /^aria-(?:activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns)$/;
const OTHER_LINK = /^(?:for|htmlFor|form|list|popover[tT]arget|command[fF]or)$/;
const OTHER_ID_LIST = /^(?:id|name|headers|anchor|item[rR]ef|nativeID)$/;
const LATER_LINK = /^(?:accessibility(?:Labelled|Described)By|aria-actions|interest[fF]or)$/;
const FRAGMENT_LINK = /^(?:href|xlink:href|xlinkHref|use[mM]ap)$/;
const NAMES_AN_ID = /^(?:data-|ng-reflect-|cdk-)|(?:id|for|by|target|trigger|controls|popover)$/i;

/** Whether an attribute ties its element to another. A link's `href` is a person's work as a rule. */
export function isLinkAttribute(name: string): boolean {
  return ARIA_LINK.test(name) || OTHER_LINK.test(name) || LATER_LINK.test(name);
}

const isIdList = (name = ''): boolean =>
  ARIA_LINK.test(name) || OTHER_LINK.test(name) || OTHER_ID_LIST.test(name);
const isFragmentLink = (name = ''): boolean => FRAGMENT_LINK.test(name);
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

/** The first that fits a text is its spot. */
const spots = (): IdSpot[] => [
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
    attribute: (name) => name !== 'class' && name !== 'className',
    holds: (text) => hasUrl(text) && text.includes('#'),
    tokens: /(?<=#)(?<=url\(["']?(?!data:)[^\s"'()#]{0,500}#)[^\s"'()#]+/g,
    contexts: ['ids'],
  },
  { since: 1, attribute: isIdList, tokens: WORDS, contexts: ['ids'] },
  { since: 2, attribute: (name = '') => LATER_LINK.test(name), tokens: WORDS, contexts: ['ids'] },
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
    attribute: (name = '') => isFragmentLink(name) || NAMES_AN_ID.test(name),
    tokens: DATA,
    contexts: ['data'],
    repeatsIds: true,
  },
  {
    since: 2,
    attribute: (name) => name === 'class' || name === 'className',
    holds: (text) => /[_«]|:[rR]|css-var-|fui-/.test(text),
    tokens: WORDS,
    contexts: ['classes'],
    needsIdForPatterns: true,
  },
  {
    since: 2,
    attribute: (name) => name === 'style',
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

export function spotFinder(edition: Edition | undefined): SpotFinder {
  const rows = rowsOf(spots(), edition);
  const inText = rows.filter((spot) => !spot.attribute);
  const byName = new Map<string | undefined, IdSpot[]>();
  const spotsAt = ({ attribute, link, parent }: Place): IdSpot[] => {
    if (attribute === undefined && parent?.attribute === undefined) return inText;
    const isListed = link === 'item' && LATER_LINK.test(parent?.attribute ?? '');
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
