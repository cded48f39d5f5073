import { diffArrays } from 'diff';
import type { Pending } from '../../review/pending';
import { tally, type LineOptions } from '../change-lines';
import { rowsOf } from '../rows';
import { visible } from '../terminal';

const CONTEXT = 5;
/** The cost of a diff grows with the square of its edits. Past this, both texts are shown whole. */
const MAX_EDITS = 2000;

/** Each changed line of one snapshot, uncut, with some lines around it. */
export function wholeDiff({ stored, before, after }: Pending, options: LineOptions): string[] {
  const { styles, width = Infinity, margin = '' } = options;
  const old = stored === undefined ? [] : before.split('\n');
  const fresh = after.split('\n');
  if ((old.at(-1) ?? '') === '' && fresh.at(-1) === '' && fresh.length > 1) {
    old.pop();
    fresh.pop();
  }
  const parts = diffArrays(old, fresh, { maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, value: old },
    { removed: false, added: true, value: fresh },
  ];
  const rows = (sign: string, lines: string[], paint: (text: string) => string): string[] =>
    lines.flatMap((line) => {
      const shown = visible(line);
      const kept = sign === ' ' ? shown : shown.trimEnd().padEnd(shown.length, '·');
      return rowsOf(kept, width - margin.length - 2).map(
        (row, nth) => margin + paint(`${nth === 0 ? sign : ' '} ${row}`.trimEnd()),
      );
    });

  return parts.flatMap(({ added, removed, value }, index) => {
    if (added) return rows('+', value, styles.green);
    if (removed) return rows('-', value, styles.red);
    const head = index === 0 ? 0 : CONTEXT;
    const tail = index === parts.length - 1 ? 0 : CONTEXT;
    const folded = value.length - head - tail;
    if (folded <= CONTEXT) return rows(' ', value, String);
    return [
      ...rows(' ', value.slice(0, head), String),
      ...rows(' ', [`… ${tally(folded, 'unchanged line')}`], styles.dim),
      ...rows(' ', value.slice(head + folded), String),
    ];
  });
}
