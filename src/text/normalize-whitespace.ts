import { checkNoArguments } from '../core/options/checks';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';

// No-break, figure, thin, hair and narrow no-break spaces, which vary with the ICU version.
const ODD_SPACES = /[\u00a0\u2007\u2009\u200a\u202f]/g;

/**
 * Turns CRLF into LF, and no-break and narrow spaces into plain ones.
 *
 * ```ts
 * normalizeWhitespace();
 * // '4:05\u202fPM' prints "4:05 PM"
 * ```
 */
export function normalizeWhitespace(...none: []): Serializer {
  checkNoArguments('normalizeWhitespace', none);
  return toSerializer({
    name: 'normalizeWhitespace',
    clean: (text) => text.replaceAll('\r\n', '\n').replace(ODD_SPACES, ' '),
  });
}
