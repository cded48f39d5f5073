import { isRegExp } from '../inspect/kinds';
import type { Span } from './rule';

/** Whether a RegExp matches, whatever its flags and whatever it has matched before. */
export function tester(pattern: RegExp): (text: string) => boolean {
  const copy = new RegExp(pattern);
  return (text) => {
    copy.lastIndex = 0;
    return copy.test(text);
  };
}

/** A copy that finds every occurrence. */
export function everywhere(pattern: RegExp): RegExp {
  return new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, '')}g`);
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Tests a name against exact names and patterns. */
export function nameTester(
  names: readonly (PropertyKey | RegExp)[],
): (name: string | symbol) => boolean {
  const exact = new Set(names.map((name) => (typeof name === 'number' ? String(name) : name)));
  const patterns = names.filter(isRegExp).map(tester);
  return (name) => exact.has(name) || (typeof name === 'string' && patterns.some((p) => p(name)));
}

/** A span for each match of a global `pattern`. `writerFor` may turn a match down. */
export function findAll(
  text: string,
  pattern: RegExp,
  writerFor: (match: RegExpExecArray) => Span['write'] | undefined,
): Span[] | undefined {
  let spans: Span[] | undefined;
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const end = match.index + match[0].length;
    const write = writerFor(match);
    if (write) (spans ??= []).push({ start: match.index, end, write });
    // An empty match must move on, by a whole character.
    pattern.lastIndex =
      end > match.index ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
  }
  return spans;
}
