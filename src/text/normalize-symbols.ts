import { lazy } from '../core/loading/lazy';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { findAll } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { COLOR_CODE } from '../shapes/escape-codes';

// Windows gets one tick where tools elsewhere choose among several, so all must print as one.
const symbols = lazy(
  () =>
    new RegExp(
      `[√✔×✖✗✘‼](?<=^(?:[ \\t]|${COLOR_CODE}){0,80}.)\\ufe0f?(?=(?:${COLOR_CODE}){0,8} )`,
      'gmu',
    ),
);

const tick = (): string => '✓';
const cross = (): string => '✕';
const warning = (): string => '⚠';

/**
 * Prints the tick, cross or warning sign at the start of a line alike on Windows and elsewhere.
 *
 * ```ts
 * normalizeSymbols();
 * // '√ adds 3 × 4' prints "✓ adds 3 × 4"
 * ```
 */
export function normalizeSymbols(options: EditionOption = {}): Serializer {
  checkOptions('normalizeSymbols', options, { edition: anEdition });
  return toSerializer({
    name: 'normalizeSymbols',
    find: (text) =>
      findAll(text, symbols(), ({ 0: [symbol] }) => {
        if (symbol === '‼') return warning;
        return symbol === '√' || symbol === '✔' ? tick : cross;
      }),
  });
}
