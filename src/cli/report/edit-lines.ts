import type { ListedEdit } from '../compare/group/change';
import { sharedStart } from '../../core/lists';
import { placeOf, sidesOf } from './edit-text';
import { clip, fits, rowsOf } from './rows';
import { visible, type Styles } from './terminal';

interface Room {
  styles: Styles;
  width: number;
  full?: boolean;
}

/** For each side of an edit, and for one line of it. */
const MOST_ROWS = 8;
const MOST_ROWS_OF_LINE = 2;
const MOVED_WIDTH = 50;

export function linesOfEdit(edit: ListedEdit, options: Room): string[] {
  const { styles, width, full } = options;
  const { members = [] } = edit;
  const lines = sideBySide(edit, options) ?? oneAboveOther(edit, options);
  if (full) {
    const inner = { ...options, width: width - 2 };
    const own = members.flatMap((member) => linesOfEdit({ ...member, within: [] }, inner));
    const { example = '' } = edit;
    const isTelling =
      members.length === 0 && example.length > edit.to.length + edit.where.length + 6;
    const context = isTelling ? rowsOf(`now in: ${visible(example)}`, inner.width, MOST_ROWS) : [];
    return [...lines, ...[...own, ...context.map(styles.dim)].map((line) => `  ${line}`)];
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

function sideBySide(edit: ListedEdit, { styles, width, full }: Room): string[] | undefined {
  const [from, to] = sidesOf(edit);
  if (edit.kind === 'move' && to.length > 1 && !full) to.splice(0, to.length, startOf(to));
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

/** What only moved is named by its start, as `{` or `<li` alone could be any item. */
function startOf(lines: string[]): string {
  return clip(lines.map((line) => line.trim()).join(' '), MOVED_WIDTH);
}

function oneAboveOther(edit: ListedEdit, { styles, width, full }: Room): string[] {
  const brief = edit.shared ? fromWhereItDiffers(edit, width - 2) : withoutCommonStart(edit);
  const [from, to] = sidesOf(full ? edit : brief);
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
  const same = sharedStart(from, to);
  return same < 60 ? edit : { ...edit, from: restOf(from, same), to: restOf(to, same) };
}

const restOf = (text: string, offset: number): string =>
  `…${text.slice(offset - 20).replace(/^\p{Cs}/u, '')}`;

/** So may two blocks. Each then keeps its first line, and goes on where they part. */
function fromWhereItDiffers(edit: ListedEdit, width: number): ListedEdit {
  const { from, to, shared = 0 } = edit;
  const lines = (from + to).split('\n');
  const alike = (from + to).slice(0, shared).split('\n');
  const [at, column] = [alike.length - 1, alike.at(-1)!.length];
  const rows = alike.flatMap((line) => rowsOf(line, width, MOST_ROWS_OF_LINE)).length;
  const isFar = column > width && lines[at]!.length > width * MOST_ROWS_OF_LINE;
  if (isFar) lines[at] = clip(lines[at]!, width) + restOf(lines[at]!, column);
  if (rows > MOST_ROWS) lines.splice(1, at - 2, `… ${at - 2} more lines`);
  return { ...edit, [from ? 'from' : 'to']: lines.join('\n') };
}
