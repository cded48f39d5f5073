import type { SnapshotName } from '../../compare/group/change';
import { distinct } from '../../../core/lists';
import type { Warning } from '../../compare/warnings';
import { ruleCounts, type Step } from '../../review/steps';
import { changeLines, shortTitle, tally, type LineOptions } from '../change-lines';
import { listLines } from '../diff-text';
import { fullTitle, renameLines, unpairedText, warningLines } from '../snapshot-lines';
import { fits, rowsOf } from '../rows';
import { visible } from '../terminal';

const MARGIN = '    ';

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

/** What there is to decide, and what would keep its snapshots from being written. */
export function stepLines(step: Step, options: LineOptions): string[] {
  const obstacles = distinct(step.snapshots.flatMap(({ obstacle }) => obstacle ?? []));
  const notes = obstacles.flatMap((one) =>
    wrapped(`Can't be written: ${one}`, options.width, MARGIN),
  );
  return [...linesOf(step, options), ...notes];
}

function linesOf(step: Step, options: LineOptions): string[] {
  if (step.kind === 'new') return newLines(step, options);
  const { id, kind, change, snapshots } = step;
  const { styles, width } = options;
  const renames = renameLines({ changes: [], added: [], removed: [], renamed: snapshots }).flatMap(
    (line) => wrapped(line, width, MARGIN),
  );
  if (change) return [...changeLines(change, options), ...renames.map(styles.dim)];

  const isOne = snapshots.length === 1;
  const heading = (text: string): string[] =>
    wrapped(`${id}  ${tally(snapshots.length, 'snapshot')} ${text}`, width).map((line) =>
      line.replace(id, styles.bold),
    );
  if (kind === 'renamed')
    return [...heading(`${isOne ? 'has' : 'have'} only a new name`), ...renames];
  const counts = ruleCounts(snapshots).map(
    ({ name, values }) => `${name}  ${tally(values, 'value')}`,
  );
  return [
    ...heading(`${isOne ? 'changes' : 'change'} only through snapsmith's rules`),
    ...counts.flatMap((line) => wrapped(line, width, MARGIN)),
    ...wrapped('What a rule masks or removes is no longer checked.', width, MARGIN).map(styles.dim),
  ];
}

export function warningList(warnings: readonly Warning[], options: LineOptions): string[] {
  const lines = warningLines(warnings, options.width && Math.max(1, options.width - 2));
  return listLines('Warnings', lines, options, options.full ? Infinity : undefined);
}

function newLines({ id, snapshots }: Step, options: LineOptions): string[] {
  const { styles, width } = options;
  const [heading, ...rest] = wrapped(`${id}  new snapshot  ${shortTitle(snapshots[0]!)}`, width);
  return [heading!.replace(id, styles.bold), ...rest, ...unpairedText(snapshots[0]!, options)];
}
