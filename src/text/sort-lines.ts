import { byCodeUnits } from '../core/lists';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import { toSerializer } from '../core/serializer/to-serializer';
import type { Serializer } from '../core/serializer/serializer';
import { editLines } from './lines';

/**
 * Sorts the lines of each text, for the output of parallel work. They sort as they are masked, so
 * a timestamp or a duration doesn't decide the order.
 *
 * ```ts
 * sortLines();
 * // 'b done\na done' prints "a done\nb done"
 * ```
 */
export function sortLines(options: EditionOption = {}): Serializer {
  checkOptions('sortLines', options, { edition: anEdition });
  return toSerializer({
    name: 'sortLines',
    stage: 'lines',
    clean(text, place, pass) {
      if (!text.includes('\n')) return text;
      return editLines(text, (lines) =>
        pass
          .preview(() => lines.map((line) => ({ line, key: pass.maskText(line.content, place) })))
          .sort((a, b) => byCodeUnits(a.key, b.key))
          .map(({ line }) => line),
      );
    },
  });
}
