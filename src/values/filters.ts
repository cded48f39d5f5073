import { usageError } from '../core/options/errors';
import { kindOf } from '../core/inspect/kinds';
import { checkNoArguments, checkNoMore } from '../core/options/checks';
import type { Place } from '../core/rules/place';
import { RuleSerializer } from '../core/serializer/to-serializer';
import { DROP, type Rule, type Pass } from '../core/rules/rule';
import { Selection } from '../core/selectors/selection';
import type { Given, Selector } from '../core/selectors/selector-type';

function dropPropertiesOf(name: string, unwanted: null | undefined, given: unknown[]): Rule {
  checkNoArguments(name, given);
  return {
    name,
    stage: 'filter',
    keys: () => true,
    change: (value) => (value === unwanted ? DROP : undefined),
  };
}

/** Drops properties that are `undefined`, at any depth. Array positions stay. */
export class UndefinedFilter extends RuleSerializer {
  constructor(...none: []) {
    super(dropPropertiesOf('UndefinedFilter', undefined, none));
  }
}

/** Drops properties that are `null`, at any depth. Array positions stay. */
export class NullFilter extends RuleSerializer {
  constructor(...none: []) {
    super(dropPropertiesOf('NullFilter', null, none));
  }
}

/**
 * Drops what the selector selects.
 *
 * ```ts
 * new ExcludeFilter('.user.hash').apply({ user: { id: 1, hash: 'x' } }); // { user: { id: 1 } }
 * ```
 */
export class ExcludeFilter<T = unknown> extends RuleSerializer {
  constructor(selector: Selector<Given<T>>, ...surplus: []) {
    checkNoMore('ExcludeFilter', surplus, 'Make one filter for each selector.');
    const selection = new Selection('ExcludeFilter', selector);
    super({
      name: 'ExcludeFilter',
      stage: 'place',
      change: (_, place, pass) => (selection.selects(place, pass) ? DROP : undefined),
    });
  }
}

/**
 * Keeps only what the selectors select, with the path to it.
 *
 * ```ts
 * new IncludeFilter('.user.id').apply({ user: { id: 1, hash: 'x' }, at: 2 }); // { user: { id: 1 } }
 * ```
 */
export class IncludeFilter<T = unknown> extends RuleSerializer {
  constructor(...selectors: Selector<Given<T>>[]) {
    if (selectors.length === 0) {
      throw usageError(
        `IncludeFilter() got no selector, and would keep nothing. Give one, such as ".id".`,
      );
    }
    const selections = selectors.map((selector) => new Selection('IncludeFilter', selector));

    const isWithinSelected = (place: Place | undefined, pass: Pass): boolean => {
      const known = pass.memo(selections, () => new WeakMap<Place, boolean>());
      if (!place) return false;
      const within =
        known.get(place) ??
        (isWithinSelected(place.parent, pass) || selections.some((s) => s.selects(place, pass)));
      known.set(place, within);
      return within;
    };

    super({
      name: 'IncludeFilter',
      stage: 'filter',
      change(value, place, pass) {
        if (place.link === 'root' || isWithinSelected(place, pass)) return undefined;
        const leadsOn =
          kindOf(value) !== 'leaf' && selections.some((s) => s.mayLeadOn(place, pass));
        return leadsOn ? { kind: 'dropIfEmptied' } : DROP;
      },
    });
  }
}
