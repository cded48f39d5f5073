import { flavourOf } from '../core/inspect/markup-tree';
import { lazy } from '../core/loading/lazy';
import { anInteger, checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { usageError } from '../core/options/errors';
import { selfDrawn } from '../core/rules/rule';

export interface ChangesBetweenOptions extends EditionOption {
  /** How many unchanged lines stand around each change. By default 3. */
  context?: number;
}

const lineDiff = lazy(() => require('./changed-lines') as typeof import('./changed-lines'));

/** Takes off the printer's quotes. A text that prints raw has only its own. */
function unquoted(printed: string, text: string): string {
  const quotesOf = (start: string): number => /^(?:\\?")*/.exec(start)![0].split('"').length;
  return printed.endsWith('"') && quotesOf(printed) > quotesOf(text)
    ? printed.slice(1, -1)
    : printed;
}

/**
 * A value that prints only the lines in which two values differ, after all masks.
 *
 * ```ts
 * expect(changesBetween({ total: 40 }, { total: 45 })).toMatchSnapshot();
 * //   {
 * // -   "total": 40,
 * // +   "total": 45,
 * //   }
 * ```
 */
export function changesBetween(
  before: unknown,
  after: unknown,
  options: ChangesBetweenOptions = {},
): object {
  checkOptions('changesBetween', options, { context: anInteger(0), edition: anEdition });
  if (typeof before === 'object' && before !== null && before === after) {
    const copy =
      flavourOf(before) === 'dom' ? 'asFragment() or cloneNode(true)' : 'structuredClone()';
    throw usageError(
      `changesBetween() got the same object twice, so it could never show a change. Copy the first state with ${copy} before you change it.`,
    );
  }
  const areTexts = typeof before === 'string' && typeof after === 'string';
  return {
    ...selfDrawn((print, { nestedIndent }) => {
      const linesOf = (value: unknown): string[] =>
        (areTexts ? unquoted(print(value), value as string) : print(value)).split('\n');
      const lines = lineDiff().changedLines(linesOf(before), linesOf(after), options.context ?? 3);
      if (nestedIndent === undefined) return lines;
      // The runner may have printed the key, so the lines can't just start below it.
      return ['Changes [', ...lines.map((line) => line && nestedIndent + line), ']'];
    }),
    // Reached only where none of our serializers prints it, and `{}` would pass for ever.
    toJSON() {
      throw usageError(
        "changesBetween() is printed by snapsmith's serializers, and none applies here. Register one, " +
          "such as 'snapsmith/serializers/stable-3', and use toMatchSnapshot() or toMatchInlineSnapshot().",
      );
    },
  };
}
