import { aBoolean, aListOf, aRegExp, aString, checkOptions, either } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { nameTester } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import { DROP, type Change } from '../core/rules/rule';
import type { Serializer } from '../core/serializer/serializer';

export interface MaskTestIdsOptions extends EditionOption {
  /** The attributes to mask, in place of the usual ones. */
  attributes?: readonly (string | RegExp)[];
  /** What to print instead. By default `[removed]`. */
  placeholder?: string;
  /** Leaves the attribute out altogether. */
  remove?: boolean;
}

const TEST_IDS = ['data-testid', 'data-test-id', 'data-test', 'data-cy', 'data-qa', 'testID'];

/**
 * Masks test ids in DOM nodes, React elements, test-renderer JSON and plain objects.
 *
 * ```ts
 * maskTestIds();
 * // <input data-testid="field-email-42" /> prints <input data-testid="[removed]" />
 * ```
 */
export function maskTestIds(options: MaskTestIdsOptions = {}): Serializer {
  checkOptions('maskTestIds', options, {
    edition: anEdition,
    attributes: aListOf(either(aString, aRegExp)),
    placeholder: aString,
    remove: aBoolean,
  });
  const { attributes = TEST_IDS, placeholder = '[removed]', remove = false } = options;
  // HTML has its attribute names in lower case, however they were written.
  const inHtml = attributes.map((name) => (typeof name === 'string' ? name.toLowerCase() : name));
  const isTestIdAttribute = nameTester(inHtml);
  const change: Change = remove ? DROP : { kind: 'replace', write: () => placeholder };
  return toSerializer(
    {
      name: 'maskTestIds',
      stage: 'place',
      keys: nameTester(attributes),
      change: (value) => (value === undefined && !remove ? undefined : change),
    },
    {
      name: 'maskTestIds',
      stage: 'place',
      readsMarkup: true,
      change: (_, { link, attribute }) =>
        link === 'other' && attribute && isTestIdAttribute(attribute.toLowerCase())
          ? change
          : undefined,
    },
  );
}
