import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { CONTROL_SEQUENCE, hasEscapeCode, LINK_CODE } from '../shapes/escape-codes';

const ESCAPES = new RegExp(`${CONTROL_SEQUENCE}|${LINK_CODE}`, 'g');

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
    clean: (text) => (hasEscapeCode(text) ? text.replace(ESCAPES, '') : text),
  });
}
