import { keySegment, type Place } from '../../core/rules/place';
import { printedName } from '../read/stand-ins';
import type { Three } from '../sources/snapshot';
import type { NoiseKind } from './masks/noise-kinds';
import type { Slot } from './patterns/template';
import type { Node } from './value-tree';

/** Where a snapshot differs by noise. */
export interface Noise {
  place: Place;
  /** A `counter` is an id of no known shape, in which only a number has moved. */
  what: 'value' | 'key' | 'order' | 'counter';
  /** The masks that know it. None, for what is noise only because it varies. */
  kinds: readonly NoiseKind[];
  /** The runs agree on it, so only its shape says that it is noise. */
  likely: boolean;
  from: string;
  to: string;
  stored: Node;
  /** What each run has here. */
  received: Node[];
  /** It is one of many entries of an object that vary. */
  isRow?: boolean;
  /** For a counter, the ids that have moved. */
  ids?: string[];
  /** For a text, all its slots, and those that this noise stands for. */
  template?: { all: Slot[]; own: Slot[] };
}

/** Why a snapshot is called neither noise nor real. */
export type Doubt =
  'unreadable' | 'would-hide' | 'no-mask' | 'chance' | 'counter' | 'styles' | 'wrapper';

/** Where the runs agree, and differ from the stored snapshot. */
export interface Change {
  place: Place;
  /** A `link` shows only in the numbers that a mask gives out. */
  what: 'value' | 'order' | 'presence' | 'link';
  /** Nothing for what was added, and no `to` for what was removed. */
  from?: string;
  to?: string;
  /** For two strings, their texts without the noise. */
  texts?: readonly [from: string, to: string];
  /** For a value, its versions as they were printed. */
  nodes?: Three<Node>;
  /** The masks that would hide it, or a part of it. */
  hiddenBy: readonly NoiseKind[];
  /** Where items have moved: a value that tells them apart, without which it wouldn't show. */
  witness?: Place;
  /** It is in CSS rules, or in a class that is a hash of some. */
  isOfStyles?: boolean;
  /** Why it may be noise after all. No suggestion hides it even so. */
  doubt?: Doubt;
}

export interface Differences {
  noise: Noise[];
  changes: Change[];
  /** Entries and items that only a wildcard reaches on every run. */
  wildcards: Set<Place>;
}

/** Noise at the place of the first run's node. */
export function noiseIn([stored, first, second]: Three<Node>, more: Partial<Noise> = {}): Noise {
  const to = stored.shown === first.shown ? second.shown : first.shown;
  const { place } = first;
  const received = [first, second];
  return {
    place,
    what: 'value',
    kinds: [],
    likely: false,
    from: stored.shown,
    to,
    stored,
    received,
    ...more,
  };
}

/** The key or attribute that a value stands under, as a snapshot shows it. */
export function nameOf(place: Place): string | undefined {
  for (let at: Place | undefined = place; at; at = at.parent) {
    if (at.attribute !== undefined) return at.attribute;
    if (at.link === 'key' && typeof at.key === 'string') return JSON.stringify(at.key);
    if (at.link === 'child') break;
  }
  return undefined;
}

/** Such as `.items[0].total`, or `/p[2]/@class` in markup. */
export function addressOf(place: Place): string {
  const { parent, link, key, attribute, source } = place;
  if (!parent) return '';
  let step = '';
  if (attribute !== undefined) step = `/@${attribute}`;
  else if (link === 'child') step = `/${printedName(source as object) || 'text()'}[${key}]`;
  else if (typeof key === 'string') step = keySegment(key);
  else if (typeof key === 'symbol') step = `[${key.description}]`;
  else if (link !== 'other') step = `[${typeof key === 'object' ? 'object' : String(key)}]`;
  return addressOf(parent) + step;
}
