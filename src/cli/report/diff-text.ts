import type { Change, Comparison, SnapshotName } from '../compare/group/change';
import { groupBy } from '../../core/lists';
import { changeLines, tally, summaryOf, type LineOptions } from './change-lines';
import { visible } from './terminal';

const MOST_NAMES = 20;

export function fullTitle({ file, name }: SnapshotName): string {
  return visible(file.endsWith(`/${name}`) || file === name ? file : `${file} › ${name}`);
}

/** The sentences that a report starts with. */
export function overviewOf(comparison: Comparison): string {
  const { changes, added, removed, renamed, unreadable = [] } = comparison;
  const others = Object.entries({ added, removed, renamed })
    .filter(([, list]) => list.length > 0)
    .map(([what, { length }], at) => `${at === 0 ? tally(length, 'snapshot') : length} ${what}`);
  const sentences = [
    changes.length > 0 && summaryOf(changes),
    others.length > 0 && `${others.join(', ')}.`,
    unreadable.length > 0 && `${tally(unreadable.length, 'file')} couldn't be read.`,
  ];
  return sentences.filter(Boolean).join(' ') || 'No snapshot has changed.';
}

/** What a report lists apart from the changes: headings, each with its lines. */
export function listsOf(comparison: Comparison): Record<string, string[]> {
  const { added, removed, renamed, unreadable = [] } = comparison;
  return {
    'Not read': unreadable.map(({ file, reason }) => visible(`${file}: ${reason}`)),
    Removed: removed.map(fullTitle),
    Added: added.map(fullTitle),
    Renamed: renamed.map(({ was, ...now }) => {
      const title = was?.file === now.file ? visible(now.name) : fullTitle(now);
      return was ? `${fullTitle(was)} → ${title}` : title;
    }),
  };
}

export function diffAsText(comparison: Comparison, options: LineOptions): string {
  const { styles } = options;
  const changes = comparison.changes.flatMap((change) => changeLines(change, options));
  const lists = Object.entries(listsOf(comparison)).map(([heading, lines]) => {
    const shown = heading === 'Not read' ? lines : lines.slice(0, MOST_NAMES);
    const rest = lines.length - shown.length;
    const note = rest > 0 ? [styles.dim(`… and ${rest} more, which --json lists`)] : [];
    const indented = [...shown, ...note].map((line) => `  ${line}`);
    return lines.length > 0 ? [styles.bold(heading), ...indented] : [];
  });
  const isCut = changes.some((line) => line.includes('…'));
  const hint = isCut ? [styles.dim('--show <id> prints a change in full.')] : [];
  return paragraphs([[overviewOf(comparison)], changes, hint, ...lists]);
}

/** One change in full, with all its snapshots. */
export function changeAsText(change: Change, options: LineOptions): string {
  const files = groupBy(change.snapshots, ({ file }) => file);
  const names = [...files].flatMap(([file, snapshots]) => [
    options.styles.bold(visible(file)),
    ...snapshots.map(({ name }) => `  ${visible(name)}`),
  ]);
  return paragraphs([changeLines(change, { ...options, full: true }), names]);
}

export function paragraphs(parts: string[][]): string {
  const text = parts.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  // CI services obey `::error::` in a log however it is indented, and `##[error]` anywhere.
  return `${text
    .join('\n\n')
    .replace(/^( *):(?=:.*::)/gm, '$1\\u{3a}')
    .replace(/(?<=##(?:vso)?)\[/g, '\\u{5b}')}\n`;
}
