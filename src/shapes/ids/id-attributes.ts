// The attributes and props that hold an id, or point at one.
import { LATEST_EDITION, type Dated, type Edition } from '../../core/options/edition';

/**
 * - `id`: the element's own, or one that isn't known to be a link
 * - `link`: ids of other elements, as in `aria-controls="a b"`
 * - `fragment`: a URL that may be a link to an id, as in `href="#a"`
 */
export type IdRole = 'id' | 'link' | 'fragment';

interface IdAttributes extends Dated {
  role: IdRole;
  names: RegExp;
}

const ID_ATTRIBUTES: readonly IdAttributes[] = [
  { since: 1, role: 'id', names: /^(?:id|name|nativeID)$/ },
  {
    since: 1,
    role: 'link',
    names:
      /^aria-(?:activedescendant|controls|describedby|details|errormessage|flowto|labelledby|owns)$/,
  },
  { since: 1, role: 'link', names: /^(?:for|htmlFor|form|list|popover[tT]arget|command[fF]or)$/ },
  {
    since: 2,
    role: 'link',
    names: /^(?:accessibility(?:Labelled|Described)By|aria-actions|interest[fF]or)$/,
  },
  { since: 1, until: 2, role: 'id', names: /^(?:headers|anchor|item[rR]ef)$/ },
  { since: 3, role: 'link', names: /^(?:headers|anchor|item[rR]ef)$/ },
  { since: 1, role: 'fragment', names: /^(?:href|xlink:href|xlinkHref|use[mM]ap)$/ },
];

/** `idRoleOf('for')` is `'link'`, and `idRoleOf('title')` is nothing. */
export function idRoleOf(attribute: string, edition: Edition = LATEST_EDITION): IdRole | undefined {
  return ID_ATTRIBUTES.find(
    ({ since, until = edition, names }) =>
      since <= edition && edition <= until && names.test(attribute),
  )?.role;
}

/** Whether the attribute can point at another element: `for`, `aria-controls`, `href`. */
export function pointsAtId(attribute: string): boolean {
  const role = idRoleOf(attribute);
  return role === 'link' || role === 'fragment';
}

/** Whether this value is an id or a list of them, as `href="#a"` is and `href="/a"` is not. */
export function holdsIds(attribute: string, value: string): boolean {
  const role = idRoleOf(attribute);
  if (role === 'fragment') return value.startsWith('#');
  return role !== undefined || /^data-(?!test).*(?:-id|uid|target)$/.test(attribute);
}

/** Whether a library might copy an id here, though it may hold anything: `data-of`, `labelId`. */
export function mayRepeatId(attribute: string): boolean {
  return /^(?:data-|ng-reflect-|cdk-)|(?:id|for|by|target|trigger|controls|popover)$/i.test(
    attribute,
  );
}
