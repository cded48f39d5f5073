// What the snapshots check today, and a serializer could stop them from checking.
import { rootPlace } from '../../../core/rules/place';
import { readVersions } from '../../compare/values/versions';
import type { Passing } from '../../sources/snapshot';
import type { ClassifiedSnapshot } from '../classify/classify-snapshot';
import type { Noise } from '../classify/findings';
import { keyOf, plainValueAt, type Value } from '../value';
import type { Scope } from './scopes';

/** A value on which all versions agree. For a list, that is its order. */
export interface SteadyValue {
  value: Value;
  scopes: readonly Scope[];
  /** Set for a text that varies, of which only parts are steady. */
  noise?: Noise;
  /** It is the key of an entry. */
  isKey?: boolean;
  /** It stands among values that vary, and probably does too. */
  isByChance?: boolean;
  /** It is the whole text of a snapshot that can't be read. */
  isUnread?: boolean;
}

export const hasParts = ({ keyed, items }: Value): boolean => keyed.length + items.length > 0;

export function steadyInPassing(snapshot: Passing, scopes: readonly Scope[]): SteadyValue[] {
  const [version] = readVersions(snapshot, [snapshot.actual]) ?? [];
  const root = plainValueAt(rootPlace(version ? version.value : snapshot.actual));
  const none = new Set<never>();
  return steadyIn({ root, isRead: !!version, noise: [], wildcards: none, byChance: none }, scopes);
}

export function steadyIn(
  snapshot: Pick<ClassifiedSnapshot, 'root' | 'isRead' | 'noise' | 'wildcards' | 'byChance'>,
  scopes: readonly Scope[],
): SteadyValue[] {
  const found: SteadyValue[] = [];
  const isUnread = !snapshot.isRead;
  const noiseAt = new Map(snapshot.noise.toReversed().map((noise) => [noise.place, noise]));

  /** Inside something that varies as a whole, `others` are the value's other versions. */
  function visit(value: Value, others: readonly (Value | undefined)[]): void {
    const { place, label, type, keyed, items } = value;
    const noise = noiseAt.get(place);
    // The masks read keys too, but find nothing in one without a digit or a slash.
    const hasSteadyKey =
      others.length === 0 && place.link === 'key' && !snapshot.wildcards.has(place);
    if (hasSteadyKey && /[\d/]/.test(label))
      found.push({ value: keyOf(value), scopes, isKey: true });
    if (noise && value.isLeaf) {
      if (type !== 'number') found.push({ value, scopes, noise, isUnread });
      return;
    }
    if (noise?.what === 'value') others = [noise.stored, ...noise.received.slice(1)];
    const isChecked = !hasParts(value) || (type === 'list' && items.length > 1);
    if (!noise && isChecked && others.every((other) => other?.shown === value.shown)) {
      found.push({ value, scopes, isByChance: snapshot.byChance.has(place), isUnread });
    }
    const entries = others.map((other) => new Map(other?.keyed.map((one) => [one.label, one])));
    for (const entry of keyed)
      visit(
        entry,
        entries.map((own) => own.get(entry.label)),
      );
    for (const [at, item] of items.entries())
      visit(
        item,
        others.map((other) => other?.items[at]),
      );
  }
  visit(snapshot.root, []);
  return found;
}
