/**
 * How a value hangs in its parent.
 * - `key`: a property, a Map value or a React prop
 * - `item`: a member of an array or Set
 * - `field`: has a name that a selector can use, but is no property (an Error's message)
 * - `child`: a child node in markup
 * - `other`: has no address (a Map key, a DOM attribute)
 */
export type Link = 'root' | 'key' | 'item' | 'field' | 'child' | 'other';

/** One value at one position of the tree that is being walked. */
export class Place {
  /** The value as rules have left it so far. */
  value: unknown;
  /** The value that was found here. Cycles are told by it, since a rule may hand back a copy. */
  source: unknown;
  /** For an item, the length of its list. */
  siblings = 0;
  /** For an attribute or prop in markup, its name. */
  attribute: string | undefined = undefined;
  /** A replacement that a rule has decided on. It is written late, so numbers go in print order. */
  replacement: (() => unknown) | undefined = undefined;
  /** A rule wrote this value, so no mask reads it again. */
  written = false;
  /** Goes unless something inside it stays. */
  onlyIfFilled = false;
  /** The order of its keys is content, so they aren't sorted. */
  keepsOrder = false;
  /** Its drawing starts below its key. */
  isBlock = false;
  /** Rules that don't apply here or below, because they made this value. */
  muted: readonly object[] | undefined;
  /** In and below a wrapper of `withRules`, the pass that has its rules. Read it with `Pass.at`. */
  pass: object | undefined;
  /** The wrapper that was found here, around `source`. */
  wrapper: unknown = undefined;
  cachedPath: string | undefined = undefined;

  constructor(
    readonly parent: Place | undefined,
    readonly link: Link,
    readonly key: unknown,
    value: unknown,
  ) {
    this.value = this.source = value;
    this.muted = parent?.muted;
    this.pass = parent?.pass;
  }
}

/** Stands for a property whose getter threw. The error surfaces unless a rule takes it away. */
export class Unreadable {
  constructor(readonly error: unknown) {}
}

export function rootPlace(value: unknown): Place {
  return new Place(undefined, 'root', undefined, value);
}

/** The same position with another value, such as what `toJSON` returned. */
export function samePlace(place: Place, value: unknown): Place {
  const twin = new Place(place.parent, place.link, place.key, value);
  twin.siblings = place.siblings;
  twin.attribute = place.attribute;
  twin.muted = place.muted;
  twin.pass = place.pass;
  return twin;
}

export function mute(place: Place, ...rules: object[]): Place {
  place.muted = [...(place.muted ?? []), ...rules];
  return place;
}

/** The characters of a key that needs no quotes in a path or selector. */
export const BARE_KEY = /[\p{L}\p{N}\p{M}_$@#-]+/u;
const WHOLLY_BARE = new RegExp(`^${BARE_KEY.source}$`, 'u');

/** `.name`, or `["odd key"]`. */
export function keySegment(key: string): string {
  return WHOLLY_BARE.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`;
}

function segmentOf({ link, key }: Place): string {
  if (link === 'root' || link === 'child' || link === 'other') return '';
  if (typeof key === 'string') return keySegment(key);
  return typeof key === 'object' && key !== null ? '[object]' : `[${String(key)}]`;
}

/** The path from the root, as in `.users[0].id`. The root's is `.`. */
export function pathOf(place: Place): string {
  const unknown: Place[] = [];
  let known: Place | undefined = place;
  for (; known && known.cachedPath === undefined; known = known.parent) unknown.push(known);
  let path = known?.cachedPath ?? '';
  for (let next = unknown.pop(); next; next = unknown.pop()) {
    path = next.cachedPath = path + segmentOf(next);
  }
  return path || '.';
}
