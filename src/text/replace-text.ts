import {
  aBoolean,
  aFunction,
  aRegExp,
  aString,
  checkArgument,
  checkOptions,
  either,
} from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { withNumber } from '../core/rules/numbering';
import { escapeRegExp, everywhere, findAll } from '../core/rules/patterns';
import type { Notes } from '../core/rules/rule';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';

type Replacement = string | ((match: string, ...groups: string[]) => string);

export interface ReplaceTextOptions extends EditionOption {
  /** Gives equal matches equal numbers: `[KEY]` prints as `[KEY_1]`, `[KEY_2]`. */
  numbered?: boolean;
}

const someText = {
  wants: 'a text that is not empty',
  accepts: (value: unknown): boolean => typeof value === 'string' && value !== '',
};

/** Fills in `$1`, `$<name>`, `$&` and `$$`, as `String.replace` does. */
function expand(template: string, match: RegExpExecArray): string {
  return template.replace(/\$(?:([$&])|(\d\d?)|<(\w+)>)/g, (token, sign, digits, name) => {
    if (sign) return sign === '&' ? match[0] : '$';
    if (name) return match.groups && name in match.groups ? (match.groups[name] ?? '') : token;
    const isGroup = (index: number): boolean => index > 0 && index < match.length;
    if (isGroup(Number(digits))) return match[Number(digits)] ?? '';
    return isGroup(Number(token[1])) ? (match[Number(token[1])] ?? '') + token.slice(2) : token;
  });
}

/**
 * Replaces every occurrence of a text or RegExp. With a RegExp, `$1`, `$<name>`, `$&` and `$$` work
 * in the replacement; with a text, the replacement is taken literally.
 *
 * ```ts
 * replaceText(/localhost:\d+/, 'localhost:[PORT]');
 * // 'http://localhost:50412/' prints "http://localhost:[PORT]/"
 * ```
 */
export function replaceText(
  pattern: string | RegExp,
  replacement: Replacement,
  options: ReplaceTextOptions = {},
): Serializer {
  checkArgument('replaceText', 'pattern', pattern, either(someText, aRegExp));
  checkArgument('replaceText', 'replacement', replacement, either(aString, aFunction));
  checkOptions('replaceText', options, { edition: anEdition, numbered: aBoolean });
  const isLiteral = typeof pattern === 'string';
  const search = everywhere(isLiteral ? new RegExp(escapeRegExp(pattern)) : pattern);
  const write = (match: RegExpExecArray, notes: Notes): string => {
    const isTemplate = typeof replacement === 'string' && !isLiteral;
    const text =
      typeof replacement === 'string'
        ? replacement
        : String(replacement(match[0], ...match.slice(1)));
    const fill = (part: string): string => (isTemplate ? expand(part, match) : part);
    if (!options.numbered) return fill(text);
    // The number goes into the last placeholder in brackets, or else at the end.
    const end = text.lastIndexOf(']') + 1 || text.length;
    const series = text.slice(Math.max(0, text.lastIndexOf('[', end)), end);
    const number = notes.numberOf(series, match[0]);
    return withNumber(fill(text.slice(0, end)), number) + fill(text.slice(end));
  };
  return toSerializer({
    name: 'replaceText',
    find: (text) => findAll(text, search, (match) => (notes) => write(match, notes)),
  });
}
