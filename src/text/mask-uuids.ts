import { numberedAs } from '../core/rules/numbering';
import { checkOptions } from '../core/options/checks';
import { anEdition, rowsOf, type Dated, type EditionOption } from '../core/options/edition';
import { findAll } from '../core/rules/patterns';
import type { Notes, Rule } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { binaryUuidOf } from './binary-uuids';

export type MaskUuidsOptions = EditionOption;

const UUID = /[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}(?![\da-f])/gi;
// Anything but more hex digits, unless those end a word (`file`) or an escape (`%2F`).
const MAY_PRECEDE = /(?:^|[^\da-f]|[g-z][a-f]+|%[\da-f]{2})$/i;
const UUID_LENGTH = 36;

/** UUIDs that are the same in every run: nil, max, and those computed from a name. */
const CONSTANT: readonly (Dated & { shape: RegExp })[] = [
  { since: 2, shape: /^(?:[0-]+$|[f-]+$|.{14}[35].{4}[89ab])/i },
];

/** How a UUID is read from a value that is no text. */
const READERS: readonly (Dated & { read: typeof binaryUuidOf })[] = [
  { since: 2, read: binaryUuidOf },
];

function placeholderOf(uuid: string, notes: Notes): string {
  return numberedAs('[UUID]', uuid.toLowerCase(), notes);
}

/**
 * Numbers UUIDs, wherever they stand in a text. The same UUID gets the same number. In edition 2
 * the nil and max UUIDs and name-based ones stay visible, and MongoDB's binary ones are masked.
 *
 * ```ts
 * maskUuids({ edition: 2 });
 * // '/users/3f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f' prints "/users/[UUID_1]"
 * ```
 */
export function maskUuids(options: MaskUuidsOptions = {}): Serializer {
  checkOptions('maskUuids', options, { edition: anEdition });
  const constant = rowsOf(CONSTANT, options.edition);
  const varies = (uuid: string): boolean => !constant.some(({ shape }) => shape.test(uuid));
  const inValues = rowsOf(READERS, options.edition).map(({ read }): Rule => ({
    name: 'maskUuids',
    objectsOnly: true,
    change(value, place, notes) {
      const uuid = place.link === 'child' ? undefined : read(value, notes);
      return uuid && varies(uuid)
        ? { kind: 'replace', write: () => placeholderOf(uuid, notes) }
        : undefined;
    },
  }));
  return toSerializer(...inValues, {
    name: 'maskUuids',
    find: (text) =>
      text.length < UUID_LENGTH || !text.includes('-')
        ? undefined
        : findAll(text, UUID, ({ 0: uuid, index }) =>
            (index === 0 || MAY_PRECEDE.test(text.slice(Math.max(0, index - 8), index))) &&
            varies(uuid)
              ? (notes) => placeholderOf(uuid, notes)
              : undefined,
          ),
  });
}
