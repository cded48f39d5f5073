// What classifying finds in a snapshot: noise, and real changes.
import { keySegment, type Place } from '../../../core/rules/place';
import type { Edit } from '../../compare/edits/edit';
import { printedOf, STYLES } from '../../compare/values/stand-ins';
import type { NoiseKind } from '../masks/noise-kinds';
import type { Value, Versions } from '../value';
import type { Slot } from './slots';

/** A value that differs between the runs, or from the stored one in a way that a mask knows. */
export interface Noise extends Versions {
  place: Place;
  /** A `counter` is an id of no known shape, in which only a number has moved. */
  what: 'value' | 'key' | 'order' | 'counter' | 'locale';
  /** The masks that know it. None, for what is noise only because it varies. */
  kinds: readonly NoiseKind[];
  /** The runs agree on it, so only its shape says that it is noise. */
  likely: boolean;
  from: string;
  to: string;
  /** It is one of many entries of an object that vary. */
  isRow?: boolean;
  /** For a locale, one that writes the stored value. */
  locale?: string;
  /** For a counter, the ids that have moved. */
  ids?: string[];
  /** For a text, all its slots, and those that this noise stands for. */
  template?: { all: Slot[]; own: Slot[] };
}

/** Why a snapshot is called neither noise nor real. */
export type Doubt =
  | 'unreadable'
  | 'would-hide'
  | 'no-mask'
  | 'chance'
  | 'other-type'
  | 'counter'
  | 'styles'
  | 'locale'
  | 'wrapper'
  | 'fibers';

/** Where the runs agree, and differ from the stored snapshot. */
export interface RealChange {
  place: Place;
  /** A `link` shows only in the numbers that a mask gives out. */
  what: 'value' | 'order' | 'presence' | 'link';
  /** Nothing for what was added, and no `to` for what was removed. */
  from?: string;
  to?: string;
  /** For two strings, their texts without the noise. */
  texts?: readonly [from: string, to: string];
  /** For a value, its versions as they were printed. */
  versions?: Versions;
  /** The edits that show it. None where no single place does, as in a list of varying length. */
  edits: readonly Edit[];
  /** The masks that would hide it, or a part of it. */
  hiddenBy: readonly NoiseKind[];
  /** Where items have moved: a value that tells them apart, without which it wouldn't show. */
  itemId?: Place;
  /** It is in CSS rules, or in a class that is a library's hash or our digest of some. */
  styles?: 'rules' | 'hash' | 'digest';
  /** Why it may be noise after all. No suggestion hides it even so. */
  doubt?: Doubt;
  /** With the doubt `locale`, one that writes the stored value. */
  locale?: string;
}

export interface Findings {
  noise: Noise[];
  changes: RealChange[];
  /** Entries and items that only a wildcard reaches on every run, such as those under random keys. */
  wildcards: Set<Place>;
}

export function noiseIn({ stored, received }: Versions, more: Partial<Noise> = {}): Noise {
  const [{ place }] = received;
  const { shown: to } = received.find(({ shown }) => shown !== stored.shown) ?? stored;
  const from = stored.shown;
  return { place, what: 'value', kinds: [], likely: false, from, to, stored, received, ...more };
}

export function changeAt(
  { place }: Value,
  what: RealChange['what'],
  [from, to]: [Value | undefined, Value | undefined],
  edits: readonly Edit[] = [],
): RealChange {
  const areTexts = from?.type === 'string' && to?.type === 'string';
  const texts = areTexts ? ([from.text, to.text] as const) : undefined;
  const styles = place.attribute === STYLES ? 'rules' : undefined;
  return { place, what, from: from?.shown, to: to?.shown, texts, edits, hiddenBy: [], styles };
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
  else if (link === 'child') step = `/${printedOf(source).name || 'text()'}[${key}]`;
  else if (typeof key === 'string') step = keySegment(key);
  else if (typeof key === 'symbol') step = `[${key.description}]`;
  else if (link !== 'other') step = `[${typeof key === 'object' ? 'object' : String(key)}]`;
  return addressOf(parent) + step;
}
