import { kindOf, shownKeysOf } from '../core/inspect/kinds';
import { flavourOf } from '../core/inspect/markup-tree';
import type { Place } from '../core/rules/place';
import { DROP, type Notes, type Rule } from '../core/rules/rule';
import type { Step } from '../core/selectors/parse';
import { Selection } from '../core/selectors/selection';
import { withGettersShown } from '../core/walk/getters';

interface Progress {
  /** Whether a place is selected, or lies inside one that is. */
  within: WeakMap<Place, boolean>;
  hasSeenContent: boolean;
  /** Something was selected, or a selector came to the empty list whose items it asks for. */
  hasMatched: boolean;
}

/** The rule of `IncludeFilter`. */
export function includeRule(selectors: readonly string[]): Rule {
  const selections = selectors.map((selector) => new Selection('IncludeFilter', selector));
  const progressOf = (notes: Notes): Progress =>
    notes.memo(selections, () => ({
      within: new WeakMap(),
      hasSeenContent: false,
      hasMatched: false,
    }));

  const isWithinSelected = (place: Place | undefined, notes: Notes): boolean => {
    if (!place) return false;
    const known = progressOf(notes).within;
    const within =
      known.get(place) ??
      (isWithinSelected(place.parent, notes) || selections.some((s) => s.selects(place, notes)));
    known.set(place, within);
    return within;
  };

  return {
    name: 'IncludeFilter',
    stage: 'filter',
    change(value, place, pass) {
      const progress = progressOf(pass);
      const isRoot = place.link === 'root';
      const isSelected = isWithinSelected(place, pass);
      progress.hasSeenContent ||= !isRoot;
      progress.hasMatched ||= isSelected;
      const steps =
        kindOf(value) === 'leaf' ? [] : selections.flatMap((s) => s.nextSteps(place, pass));
      if (steps.length === 0) return isRoot || isSelected ? undefined : DROP;
      progress.hasMatched ||= steps.some((step) => selectsAllOfEmpty(step, value as object));

      const dropsIfEmptied = !isRoot && !isSelected;
      const opened = withNamedGetters(value as object, steps, isSelected);
      if (!opened) return dropsIfEmptied ? { kind: 'dropIfEmptied' } : undefined;
      place.onlyIfFilled ||= dropsIfEmptied;
      return { kind: 'reshape', value: opened };
    },
    pathState: (place, notes) =>
      [isWithinSelected(place, notes), ...selections.map((s) => s.stateAt(place, notes))].join(' '),
    unmatched(notes) {
      const { hasSeenContent, hasMatched } = progressOf(notes);
      return hasSeenContent && !hasMatched ? selectors : undefined;
    },
  };
}

/** `.items[]` on an empty list selects nothing, but is no misspelling. */
function selectsAllOfEmpty(step: Step, value: object): boolean {
  const kind = kindOf(value);
  if (step.kind === 'items' && kind === 'list') return (value as []).length === 0;
  if (step.kind === 'items') return kind === 'set' && (value as Set<unknown>).size === 0;
  if (step.kind !== 'anyKey') return false;
  if (kind === 'map') return (value as Map<unknown, unknown>).size === 0;
  return value.constructor?.name === 'Object' && shownKeysOf(value).length === 0;
}

/** A copy that has the getters which the selectors name as properties: `.total` of a Cart. */
function withNamedGetters(value: object, steps: Step[], isSelected: boolean): object | undefined {
  const kind = kindOf(value);
  if ((kind !== 'record' && kind !== 'error') || flavourOf(value)) return undefined;
  // A file stores such an object by its items or by all its getters, which the copy would lose.
  const needsItsClass = Symbol.iterator in value || Object.keys(value).length === 0;
  if (needsItsClass && (isSelected || steps.some((step) => step.kind === 'items')))
    return undefined;
  return withGettersShown(
    value,
    steps.flatMap((step) => (step.kind === 'key' ? step.key : [])),
  );
}
