// What `diff` prints in a terminal or a log.
import { groupBy } from '../../core/lists';
import type { Change } from '../compare/group/change';
import type { Comparison } from '../compare/group/comparison';
import {
  areFew,
  changeLines,
  summaryOf,
  tally,
  USUAL_WIDTH,
  type LineOptions,
} from './change-lines';
import { fullTitle, renameLines, unpairedLines, unreadLines, warningLines } from './snapshot-lines';
import { visible } from './terminal';

/** Of each list. */
const MAX_LINES = 40;
const MAX_TEXTS = 50;
const FEW_TEXTS = 10;

/** The sentences that a report starts with. */
export function overviewOf(comparison: Comparison): string {
  const { changes, added, removed, renamed, unreadable = [] } = comparison;
  const others = Object.entries({ added, removed, renamed })
    .filter(([, list]) => list.length > 0)
    .map(([what, { length }], at) => `${at === 0 ? tally(length, 'snapshot') : length} ${what}`);
  const files = groupBy(unreadable, ({ file }) => file).size;
  const sentences = [
    changes.length > 0 && summaryOf(changes),
    others.length > 0 && `${others.join(', ')}.`,
    files > 0 && `${tally(files, 'file')} couldn't be read.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'No snapshot has changed.';
}

/** Whether the report has so few edits and new snapshots that each can be shown at length. */
export const isShort = ({ changes, added, removed }: Comparison): boolean =>
  areFew(changes) && added.length + removed.length <= FEW_TEXTS;

/** A heading and its lines, or nothing. */
export function listLines(
  heading: string,
  lines: string[],
  { styles }: LineOptions,
  max = MAX_LINES,
): string[] {
  const shown = lines.slice(0, max);
  if (lines.length > max) shown.push(styles.dim('… and more, which --json lists'));
  return lines.length > 0 ? [styles.bold(heading), ...shown.map((line) => `  ${line}`)] : [];
}

export function diffAsText(comparison: Comparison, layout: LineOptions): string {
  const { changes, added, removed, warnings = [], unreadable = [] } = comparison;
  const { styles, width = USUAL_WIDTH } = layout;
  let isCut = false;
  const options = { ...layout, isRoomy: isShort(comparison), onCut: () => (isCut = true) };
  const unpaired = Object.entries({ removed, added }).flatMap(([what, snapshots]) => [
    snapshots.slice(0, MAX_TEXTS).flatMap((one) => unpairedLines(one, options)),
    listLines(
      `${snapshots.length - MAX_TEXTS} more ${what}, whose texts --json has`,
      snapshots.slice(MAX_TEXTS).map(fullTitle),
      options,
    ),
  ]);
  return paragraphs([
    [overviewOf(comparison)],
    listLines('Warnings', warningLines(warnings, width - 2), options),
    listLines('Not read', unreadLines(unreadable), options, Infinity),
    changes.flatMap((change) => changeLines(change, options)),
    ...unpaired,
    listLines('Renamed', renameLines(comparison), options),
    isCut ? [styles.dim('--show <id> prints one in full.')] : [],
  ]);
}

/** One change in full, with all its snapshots. */
export function changeAsText(change: Change, options: LineOptions): string {
  const files = groupBy(change.snapshots, ({ file }) => file);
  const names = [...files].flatMap(([file, snapshots]) => [
    options.styles.bold(visible(file)),
    ...snapshots.map(
      ({ name, was }) => `  ${visible(name)}${was ? `, which was ${fullTitle(was)}` : ''}`,
    ),
  ]);
  return paragraphs([changeLines(change, { ...options, full: true }), names]);
}

export function paragraphs(parts: string[][]): string {
  const text = parts.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${defused(text.join('\n\n'))}\n`;
}

/** CI services obey `::error::` in a log however it is indented, and `##[error]` anywhere. */
export function defused(text: string): string {
  return text.replace(/^( *):(?=:.*::)/gm, '$1\\u{3a}').replace(/(?<=##(?:vso)?)\[/g, '\\u{5b}');
}
