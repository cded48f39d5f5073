import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';

// A control sequence, such as a colour; or either end of a link, whose text stays.
// eslint-disable-next-line no-control-regex
const ESCAPES = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\]8;[^\x07\x1b\x9c]*(?:\x07|\x1b\\|\x9c)/g;

/**
 * Removes colours, cursor moves and terminal links.
 *
 * ```ts
 * stripAnsi();
 * // '\x1b[31mfailed\x1b[39m' prints "failed"
 * ```
 */
export function stripAnsi(options: EditionOption = {}): Serializer {
  checkOptions('stripAnsi', options, { edition: anEdition });
  return toSerializer({
    name: 'stripAnsi',
    clean: (text) =>
      text.includes('\x1b') || text.includes('\x9b') ? text.replace(ESCAPES, '') : text,
  });
}
