// Parses JSON without the losses of `JSON.parse`: the digits of a number, and a repeated key.
import { isObject, ownValue, STORED_TYPE } from '../core/inspect/kinds';
import { byCodeUnits } from '../core/lists';
import { verbatim } from '../core/rules/rule';
import { define } from '../core/walk/copy';
import { groupByName, pairsIn } from './pairs';

const EXACT_NUMBER = Symbol.for('snapsmith.exactNumber');

/** In valid JSON: a string or key, a bracket, or a number, `true`, `false` or `null`. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"(?:\s*:)?|[[\]{}]|[\w.+-]+/g;

/** With such a key, the runner would take an object for a mock or for Immutable.js, and throw. */
const RUNNERS_MARK = /"(?:_isMockFunction|@@__IMMUTABLE_\w+@@)"\s*:/;

/** Whether this is the JSON of an object or an array. */
export function isJsonText(value: unknown): value is string {
  if (typeof value !== 'string' || !/^\s*[[{]/.test(value)) return false;
  try {
    JSON.parse(value);
    return true;
  } catch {
    return false;
  }
}

export function isParsedJson(value: unknown): boolean {
  return isObject(value) && ownValue(value, STORED_TYPE) === 'JSON';
}

/** A number that is kept as text, since JavaScript would write it otherwise: `1.0`, `1e3`. */
export function isExactNumber(value: unknown): boolean {
  return isObject(value) && ownValue(value, EXACT_NUMBER) === true;
}

/** The value of a text that `isJsonText` accepts, or nothing if it can't be marked as JSON. */
export function parseJson(text: string): object | undefined {
  if (RUNNERS_MARK.test(text)) return undefined;
  // What the innermost open bracket holds so far. In an object, keys and values alternate.
  let members: unknown[] = [];
  const outer: unknown[][] = [];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '[' || token === '{') {
      outer.push(members);
      members = [];
    } else if (token === ']' || token === '}') {
      const closed = token === ']' ? members : objectOf(members);
      members = outer.pop()!;
      members.push(closed);
    } else {
      // A key is followed by a colon, and stays as it is.
      members.push(token.endsWith(':') ? JSON.parse(token.slice(0, -1)) : leafOf(token));
    }
  }
  const root = members[0] as object;
  // The printers take a value's name from this property.
  return Object.hasOwn(root, 'constructor') ? undefined : marked('JSON', root);
}

function leafOf(token: string): unknown {
  const value: unknown = JSON.parse(token);
  if (typeof value === 'number' && String(value) !== token) {
    return Object.assign(verbatim(`Number<${token}>`), { [EXACT_NUMBER]: true });
  }
  if (typeof value !== 'string') return value;
  // A file stores an exact number as such a text.
  if (/^Number<[\d.eE+-]+>$/.test(value)) return marked('String', [value]);
  if (!value.includes('\r')) return value;
  // The runners store a carriage return as a line feed. In nested JSON it is only layout.
  return value.replaceAll('\r', isJsonText(value) ? '' : '␍');
}

function objectOf(members: unknown[]): object {
  // Sorted, since JSON and YAML files keep the order.
  const groups = groupByName(pairsIn(members).sort(([a], [b]) => byCodeUnits(a, b)));
  return Object.fromEntries(
    Array.from(groups, ([key, all]) => [key, all.length > 1 ? marked('Repeated', all) : all[0]]),
  );
}

/** Makes a list or object print as `JSON [`, and files store it with that `$type`. */
function marked(name: string, container: object): object {
  define(container, 'constructor', { [name]: function () {} }[name], false);
  define(container, STORED_TYPE, name, false);
  return container;
}
