import {
  hasToJson,
  isDate,
  isObject,
  isRegExp,
  isValidDate,
  kindOf,
  shownKeysOf,
  tagOf,
} from '../core/inspect/kinds';
import {
  attributesOf,
  childrenOf,
  flavourOf,
  isElement,
  nameOf,
} from '../core/inspect/markup-tree';
import { byCodeUnits } from '../core/lists';
import type { PrintPart } from './view';

/** Any value on one line. `ancestors` are the objects that hold it, to tell a cycle. */
export function inlineText(
  value: unknown,
  ancestors: readonly unknown[] = [],
  printPart?: PrintPart,
): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  const printed = isObject(value) || typeof value === 'function' ? printPart?.(value) : undefined;
  if (printed !== undefined) return printed;
  if (typeof value === 'function') return '[Function]';
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (isDate(value)) return isValidDate(value) ? value.toISOString() : 'Invalid Date';
  if (isRegExp(value)) return String(value);
  if (ancestors.includes(value)) return '[Circular]';

  const inner = (part: unknown): string => inlineText(part, [...ancestors, value], printPart);
  const list = (parts: unknown): string => Array.from(parts as unknown[], inner).join(', ');
  if (isElement(value)) {
    const attributes = attributesOf(value).map(([name, part]) => ` ${name}=${inner(part)}`);
    return `<${nameOf(value)}${attributes.join('')}>${list(childrenOf(value))}</>`;
  }
  if (flavourOf(value)) return inner(value.textContent);

  const kind = kindOf(value);
  const name = String(value.constructor?.name ?? 'Object');
  if (kind === 'error') return `${String(value.name)}(${inner(value.message)})`;
  if (kind !== 'leaf' && hasToJson(value)) return inner(value.toJSON());
  if (kind === 'leaf')
    return tagOf(value) === '[object ArrayBuffer]' ? inner(new Uint8Array(value as never)) : name;
  if (kind !== 'record') return `${name === 'Array' ? '' : `${name} `}[${list(value)}]`;
  const keys = shownKeysOf(value).sort((a, b) => byCodeUnits(String(a), String(b)));
  const properties = keys.map((key) => `${keyText(key)}: ${inner(value[key])}`);
  return `${name === 'Object' ? '' : `${name} `}{${properties.join(', ')}}`;
}

function keyText(key: string | symbol): string {
  return typeof key === 'string' && !/^[\p{L}\p{N}_$]+$/u.test(key)
    ? JSON.stringify(key)
    : String(key);
}
