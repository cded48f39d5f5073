import { aFunction, aRegExp, aString, checkArgument, either } from '../core/options/checks';
import { escapeRegExp, everywhere, findAll } from '../core/rules/patterns';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';

type Replacement = string | ((match: string, ...groups: string[]) => string);

const someText = {
  wants: 'a text that is not empty',
  accepts: (value: unknown): boolean => typeof value === 'string' && value !== '',
};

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
export function replaceText(pattern: string | RegExp, replacement: Replacement): Serializer {
  checkArgument('replaceText', 'pattern', pattern, either(someText, aRegExp));
  checkArgument('replaceText', 'replacement', replacement, either(aString, aFunction));
  const isLiteral = typeof pattern === 'string';
  const search = everywhere(isLiteral ? new RegExp(escapeRegExp(pattern)) : pattern);
  const write = (match: RegExpExecArray): string => {
    if (typeof replacement === 'function') return String(replacement(match[0], ...match.slice(1)));
    return isLiteral ? replacement : expand(replacement, match);
  };
  return toSerializer({
    name: 'replaceText',
    find: (text) => findAll(text, search, (match) => () => write(match)),
  });
}
