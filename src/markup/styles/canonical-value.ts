// One form for the values that mean the same, and that a browser's CSSOM spells its own way.
import { splitList, type Declaration } from '../../core/css/syntax';
import { outsideLiterals } from './declarations';

function asRgb(hex: string): string {
  const pairs = hex.length === 3 ? [...hex].map((digit) => digit + digit) : hex.match(/../g)!;
  return `rgb(${pairs.map((pair) => parseInt(pair, 16)).join(', ')})`;
}

const TIME = /^-?[\d.]+m?s$/;
const INITIAL = new Map([
  ['animation', /^(?:ease|1|normal|none|running|auto)$/],
  ['transition', /^(?:ease|all|normal)$/],
]);

/** The duration and the delay, then whatever else is not the initial value. */
function canonicalTiming(layer: string, initial: RegExp): string {
  const words = layer.match(/(?:[^\s(]|\([^()]*\))+/g) ?? [];
  const times = words.filter((word) => TIME.test(word));
  while (times.at(-1) === '0s') times.pop();
  return [...times, ...words.filter((word) => !TIME.test(word) && !initial.test(word)).sort()].join(
    ' ',
  );
}

/** `#f00` gives `rgb(255, 0, 0)`, `.5` gives `0.5` and `0px` gives `0`. */
export function canonicalValue({ property, value }: Declaration): string {
  // In a calculation or a variable, and as a flex basis, 0px and 0 are not the same.
  const needsUnit = /^(?:--|flex)/.test(property) || value.includes('(');
  const plain = outsideLiterals(value, (code) =>
    code
      .replace(/#([\da-f]{6}|[\da-f]{3})\b/gi, (_, hex: string) => asRgb(hex))
      .replace(/(?<![\w.])\.(?=\d)/g, '0.')
      .replace(/(?<![\w.-])0px\b/g, needsUnit ? '0px' : '0'),
  ).replace(/^'([^"'\\]*)'$/, '"$1"');
  if (property === 'flex') return plain.replace(/^([\d.]+) 1 0%$/, '$1');
  const initial = INITIAL.get(property);
  // What a variable or a calculation stands for depends on its position.
  if (!initial || /(?:var|calc|min|max|clamp)\(|["']/.test(plain)) return plain;
  return splitList(plain)
    .map((layer) => canonicalTiming(layer, initial))
    .join(', ');
}
