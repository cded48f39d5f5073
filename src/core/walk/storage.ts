import type { Place } from '../rules/place';

/** The key and value of a place, as the rules have left them. */
export type Entry = [key: unknown, value: unknown];

/** What a file format stores of an object beyond the entries that a snapshot prints. */
export interface Storage {
  /** Whether it stores `value` by other means than its properties: as an iterable, a text or getters. */
  hasHiddenParts(value: object): boolean;
  /** Those parts, once the rules have made `current` of the object at `place`. */
  hiddenParts(place: Place, current: object): HiddenParts | undefined;
  ignoresToJson(value: object): boolean;
}

export interface HiddenParts {
  places: Place[];
  /** The copy can't give them by itself, so they must be attached even if they stay as they are. */
  isOutOfReach?: boolean;
  /** Makes the format store `copy` with these in their place. */
  attach(copy: object, entries: Entry[]): void;
}
