import type { Change, ListedEdit, SnapshotName } from '../changes/change';
import { placeOf, sidesOf } from './edit-text';
import { clip, fits, rowsOf } from './rows';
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
/** For each side of an edit, and for one line of it. */
const MOST_ROWS = 8;
const MOST_ROWS_OF_LINE = 2;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Such as "312 snapshots in 41 files hold 3 changes." */
export function summaryOf(changes: readonly Change[]): string {
  const snapshots = new Set(changes.flatMap((change) => change.snapshots));
  const files = new Set(Array.from(snapshots, ({ file }) => file));
  const verb = snapshots.size === 1 ? 'holds' : 'hold';
  return `${counted(snapshots.size, 'snapshot')} in ${counted(files.size, 'file')} ${verb} ${counted(changes.length, 'change')}.`;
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
  const count = `${counted(snapshots.length, 'snapshot').padEnd(13)} `;
  const more =
    snapshots.length > 1
      ? `, and ${counted(snapshots.length - 1, '').replace(/ s?$/, '')} more`
      : '';
  const room = Math.max(10, width - id.length - 2 - count.length - more.length);
  const example = clip(visible(title(snapshots[0]!)), room) + more;
  return [`${styles.bold(id)}  ${count}${styles.dim(example)}`, ...editLines(change, options)];
}

export function editLines({ id, edits, mask }: Change, options: LineOptions): string[] {
  const { styles, full, margin = '    ' } = options;
  const width = Math.max(20, (options.width ?? USUAL_WIDTH) - margin.length);
  const shown = full || edits.length <= MOST_EDITS + 1 ? edits : edits.slice(0, MOST_EDITS);
  const lines = shown.flatMap((edit) => linesOfEdit(edit, { ...options, width }));
  const note = (text: string): string[] => rowsOf(text, width).map(styles.dim);
  if (shown !== edits)
    lines.push(...note(`… and ${edits.length - shown.length} more edits in ${id}`));
  if (mask) lines.push(...note(`${mask} would remove this.`));
  return lines.map((line) => margin + line);
}

function linesOfEdit(edit: ListedEdit, options: LineOptions & { width: number }): string[] {
  const { styles, width, full } = options;
  const { members = [] } = edit;
  const lines = sideBySide(edit, options) ?? oneAboveOther(edit, options);
  if (full) {
    const inner = { ...options, width: width - 2 };
    const own = members.flatMap((member) => linesOfEdit({ ...member, within: [] }, inner));
    return [...lines, ...own.map((line) => `  ${line}`)];
  }
  if (members.length === 0) return lines;
  const example = sidesOf(members[0]!).flat().join(' → ');
  return [...lines, styles.dim(clip(`  ${members.length} edits, such as ${example}`, width))];
}

/** What stands before the text of an edit. */
function leadOf(edit: ListedEdit): string {
  const { kind, where, from, to } = edit;
  const text = from && to ? '' : (from || to).replace(/^- /, '');
  const namesItself = ['attribute', 'block', 'series'].includes(kind) && text.startsWith(where);
  const name = namesItself ? '' : where;
  const place = visible(placeOf({ ...edit, where: name }, '  '));
  const lead = place && (/^[^<]/.test(name) ? `${place}: ` : `${place}  `);
  if (kind === 'move') return /^from /.test(where) ? `moved ${lead}` : `${lead}moved `;
  return kind === 'wrap' ? `${lead}${to ? 'wrapped' : 'unwrapped'} ` : lead;
}

function sideBySide(
  edit: ListedEdit,
  { styles, width, full }: LineOptions & { width: number },
): string[] | undefined {
  const [from, to] = sidesOf(edit);
  // What only moved is named by its first line.
  if (edit.kind === 'move' && to.length > 1 && !full) to.splice(0, to.length, `${to[0]} …`);
  if (from.length > 1 || to.length > 1) return undefined;
  const line = ({ red, green }: Pick<Styles, 'red' | 'green'>): string => {
    if (edit.kind === 'move') return to[0]!;
    if (edit.from === edit.to) return from[0]!;
    if (from[0] && to[0]) return `${red(from[0])} → ${green(to[0])}`;
    return from[0] ? red(`- ${from[0]}`) : green(`+ ${to[0]}`);
  };
  const lead = leadOf(edit);
  return fits(lead + line({ red: String, green: String }), width)
    ? [lead + line(styles)]
    : undefined;
}

function oneAboveOther(
  edit: ListedEdit,
  { styles, width, full }: LineOptions & { width: number },
): string[] {
  const [from, to] = full ? sidesOf(edit) : sidesOf(withoutCommonStart(edit));
  const side = (sign: string, lines: string[], paint: (text: string) => string): string[] => {
    const rows: string[] = [];
    for (const [at, line] of lines.entries()) {
      if (!full && rows.length >= MOST_ROWS && at < lines.length - 1) {
        return [...rows, styles.dim(`${sign} … ${lines.length - at} more lines`)];
      }
      rowsOf(line, width - 2, full ? Infinity : MOST_ROWS_OF_LINE).forEach((row, nth) =>
        rows.push(paint(`${nth === 0 ? sign : ' '} ${row}`.trimEnd())),
      );
    }
    return rows;
  };
  const lead = leadOf(edit).trimEnd();
  return [
    ...(lead ? rowsOf(lead, width, full ? Infinity : 1) : []),
    ...side('-', from, styles.red),
    ...(edit.kind === 'move' ? side('~', to, String) : side('+', to, styles.green)),
  ];
}

/** Two long words, such as data URLs, may differ only past where they would be cut. */
function withoutCommonStart(edit: ListedEdit): ListedEdit {
  const { from, to } = edit;
  let same = 0;
  while (same < from.length && from[same] === to[same]) same++;
  if (same < 60) return edit;
  const rest = (text: string): string => `…${text.slice(same - 20).replace(/^\p{Cs}/u, '')}`;
  return { ...edit, from: rest(from), to: rest(to) };
}
