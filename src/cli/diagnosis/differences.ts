import type { Place } from '../../core/rules/place';
import type { NoiseKind } from './masks/noise-kinds';
import type { Remedy } from './advice/remedies';

/** Where a snapshot differs by noise. */
export interface Noise {
  place: Place;
  /** The masks that know it. None, for what is noise only because it varies. */
  kinds: readonly NoiseKind[];
  /** What to call it where no mask knows it. */
  label?: string;
  /** Both runs agree on it, so only its shape says that it is noise. */
  likely: boolean;
  from: string;
  to: string;
  /** Ways to remove it, the best first. Each is a set of serializers. */
  choices: Remedy[][];
}

/** Where both runs agree, and differ from the stored snapshot. */
export interface Change {
  place: Place;
  what: 'value' | 'order' | 'presence';
  /** Nothing for what was added, and no `to` for what was removed. */
  from?: string;
  to?: string;
  /** For two strings, their texts. */
  texts?: readonly [from: string, to: string];
  /** The masks that would hide it, or a part of it. */
  hiddenBy: readonly NoiseKind[];
  /** Where items have moved: a value that tells them apart, without which it wouldn't show. */
  witness?: Place;
}

export interface Differences {
  noise: Noise[];
  changes: Change[];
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
