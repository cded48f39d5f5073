import { isObject } from '../core/inspect/kinds';
import type { Expectation } from '../core/options/checks';

/** Every function has an `apply` too, so a factory that wasn't called must not pass for a step. */
export const aStep: Expectation = {
  wants: 'a mask such as maskUuids(), a filter, a redaction or an { apply(value) } object',
  accepts: (value) => isObject(value) && typeof value.apply === 'function',
};
