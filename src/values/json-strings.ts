import { isObject } from '../core/inspect/kinds';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Rule } from '../core/rules/rule';
import { isInMarkup } from '../core/rules/rule-pass';
import type { Serializer } from '../core/serializer/serializer';
import { toSerializer } from '../core/serializer/to-serializer';
import { isExactNumber, isJsonText, parseJson } from './parse-json';

/**
 * Prints a string that is a JSON object or array as that value. Other rules reach inside.
 *
 * ```ts
 * jsonStrings();
 * // { body: '{"id":7}' } prints { "body": JSON { "id": 7 } }
 * ```
 */
export function jsonStrings(options: EditionOption = {}): Serializer {
  checkOptions('jsonStrings', options, { edition: anEdition });
  const parser: Rule = {
    name: 'jsonStrings',
    // First, so that every other rule sees the value.
    stage: 'filter',
    unwraps: true,
    claims: (value) => isObject(value) || isJsonText(value),
    change(value, place) {
      const parsed = isJsonText(value) && !isInMarkup(place) ? parseJson(value) : undefined;
      return parsed && { kind: 'reshape', value: parsed };
    },
  };
  const numberWriter: Rule = {
    name: 'jsonStrings',
    // Last, so that another rule can still hide or replace the number.
    stage: 'lines',
    objectsOnly: true,
    change: (value) => (isExactNumber(value) ? { kind: 'replace', write: () => value } : undefined),
  };
  return toSerializer(parser, numberWriter);
}
