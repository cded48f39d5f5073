import { Place } from './place';
import type { Notes, Rule } from './rule';

/**
 * The rule as it would work if the value at `root` were the whole snapshot. So in
 * `{ order: withRules(order, new ExcludeFilter('.total')) }` the selector starts at the order.
 */
export function rootedAt(root: Place, rule: Rule): Rule {
  const { change, pathState, unmatched } = rule;
  const twins = new WeakMap<Place, Place>();
  const twinOf = (place: Place): Place => {
    let twin = twins.get(place);
    if (twin) return twin;
    twin =
      place.parent && place.parent !== root.parent
        ? new Place(twinOf(place.parent), place.link, place.key, place.value)
        : new Place(undefined, 'root', undefined, place.value);
    const { siblings, attribute, muted, pass } = place;
    twins.set(place, Object.assign(twin, { siblings, attribute, muted, pass }));
    return twin;
  };

  // One filter may serve several wrappers, and what it found in one says nothing of the next.
  const memos = new Map<object, unknown>();
  const memo = (owner: object, create: () => unknown): unknown =>
    memos.get(owner) ?? memos.set(owner, create()).get(owner);
  const withOwnMemos = <Shared extends Notes>(notes: Shared): Shared =>
    Object.assign(Object.create(notes), { memo });

  return {
    ...rule,
    change(value, place, pass) {
      const twin = twinOf(place);
      const result = change?.(value, twin, withOwnMemos(pass));
      place.onlyIfFilled ||= twin.onlyIfFilled;
      return result;
    },
    pathState: pathState && ((place, notes) => pathState(twinOf(place), withOwnMemos(notes))),
    unmatched: unmatched && ((notes) => unmatched(withOwnMemos(notes))),
  };
}
