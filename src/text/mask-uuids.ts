import { withNumber } from '../core/rules/numbering';
import { checkNoArguments } from '../core/options/checks';
import { findAll } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';

const UUID = /[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}(?![\da-f])/gi;
// Anything but more hex digits, unless those end a word (`file`) or an escape (`%2F`).
const MAY_PRECEDE = /(?:^|[^\da-f]|[g-z][a-f]+|%[\da-f]{2})$/i;
const UUID_LENGTH = 36;

/**
 * Numbers UUIDs, wherever they stand in a text. The same UUID gets the same number.
 *
 * ```ts
 * maskUuids();
 * // '/users/3f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f' prints "/users/[UUID_1]"
 * ```
 */
export function maskUuids(...none: []): Serializer {
  checkNoArguments('maskUuids', none);
  return toSerializer({
    name: 'maskUuids',
    find: (text) =>
      text.length < UUID_LENGTH
        ? undefined
        : findAll(text, UUID, ({ 0: uuid, index }) =>
            MAY_PRECEDE.test(text.slice(Math.max(0, index - 8), index))
              ? (pass) => withNumber('[UUID]', pass.numberOf('[UUID]', uuid.toLowerCase()))
              : undefined,
          ),
  });
}
