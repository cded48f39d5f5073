import { numberedAs } from '../core/rules/numbering';
import { checkOptions } from '../core/options/checks';
import { anEdition, rowsOf, type Dated, type EditionOption } from '../core/options/edition';
import { findAll } from '../core/rules/patterns';
import type { Notes, Rule } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { isPatterned } from '../shapes/patterned';
import { binaryUuidOf } from './binary-uuids';

export type MaskUuidsOptions = EditionOption;

const UUID = /[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}(?![\da-f])/gi;
// Anything but more hex digits, unless those end a word (`file`) or an escape (`%2F`).
const MAY_PRECEDE = /(?:^|[^\da-f]|[g-z][a-f]+|%[\da-f]{2})$/i;
const UUID_LENGTH = 36;

// Nil, max, and those computed from a name
const NOT_RANDOM = /^(?:[0-]+$|[f-]+$|.{14}[35].{4}[89ab])/i;
// The examples of RFCs, Wikipedia and Swagger and the usual made-up starts, often with another end;
// and a real one, blanked out.
const COPIED =
  /^(?:550e8400-e29b|123e4567-e89b|f47ac10b-58cc|3fa85f64-5717|6ba7b81.-9dad|a1b2c3d4|deadbeef|cafebabe|.{8}-0000-.{4}-0000)/i;

/** `aaaaaaaa-aaaa-4aaa-8aaa-aaaaaaaaaaaa`, `12345678-1234-1234-1234-123456789012` */
function isTyped(uuid: string): boolean {
  if (!isPatterned(uuid)) return false;
  // Generators make patterns too: the time of version 7 under a fake clock, the node of 1 and 6.
  const version = /[89ab]/i.test(uuid.charAt(19)) ? uuid[14] : undefined;
  if (version === '7') return isPatterned(uuid.slice(19));
  return version === '1' || version === '6' ? isPatterned(uuid.slice(0, 18)) : true;
}

/** UUIDs that are the same in every run. */
const CONSTANT: readonly (Dated & { matches(uuid: string): boolean })[] = [
  { since: 2, matches: (uuid) => NOT_RANDOM.test(uuid) },
  { since: 3, matches: (uuid) => COPIED.test(uuid) || isTyped(uuid) },
];

/** How a UUID is read from a value that is no text. */
const READERS: readonly (Dated & { read: typeof binaryUuidOf })[] = [
  { since: 2, read: binaryUuidOf },
];

function placeholderOf(uuid: string, notes: Notes): string {
  return numberedAs('[UUID]', uuid.toLowerCase(), notes);
}

/**
 * Numbers UUIDs, wherever they stand in a text. The same UUID gets the same number. Those that
 * no generator makes, such as `00000001-0000-0000-0000-000000000000`, and name-based ones stay.
 *
 * ```ts
 * maskUuids({ edition: 3 });
 * // '/users/3f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f' prints "/users/[UUID_1]"
 * ```
 */
export function maskUuids(options: MaskUuidsOptions = {}): Serializer {
  checkOptions('maskUuids', options, { edition: anEdition });
  const constant = rowsOf(CONSTANT, options.edition);
  const varies = (uuid: string): boolean => !constant.some(({ matches }) => matches(uuid));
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
