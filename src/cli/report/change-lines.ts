import { counted } from '../../core/options/counted';
import type { Change, ListedEdit, SnapshotName } from '../compare/group/change';
import { linesOfEdit, ROOMY, type Room } from './edit-lines';
import { exampleLines, needsExample } from './example-lines';
import { clipMiddle, rowsOf } from './rows';
import { visible } from './terminal';

export interface LineOptions extends Omit<Room, 'width'> {
  /** In columns. */
  width?: number;
  /** What each line of an edit starts with. */
  margin?: string;
  /** Leaves out the paths and lines that say where the edits stand. */
  noExamples?: boolean;
  /** What the heading calls a snapshot. */
  title?(snapshot: SnapshotName): string;
}

export const USUAL_WIDTH = 120;
const MAX_EDITS = 20;
/** A report whose edits have up to so many lines is a short one. */
const SHORT_REPORT = 250;

/** Whether these take few lines, as in most commits. Context is then worth more than brevity. */
export function areFew(changes: readonly Change[]): boolean {
  const size = ({ from, to }: ListedEdit): number =>
    Math.min(
      ROOMY.side,
      (from + to).split('\n', ROOMY.side).length + (from + to).length / USUAL_WIDTH,
    );
  return (
    changes.flatMap(({ edits }) => edits).reduce((sum, edit) => sum + size(edit), 0) <= SHORT_REPORT
  );
}

/** With thousands set apart, as in "1,038 changes". */
export function tally(count: number, noun: string): string {
  return counted(count, noun).replace(String(count), count.toLocaleString('en-US'));
}

/** Such as "312 snapshots in 41 files hold 3 changes." */
export function summaryOf(changes: readonly Change[]): string {
  const snapshots = new Set(changes.flatMap((change) => change.snapshots));
  const files = new Set(Array.from(snapshots, ({ file }) => file));
  const verb = snapshots.size === 1 ? 'holds' : 'hold';
  return `${tally(snapshots.size, 'snapshot')} in ${tally(files.size, 'file')} ${verb} ${tally(changes.length, 'change')}.`;
}

export function shortTitle({ file, name }: SnapshotName): string {
  const base = file.slice(file.lastIndexOf('/') + 1);
  if (name === base) return file;
  return base.endsWith('.snap')
    ? `${base.slice(0, -'.snap'.length)} › ${name.replace(/ 1$/, '')}`
    : `${base} › ${name}`;
}

/** A change's id, count and first snapshot, and then its edits. */
export function changeLines(change: Change, options: LineOptions): string[] {
  const { styles, width = USUAL_WIDTH, title = shortTitle } = options;
  const { id, snapshots } = change;
  const count = `${tally(snapshots.length, 'snapshot').padEnd(13)} `;
  const more =
    snapshots.length > 1 ? `, and ${(snapshots.length - 1).toLocaleString('en-US')} more` : '';
  const room = Math.max(10, width - id.length - 2 - count.length - more.length);
  const example = clipMiddle(visible(title(snapshots[0]!)), room) + more;
  return [`${styles.bold(id)}  ${count}${styles.dim(example)}`, ...editLines(change, options)];
}

export function editLines({ id, edits, mask }: Change, options: LineOptions): string[] {
  const { styles, full, isRoomy, noExamples, margin = '    ' } = options;
  const width = Math.max(20, (options.width ?? USUAL_WIDTH) - margin.length);
  const shown =
    full || isRoomy || edits.length <= MAX_EDITS + 1 ? edits : edits.slice(0, MAX_EDITS);
  const note = (text: string): string[] => rowsOf(text, width).map(styles.dim);
  const indented = (text: string): string[] =>
    rowsOf(visible(text), width - 2).map((row) => `  ${row}`);
  const lines = shown.flatMap((edit, at) => {
    const hasExample = !noExamples && (full || isRoomy || needsExample(shown, at));
    // The path says it better than `get, set and 2 more`.
    const within = noExamples
      ? edit.within
      : edit.within.filter((name) => /^(<|"|[\w-]+$)|^[.#]/.test(name));
    const own = linesOfEdit({ ...edit, within }, { ...options, width });
    const where = hasExample ? exampleLines(shown, at, own.join('\n'), width - 2) : [];
    return [
      ...own,
      ...where.map((line) => styles.dim(`  ${line}`)),
      ...(edit.elsewhere ? indented(elsewhereNote(edit.elsewhere)) : []),
      ...(edit.stray && within.includes(edit.stray.within) ? indented(strayNote(edit.stray)) : []),
    ];
  });
  if (shown !== edits) {
    options.onCut?.();
    lines.push(...note(`… and ${edits.length - shown.length} more edits in ${id}`));
  }
  if (mask) lines.push(...note(`If it is noise, ${mask} would remove this.`));
  return lines.map((line) => margin + line);
}

const elsewhereNote = (count: number): string =>
  `${tally(count, 'other snapshot')} ${count === 1 ? 'has' : 'have'} this edit, but not here`;

function strayNote({ within, snapshot }: NonNullable<ListedEdit['stray']>): string {
  return `in ${within} only once: ${clipMiddle(shortTitle(snapshot), 80)}`;
}
