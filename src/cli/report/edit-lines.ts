import type { ListedEdit } from '../compare/group/change';
import { distinct, sharedStart } from '../../core/lists';
import type { EditContent } from '../compare/edits/edit';
import { parse, sourceOf, type Node } from '../compare/parse/parse';
import { placeOf, sidesOf } from './edit-text';
import { clip, clipMiddle, fits, rowsOf } from './rows';
import { visible, type Styles } from './terminal';

export interface Room {
  styles: Styles;
  width: number;
  /** Leaves nothing out: long lines are wrapped. */
  full?: boolean;
  /** The report is short, so it can show more of each edit, and where each stands. */
  isRoomy?: boolean;
  /** Called when something is left out that `--show` would print. */
  onCut?(): void;
}

/** How many rows each side of an edit gets, and how many one line of it. */
const BRIEF = { side: 8, line: 2 };
export const ROOMY = { side: 40, line: 8 };
const MOVED_WIDTH = 50;
const MAX_TEXTS = 5;

export function linesOfEdit(edit: ListedEdit, options: Room): string[] {
  const { styles, width, full, isRoomy } = options;
  const { members = [] } = edit;
  const lines = sideBySide(edit, options) ?? oneAboveOther(edit, options);
  if (members.length === 0) return lines;
  if (full) {
    const inner = { ...options, width: width - 2 };
    const own = members.flatMap((member) => linesOfEdit({ ...member, within: [] }, inner));
    return [...lines, ...own.map((line) => `  ${line}`)];
  }
  const short = (member: EditContent): string =>
    sidesOf(member)
      .filter((side) => side.length > 0)
      .map(startOf)
      .join(' → ');
  const all = members.slice(0, ROOMY.side).map(short).join(', ');
  if (
    members.length <= ROOMY.side &&
    fits(all, (width - 2) * (isRoomy ? 3 : 1)) &&
    !all.includes('…')
  ) {
    return [...lines, ...rowsOf(all, width - 2).map((row) => styles.dim(`  ${row}`))];
  }
  options.onCut?.();
  return [
    ...lines,
    styles.dim(clip(`  ${members.length} edits, such as ${short(members[0]!)}`, width)),
  ];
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

function oneAboveOther(edit: ListedEdit, options: Room): string[] {
  const { width, full, isRoomy } = options;
  const limits = isRoomy ? ROOMY : BRIEF;
  const brief = edit.shared
    ? fromWhereItDiffers(edit, width - 2, limits)
    : withoutCommonStart(edit);
  if (!full && (brief.from !== edit.from || brief.to !== edit.to)) options.onCut?.();
  const [from, to] = sidesOf(full ? edit : brief);
  const lead = leadOf(edit).trimEnd();
  return [
    ...(lead ? (full ? rowsOf(lead, width) : [clipMiddle(lead, width)]) : []),
    ...blockRows('-', from, options),
    ...blockRows(edit.kind === 'move' ? '~' : '+', to, options),
  ];
}

/** Lines after their sign, as many as there is room for. A cut keeps the texts of the markup. */
export function blockRows(sign: '-' | '+' | '~', lines: string[], options: Room): string[] {
  const { styles, width, full, isRoomy } = options;
  const limits = isRoomy ? ROOMY : BRIEF;
  const paint = { '-': styles.red, '+': styles.green, '~': String }[sign];
  const rows: string[] = [];
  let [shown, isCut] = [0, false];
  for (const line of lines) {
    if (!full && rows.length >= limits.side && shown < lines.length - 1) break;
    const own = rowsOf(line, width - 2, full ? Infinity : limits.line);
    isCut ||= own.join('') !== line;
    own.forEach((row, at) => rows.push(paint(`${at === 0 ? sign : ' '} ${row}`.trimEnd())));
    shown++;
  }
  if (shown === lines.length && !isCut) return rows;
  options.onCut?.();
  const visibleText = rows.join('\n');
  const texts = distinct(textsIn(parse(lines.join('\n')))).filter(
    (text) => !visibleText.includes(text),
  );
  const notes = [
    shown < lines.length && `${lines.length - shown} more lines`,
    texts.length > 0 &&
      `with the text ${texts
        .slice(0, MAX_TEXTS)
        .map((text) => `"${clip(text, 30)}"`)
        .join(', ')}`,
    texts.length > MAX_TEXTS && `and ${texts.length - MAX_TEXTS} more`,
  ].filter(Boolean);
  return notes.length > 0
    ? [...rows, styles.dim(clip(`${sign} … ${notes.join(', ')}`, width))]
    : rows;
}

function textsIn(node: Node): string[] {
  const isText = node.kind === 'text' && node.size === 1 && node.parent?.kind === 'element';
  return isText ? [sourceOf(node)] : node.children.flatMap(textsIn);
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
function fromWhereItDiffers(edit: ListedEdit, width: number, limits: typeof BRIEF): ListedEdit {
  const { from, to, shared = 0 } = edit;
  const lines = (from + to).split('\n');
  const alike = (from + to).slice(0, shared).split('\n');
  const [at, column] = [alike.length - 1, alike.at(-1)!.length];
  const rows = alike.flatMap((line) => rowsOf(line, width, limits.line)).length;
  const isFar = column > width && lines[at]!.length > width * limits.line;
  if (isFar) lines[at] = clip(lines[at]!, width) + restOf(lines[at]!, column);
  if (rows > limits.side) lines.splice(1, at - 2, `… ${at - 2} more lines`);
  return { ...edit, [from ? 'from' : 'to']: lines.join('\n') };
}
