import { aBoolean, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Rule } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';

export interface NormalizeWhitespaceOptions extends EditionOption {
  /** Also removes spaces and tabs at the end of each line. */
  trailing?: boolean;
}

// No-break, figure, thin, hair and narrow no-break spaces, which vary with the ICU version.
const ODD_SPACES = /[\u00a0\u2007\u2009\u200a\u202f]/g;
// The lookbehind has a long run of spaces tried once, and not from each of them.
const TRAILING = /(?<![ \t])[ \t]+(?=\n|$)/g;

/**
 * Turns CRLF into LF, and no-break and narrow spaces into plain ones.
 *
 * ```ts
 * normalizeWhitespace();
 * // '4:05\u202fPM' prints "4:05 PM"
 * ```
 */
export function normalizeWhitespace(options: NormalizeWhitespaceOptions = {}): Serializer {
  checkOptions('normalizeWhitespace', options, { edition: anEdition, trailing: aBoolean });
  const name = 'normalizeWhitespace';
  const rules: Rule[] = [
    { name, clean: (text) => text.replaceAll('\r\n', '\n').replace(ODD_SPACES, ' ') },
  ];
  // A colour code may stand after the spaces, so this waits for the other rules that clean.
  if (options.trailing)
    rules.push({ name, stage: 'lines', clean: (text) => text.replace(TRAILING, '') });
  return toSerializer(...rules);
}
