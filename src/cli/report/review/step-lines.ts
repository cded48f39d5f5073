import type { SnapshotName } from '../../compare/group/change';
import { distinct } from '../../../core/lists';
import { WARNING_TITLES, type Warning } from '../../compare/warnings';
import { ruleCounts, type Step } from '../../review/steps';
import { changeLines, shortTitle, tally, type LineOptions } from '../change-lines';
import { fullTitle } from '../snapshot-lines';
import { fits, rowsOf } from '../rows';
import { visible } from '../terminal';
import { wholeDiff } from './whole-diff';

const MARGIN = '    ';
const MAX_NEW_LINES = 10;
const MAX_RENAMES = 5;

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
  const { styles, width, full } = options;
  const renames = snapshots.flatMap(({ was, name }) =>
    was ? `renamed: ${was.name} → ${name}` : [],
  );
  const shown = full ? renames : renames.slice(0, MAX_RENAMES);
  if (shown.length < renames.length)
    shown.push(`… and ${renames.length - shown.length} more renamed`);
  const renameLines = shown.flatMap((line) => wrapped(line, width, MARGIN));
  if (change) return [...changeLines(change, options), ...renameLines.map(styles.dim)];

  const isOne = snapshots.length === 1;
  const heading = (text: string): string[] =>
    wrapped(`${id}  ${tally(snapshots.length, 'snapshot')} ${text}`, width).map((line) =>
      line.replace(id, styles.bold),
    );
  if (kind === 'renamed')
    return [...heading(`${isOne ? 'has' : 'have'} only a new name`), ...renameLines];
  const counts = ruleCounts(snapshots).map(
    ({ name, values }) => `${name}  ${tally(values, 'value')}`,
  );
  return [
    ...heading(`${isOne ? 'changes' : 'change'} only through snapsmith's rules`),
    ...counts.flatMap((line) => wrapped(line, width, MARGIN)),
    ...wrapped('What a rule masks or removes is no longer checked.', width, MARGIN).map(styles.dim),
  ];
}

export function warningLines(
  warnings: readonly Warning[],
  { styles, width }: LineOptions,
): string[] {
  return warnings.flatMap((warning) => {
    const line = `Warning: ${WARNING_TITLES[warning.kind]} in ${shortTitle(warning)}: ${warning.text}`;
    return wrapped(line, width).map(styles.red);
  });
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
