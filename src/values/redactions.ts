import { HOLE } from '../core/walk/entries';
import { isDate, kindOf } from '../core/inspect/kinds';
import { numberedAs } from '../core/rules/numbering';
import {
  aBoolean,
  aFunction,
  anInteger,
  aString,
  checkArgument,
  checkNoMore,
  either,
} from '../core/options/checks';
import { pathOf, type Place } from '../core/rules/place';
import { RuleSerializer } from '../core/serializer/to-serializer';
import type { Pass, Rule } from '../core/rules/rule';
import { Selection } from '../core/selectors/selection';
import type { Given, Selector } from '../core/selectors/selector-type';
import { Sorter } from './sorter';

const everything = (): boolean => true;

function replaceWhere(
  name: string,
  holds: (value: unknown, place: Place, pass: Pass) => boolean,
  replaced: unknown,
  counting: boolean,
): Rule {
  checkArgument(name, 'replaced', replaced, {
    wants: 'the value to show instead, such as "[ID]"',
    accepts: (value) => value !== undefined && typeof value !== 'function',
  });
  checkArgument(name, 'counting', counting, aBoolean);
  const write = (pass: Pass): unknown =>
    counting && typeof replaced === 'string' ? numberedAs(replaced, {}, pass) : replaced;
  return {
    name,
    claims: everything,
    change: (value, place, pass) =>
      value !== HOLE && holds(value, place, pass)
        ? { kind: 'replace', write: () => write(pass) }
        : undefined,
  };
}

/**
 * Replaces each node for which the predicate holds. `path` reads like `.users[0].id`.
 *
 * ```ts
 * new ValueRedaction(isDate, '[Date]').apply({ at: new Date() }); // { at: '[Date_1]' }
 * ```
 */
export class ValueRedaction extends RuleSerializer {
  constructor(
    predicate: (path: string, value: unknown) => boolean,
    replaced: unknown,
    counting = true,
  ) {
    checkArgument('ValueRedaction', 'predicate', predicate, aFunction);
    const holds = (value: unknown, place: Place): boolean => predicate(pathOf(place), value);
    const rule = replaceWhere('ValueRedaction', holds, replaced, counting);
    // `isDate` ignores the path, so an object that is reached twice needs only one look.
    super(predicate === isDate ? { ...rule, pathState: () => '' } : rule);
  }
}

/**
 * Replaces what the selector selects.
 *
 * ```ts
 * new ReplacedRedaction('[].token', '[TOKEN]').apply([{ token: 'x' }]); // [{ token: '[TOKEN_1]' }]
 * ```
 */
export class ReplacedRedaction<T = unknown> extends RuleSerializer {
  constructor(selector: Selector<Given<T>>, replaced: unknown, counting = true) {
    const selection = new Selection('ReplacedRedaction', selector);
    const holds = (_: unknown, place: Place, pass: Pass): boolean => selection.selects(place, pass);
    super({
      ...replaceWhere('ReplacedRedaction', holds, replaced, counting),
      stage: 'place',
      pathState: (place, notes) => selection.stateAt(place, notes),
    });
  }
}

// `any`, so that `(user) => user.name` needs no annotation.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type SortKey = string | ((item: any) => unknown);

/**
 * Sorts the selected arrays and Sets ascending: numbers by value, strings by code unit, objects by
 * their content once masked. `by` is a key, or a function that gives what to sort an item by.
 *
 * ```ts
 * new SortedRedaction('.tags').apply({ tags: ['b', 'a'] }); // { tags: ['a', 'b'] }
 * ```
 */
export class SortedRedaction<T = unknown> extends RuleSerializer {
  constructor(selector: Selector<Given<T>>, by?: SortKey, ...surplus: []) {
    checkNoMore(
      'SortedRedaction',
      surplus,
      'It takes a selector and what to sort by, and sorts ascending.',
    );
    const selection = new Selection('SortedRedaction', selector);
    if (by !== undefined) {
      checkArgument('SortedRedaction', 'by', by, either(aString, aSortKeyFunction));
    }
    const keyOf = (item: unknown): unknown =>
      typeof by === 'string' ? (item as Record<string, unknown> | null)?.[by] : by?.(item);

    super({
      name: 'SortedRedaction',
      stage: 'place',
      pathState: (place, notes) => selection.stateAt(place, notes),
      change(value, place, pass) {
        const kind = kindOf(value);
        if ((kind !== 'set' && kind !== 'list') || !selection.selects(place, pass))
          return undefined;
        const sorter = pass.memo(keyOf, () => new Sorter(pass, keyOf));
        return { kind: 'reshape', value: sorter.sorted(value as object, place) };
      },
    });
  }
}

const aSortKeyFunction = {
  wants: 'a function of one item, such as (user) => user.name',
  accepts: (value: unknown): boolean => typeof value === 'function' && value.length < 2,
};

/**
 * Rounds the selected numbers to `digits` decimal places, halves away from zero.
 *
 * ```ts
 * new RoundedRedaction('.total', 2).apply({ total: 0.1 + 0.2 }); // { total: 0.3 }
 * ```
 */
export class RoundedRedaction<T = unknown> extends RuleSerializer {
  constructor(selector: Selector<Given<T>>, digits: number) {
    const selection = new Selection('RoundedRedaction', selector);
    checkArgument('RoundedRedaction', 'digits', digits, anInteger(0, 100));
    super({
      name: 'RoundedRedaction',
      stage: 'place',
      claims: everything,
      pathState: (place, notes) => selection.stateAt(place, notes),
      change: (value, place, pass) =>
        typeof value === 'number' && selection.selects(place, pass)
          ? { kind: 'reshape', value: round(value, digits) }
          : undefined,
    });
  }
}

/** Shifts the decimal exponent, since multiplying would make 1.005 a little less than a half. */
function round(value: number, digits: number): number {
  if (!Number.isFinite(value)) return value;
  const shift = (number: number, places: number): number => {
    const [mantissa, exponent] = number.toExponential().split('e');
    return Number(`${mantissa}e${Number(exponent) + places}`);
  };
  const scaled = shift(Math.abs(value), digits);
  if (scaled > Number.MAX_SAFE_INTEGER) return value;
  // Noise on either side of zero must not print as 0 and -0.
  return Math.sign(value) * shift(Math.round(scaled), -digits) || 0;
}
