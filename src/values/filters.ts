import { usageError } from '../core/options/errors';
import { checkNoMore, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { RuleSerializer } from '../core/serializer/to-serializer';
import { DROP, type Rule } from '../core/rules/rule';
import { Selection } from '../core/selectors/selection';
import type { Given, Selector } from '../core/selectors/selector-type';
import { includeRule } from './include-rule';

function dropPropertiesOf(name: string, unwanted: null | undefined, options: EditionOption): Rule {
  checkOptions(name, options, { edition: anEdition });
  return {
    name,
    stage: 'filter',
    keys: () => true,
    change: (value) => (value === unwanted ? DROP : undefined),
  };
}

/** Drops properties that are `undefined`, at any depth. Array positions stay. */
export class UndefinedFilter extends RuleSerializer {
  constructor(options: EditionOption = {}) {
    super(dropPropertiesOf('UndefinedFilter', undefined, options));
  }
}

/** Drops properties that are `null`, at any depth. Array positions stay. */
export class NullFilter extends RuleSerializer {
  constructor(options: EditionOption = {}) {
    super(dropPropertiesOf('NullFilter', null, options));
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
      pathState: (place, notes) => selection.stateAt(place, notes),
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
    super(includeRule(selectors));
  }
}
