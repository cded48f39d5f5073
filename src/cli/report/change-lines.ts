import { counted } from '../../core/options/counted';
import type { Change, ListedEdit, SnapshotName } from '../compare/group/change';
import { linesOfEdit } from './edit-lines';
import { clip, rowsOf } from './rows';
import { visible, type Styles } from './terminal';

export interface LineOptions {
  styles: Styles;
  /** In columns. */
  width?: number;
  /** Leaves nothing out: long lines are wrapped. */
  full?: boolean;
  /** What each line of an edit starts with. */
  margin?: string;
  /** What the heading calls a snapshot. */
  title?(snapshot: SnapshotName): string;
}

const USUAL_WIDTH = 120;
const MOST_EDITS = 20;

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
  const example = clip(visible(title(snapshots[0]!)), room) + more;
  return [`${styles.bold(id)}  ${count}${styles.dim(example)}`, ...editLines(change, options)];
}

export function editLines({ id, edits, mask }: Change, options: LineOptions): string[] {
  const { styles, full, margin = '    ' } = options;
  const width = Math.max(20, (options.width ?? USUAL_WIDTH) - margin.length);
  const shown = full || edits.length <= MOST_EDITS + 1 ? edits : edits.slice(0, MOST_EDITS);
  const note = (text: string): string[] => rowsOf(text, width).map(styles.dim);
  const lines = shown.flatMap((edit) => [
    ...linesOfEdit(edit, { ...options, width }),
    ...(edit.stray ? rowsOf(strayNote(edit.stray), width, 2) : []),
  ]);
  if (shown !== edits)
    lines.push(...note(`… and ${edits.length - shown.length} more edits in ${id}`));
  if (mask) lines.push(...note(`${mask} would remove this.`));
  return lines.map((line) => margin + line);
}

function strayNote({ within, snapshot }: NonNullable<ListedEdit['stray']>): string {
  return visible(`  ${within ? `in ${within}` : 'at the top'} only once: ${shortTitle(snapshot)}`);
}
