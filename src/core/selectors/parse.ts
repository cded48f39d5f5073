import { describe, usageError } from '../options/errors';
import { aString, checkArgument } from '../options/checks';
import { BARE_KEY } from '../rules/place';

export type Step =
  | { kind: 'key'; key: string }
  | { kind: 'anyKey' }
  /** From `start` up to but without `end`. Negative numbers count from the end. */
  | { kind: 'items'; start: number; end: number }
  | { kind: 'anyDepth' };

const KEY = new RegExp(BARE_KEY.source, 'uy');
const INTEGER = /-?\d+/y;
const QUOTED = /"(?:[^"\\]|\\.)*"/y;

/** Reads a selector such as `.sessions[].token`, or throws and points at the wrong character. */
export function parseSelector(caller: string, selector: string): Step[] {
  checkArgument(caller, 'selector', selector, aString);
  let at = 0;

  const fail = (expected: string): never => {
    throw usageError(
      `${caller}() can't read the selector ${describe(selector)}: expected ${expected} at ` +
        `character ${at + 1}.\n\n  ${selector}\n  ${' '.repeat(at)}^`,
    );
  };
  const take = (token: string): boolean => {
    const found = selector.startsWith(token, at);
    if (found) at += token.length;
    return found;
  };
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const found = pattern.exec(selector)?.[0];
    at += found?.length ?? 0;
    return found;
  };

  const afterDot = (): Step => {
    if (take('**')) return { kind: 'anyDepth' };
    if (take('*')) return { kind: 'anyKey' };
    if (take('[')) return inBrackets();
    return { kind: 'key', key: match(KEY) ?? fail('a key, "*" or "**"') };
  };
  const quotedKey = (): Step => {
    const start = at;
    try {
      return { kind: 'key', key: JSON.parse(match(QUOTED)!) as string };
    } catch {
      at = start;
      return fail('a key written as a JSON string, with its closing quote');
    }
  };
  const items = (): Step => {
    if (take('*') || selector[at] === ']') return { kind: 'items', start: 0, end: Infinity };
    const first = match(INTEGER);
    const start = Number(first ?? 0);
    if (take(':')) return { kind: 'items', start, end: Number(match(INTEGER) ?? Infinity) };
    if (first === undefined) fail('an index, a range, "*" or a key in double quotes');
    return { kind: 'items', start, end: start === -1 ? Infinity : start + 1 };
  };
  const inBrackets = (): Step => {
    const step = selector[at] === '"' ? quotedKey() : items();
    return take(']') ? step : fail('"]"');
  };

  if (selector === '.') return [];
  const steps: Step[] = [];
  do {
    if (take('.')) steps.push(afterDot());
    else if (take('[')) steps.push(inBrackets());
    else fail(`"." or "[" (as in .key, or ["odd key"])`);
  } while (at < selector.length);
  return steps;
}
