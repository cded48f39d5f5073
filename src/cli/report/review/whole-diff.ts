import { contextOf, diffLines } from '../../../core/diff/lines';
import type { Pending } from '../../review/pending';
import { tally, type LineOptions } from '../change-lines';
import { rowsOf } from '../rows';
import { visible } from '../terminal';

const CONTEXT = 5;

/** Each changed line of one snapshot, uncut, with some lines around it. */
export function wholeDiff({ isNew, before, after }: Pending, options: LineOptions): string[] {
  const { styles, width = Infinity, margin = '' } = options;
  const oldLines = isNew ? [] : before.split('\n');
  const newLines = after.split('\n');
  if ((oldLines.at(-1) ?? '') === '' && newLines.at(-1) === '' && newLines.length > 1) {
    oldLines.pop();
    newLines.pop();
  }
  const rows = (sign: string, lines: string[], paint: (text: string) => string): string[] =>
    lines.flatMap((line) => {
      const shown = visible(line);
      const kept = sign === ' ' ? shown : shown.trimEnd().padEnd(shown.length, '·');
      return rowsOf(kept, width - margin.length - 2).map(
        (row, nth) => margin + paint(`${nth === 0 ? sign : ' '} ${row}`.trimEnd()),
      );
    });

  return diffLines(oldLines, newLines).flatMap((block, index, { length }) => {
    const { head, skipped, tail } = contextOf(block, index === length - 1, CONTEXT);
    const fold = rows(' ', [`… ${tally(skipped, 'unchanged line')}`], styles.dim);
    return [
      ...rows('-', block.removed, styles.red),
      ...rows('+', block.added, styles.green),
      ...(skipped <= CONTEXT
        ? rows(' ', block.common, String)
        : [...rows(' ', head, String), ...fold, ...rows(' ', tail, String)]),
    ];
  });
}
