import { isObject } from '../inspect/kinds';
import { distance } from '../options/checks';
import { describe, usageError } from '../options/errors';
import { keySegment, pathOf } from '../rules/place';
import { DROP, type Rule } from '../rules/rule';
import { RulePass } from '../rules/rule-pass';
import { applyPass } from '../serializer/apply';
import { getterNames } from '../walk/getters';
import type { Storage } from '../walk/storage';

const MAX_PATHS = 2000;
const MAX_PATH_LENGTH = 200;

/** The error for an include whose snapshot would be empty, and so pass whatever the value holds. */
export function nothingSelected(
  matcher: string,
  selectors: readonly string[],
  value: unknown,
  storage?: Storage,
): Error {
  const paths = pathsIn(value, storage);
  const hints = selectors.map((selector) => {
    const nearest = nearestOf(paths, selector);
    return `\n  ${selector}${nearest ? `  The nearest path is ${nearest}` : ''}`;
  });
  const [first] = selectors;
  const subject =
    selectors.length > 1
      ? 'none of its selectors selects anything'
      : `the selector ${describe(first)} selects nothing`;
  return usageError(
    `${matcher}() would store an empty snapshot, which could never fail: ${subject} in this value. Mend the selector, or assert that the property is missing.\n${hints.join('')}`,
  );
}

/** As selectors, with `[]` for each index. */
function pathsIn(root: unknown, storage: Storage | undefined): string[] {
  const paths = new Set<string>();
  const seen = new Set<unknown>();
  const list: Rule = {
    name: 'paths',
    change(value, place) {
      const path = pathOf(place).replace(/\[\d+\]/g, '[]');
      if (path.length > MAX_PATH_LENGTH) return DROP;
      if (paths.size < 2 * MAX_PATHS) paths.add(path);
      if (!isObject(value) || seen.has(value) || paths.size > MAX_PATHS) return DROP;
      seen.add(value);
      if (Symbol.iterator in value) return undefined;
      for (const name of getterNames(value)) paths.add(path.replace(/^\.$/, '') + keySegment(name));
      return undefined;
    },
  };
  try {
    applyPass(new RulePass([list]), root, { storage });
  } catch {
    // The paths so far will do for a hint.
  }
  paths.delete('.');
  return [...paths];
}

/** A path that ends like the selector is near too: its key may only lie deeper. */
function nearestOf(paths: readonly string[], selector: string): string | undefined {
  const wanted = selector.toLowerCase().replaceAll('.**', '').slice(0, MAX_PATH_LENGTH);
  let nearest: string | undefined;
  let least = Infinity;
  for (const path of paths) {
    const text = path.toLowerCase();
    const apart = Math.min(
      distance(wanted, text),
      distance(wanted, text.slice(-wanted.length)) + 0.5,
    );
    if (apart < least) [nearest, least] = [path, apart];
  }
  return nearest;
}
