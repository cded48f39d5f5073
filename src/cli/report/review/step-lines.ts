import type { SnapshotName } from '../../compare/group/change';
import { distinct } from '../../../core/lists';
import type { Step } from '../../review/steps';
import { changeLines, shortTitle, type LineOptions } from '../change-lines';
import { fullTitle } from '../diff-text';
import { fits, rowsOf } from '../rows';
import { visible } from '../terminal';
import { wholeDiff } from './whole-diff';

const MARGIN = '    ';
const MAX_NEW_LINES = 10;

/** Breaks a sentence between words. */
export function wrapped(text: string, width = Infinity, margin = ''): string[] {
  const room = Math.max(1, width - margin.length);
  const lines: string[] = [];
  for (const word of visible(text).split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(longer, room)) lines[lines.length - 1] = longer;
    else lines.push(...rowsOf(word, room));
  }
  return lines.map((line) => margin + line);
}

export function titleLines(
  snapshots: readonly SnapshotName[],
  width?: number,
  margin = '',
): string[] {
  return snapshots.flatMap((snapshot) => {
    const [first, ...rest] = wrapped(fullTitle(snapshot), width && width - 2, margin);
    return [first!, ...rest.map((line) => `  ${line}`)];
  });
}

/** A change or a new snapshot, and what would keep its snapshots from being written. */
export function stepLines(step: Step, options: LineOptions): string[] {
  const obstacles = distinct(step.snapshots.flatMap(({ obstacle }) => obstacle ?? []));
  const notes = obstacles.flatMap((one) =>
    wrapped(`Can't be written: ${one}`, options.width, MARGIN),
  );
  return [...(step.change ? changeLines(step.change, options) : newLines(step, options)), ...notes];
}

function newLines({ id, snapshots }: Step, options: LineOptions): string[] {
  const { styles, width, full } = options;
  const [heading, ...rest] = wrapped(`${id}  new snapshot  ${shortTitle(snapshots[0]!)}`, width);
  const text = wholeDiff(snapshots[0]!, { ...options, margin: MARGIN });
  const shown = full || text.length <= MAX_NEW_LINES + 1 ? text : text.slice(0, MAX_NEW_LINES);
  const cut =
    shown === text ? [] : [styles.dim(`${MARGIN}+ … ${text.length - shown.length} more lines`)];
  return [heading!.replace(id, styles.bold), ...rest, ...shown, ...cut];
}
