import { closingParenthesis, splitList } from '../../core/css/syntax';

export interface Viewport {
  width: number;
  height: number;
}

// A desktop with a mouse, whose user has changed no preference.
const MEDIA_FEATURES: Record<string, string> = {
  hover: 'hover',
  'any-hover': 'hover',
  pointer: 'fine',
  'any-pointer': 'fine',
  'prefers-color-scheme': 'light',
  'prefers-contrast': 'no-preference',
  'prefers-reduced-motion': 'no-preference',
  'prefers-reduced-transparency': 'no-preference',
  'forced-colors': 'none',
  scripting: 'enabled',
  'display-mode': 'browser',
};
const PIXELS_PER_UNIT: Record<string, number> = { '': 1, px: 1, em: 16, rem: 16, dppx: 1, x: 1 };

export function mediaHolds(queries: string, viewport: Viewport): boolean {
  if (queries.trim() === '') return true;
  return splitList(queries.toLowerCase()).some((query) =>
    holds(query.replace(/^only\s/, ''), (term) => mediaTermHolds(term, viewport)),
  );
}

/** Takes everything as supported but the prefixed features of other browsers. */
export function supportsHolds(condition: string): boolean {
  const foreign = /-(moz|ms|o|apple)-|-webkit-(touch-callout|hyphens|overflow-scrolling|backdrop)/;
  return holds(condition.toLowerCase(), (term) => !foreign.test(term));
}

/** Evaluates `not`, `and`, `or` and parentheses. */
function holds(condition: string, termHolds: (term: string) => boolean): boolean {
  const negated = /^\s*not[\s(]/.test(condition);
  const results: boolean[] = [];
  let needsAll = true;
  const part = /([\w-]*)\(|[\w-]+/g;
  for (let found = part.exec(condition); found; found = part.exec(condition)) {
    const word = found[1] ?? found[0];
    if (word === 'or') needsAll = false;
    if (found[1] !== undefined) {
      const end = closingParenthesis(condition, part.lastIndex - 1);
      const inner = condition.slice(part.lastIndex, end).trim();
      results.push(/^(\(|not[\s(])/.test(inner) ? holds(inner, termHolds) : termHolds(inner));
      part.lastIndex = end;
    } else if (!/^(not|and|or)$/.test(word)) results.push(termHolds(word));
  }
  return negated !== (needsAll ? results.every(Boolean) : results.some(Boolean));
}

/** A term is `screen`, `min-width: 600px` or `400px <= width < 900px`. */
function mediaTermHolds(term: string, { width, height }: Viewport): boolean {
  if (term === 'all' || term === 'screen') return true;
  const [feature = '', wanted] = term.split(':').map((part) => part.trim());
  if (feature === 'orientation') return wanted === (height >= width ? 'portrait' : 'landscape');
  if (Object.hasOwn(MEDIA_FEATURES, feature)) {
    const value = MEDIA_FEATURES[feature]!;
    return wanted ? wanted === value : !value.startsWith('no');
  }

  const measure = (text: string): number => {
    if (/^(device-)?width$/.test(text)) return width;
    if (/^(device-)?height$/.test(text)) return height;
    if (text === 'aspect-ratio') return width / height;
    if (text === 'resolution' || text === 'device-pixel-ratio') return 1;
    const [, figure, unit = '', divisor = 1] =
      /^([\d.]+)([a-z]*)(?:\s*\/\s*([\d.]+))?$/.exec(text) ?? [];
    return (Number(figure) * (PIXELS_PER_UNIT[unit] ?? NaN)) / Number(divisor);
  };
  const [, bound, name] = /^(?:-webkit-)?(min-|max-)?([^]*)$/.exec(feature)!;
  const sign = bound === 'min-' ? '>=' : bound === 'max-' ? '<=' : '=';
  const parts = wanted ? [name!, sign, wanted] : term.split(/\s*([<>]=?|=)\s*/);
  for (let at = 1; at < parts.length; at += 2) {
    const gap = measure(parts[at - 1]!) - measure(parts[at + 1]!);
    if (Number.isNaN(gap) || !parts[at]!.includes(gap < 0 ? '<' : gap > 0 ? '>' : '='))
      return false;
  }
  return parts.length > 1 || measure(term) > 0;
}
