// One spelling for CSS that a library wrote as text and that a CSSOM has reworded.
import { QUOTED, type Declaration } from '../../core/css/syntax';
import { lazy } from '../../core/loading/lazy';

const VENDOR = /-(?:webkit|moz|ms|o)-/g;
/** What prefixers write for a standard property, where more than the prefix differs. */
const OLD_NAMES: Record<string, RegExp> = {
  'align-items': /^(?:box|flex)-align$/,
  'align-self': /^(?:flex-item|grid-row)-align$/,
  'align-content': /^flex-line-pack$/,
  'justify-content': /^(?:box|flex)-pack$/,
  'justify-self': /^grid-column-align$/,
  'flex-grow': /^(?:box-flex|flex-positive)$/,
  'flex-shrink': /^flex-negative$/,
  'flex-basis': /^flex-preferred-size$/,
  order: /^flex-order$/,
};

function isPrefixedCopy(prefixed: Declaration, standard: Declaration): boolean {
  const property = prefixed.property.replace(VENDOR, '');
  const value = prefixed.value.replace(VENDOR, '');
  if (property === prefixed.property && value === prefixed.value) return false;
  if (property !== standard.property) {
    const isOldName =
      Object.hasOwn(OLD_NAMES, standard.property) && OLD_NAMES[standard.property]!.test(property);
    return (
      isOldName ||
      (property === standard.property.replace('-inline', '') && value === standard.value)
    );
  }
  return value === standard.value || value.replace(/(?:flex)?box$/, 'flex') === standard.value;
}

/** `display: -webkit-flex; display: flex` keeps only the second. Emotion's `label` goes too. */
export function withoutPrefixedCopies(declarations: readonly Declaration[]): Declaration[] {
  const kept: Declaration[] = [];
  for (const declaration of declarations) {
    if (declaration.property === 'label') continue;
    while (kept.length > 0 && isPrefixedCopy(kept.at(-1)!, declaration)) kept.pop();
    kept.push(declaration);
  }
  return kept;
}

const literal = lazy(() => new RegExp(`(${QUOTED.source}|url\\([^"')]*\\)|\\\\[^])`));

/** Changes what stands outside of strings and URLs. */
export function outsideLiterals(css: string, change: (code: string) => string): string {
  return css
    .split(literal())
    .map((piece, index) => (index % 2 === 0 ? change(piece) : piece))
    .join('');
}

const spaced = (code: string): string =>
  code.replace(/\s+/g, ' ').replace(/ ?, ?/g, ', ').replaceAll('( ', '(').replaceAll(' )', ')');

export const tidyValue = (value: string): string => outsideLiterals(value, spaced);

/** What stands before a `{`: `a>b:after` gives `a > b::after`. */
export function tidyPrelude(prelude: string): string {
  if (/^(?:(?:from|to|[\d.]+%)\s*(?:,\s*|$))+$/.test(prelude))
    return spaced(prelude).replace('from', '0%').replace('to', '100%');
  return outsideLiterals(prelude, (code) =>
    prelude.startsWith('@')
      ? spaced(code)
          .replace(/(?<=\([\w-]+) ?: ?/g, ': ')
          .replace(/^(@[\w-]+)\(/, '$1 (')
      : spaced(code)
          .replace(/ ?([>+~])(?!=) ?/g, ' $1 ')
          .replace(/(?<!:):(?=before|after)/g, '::'),
  ).trim();
}
