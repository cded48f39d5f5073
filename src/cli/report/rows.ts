import { displayWidth } from '../../core/print/width';

/** Cuts a line into rows of at most `width` columns. Past `max` rows, the last ends with `…`. */
export function rowsOf(line: string, width: number, max = Infinity): string[] {
  const rows = [''];
  let used = 0;
  for (const character of line) {
    const columns = columnsOf(character);
    if (used + columns > width && used > 0) {
      if (rows.length === max) return rows.with(-1, rows.at(-1)!.replace(/.\p{M}*$/u, '…'));
      rows.push('');
      used = 0;
    }
    rows[rows.length - 1] += character;
    used += columns;
  }
  return rows;
}

export function clip(line: string, width: number): string {
  return rowsOf(line, width, 1)[0]!;
}

/** Keeps the end too, which tells the names of a suite's tests apart. */
export function clipMiddle(line: string, width: number): string {
  if (fits(line, width)) return line;
  const reversed = (text: string): string => [...text].reverse().join('');
  const end = reversed(rowsOf(reversed(line), Math.floor(width * 0.6))[0]!);
  return clip(line, Math.ceil(width * 0.4)) + end;
}

export function fits(line: string, width: number): boolean {
  return clip(line, width) === line;
}

// Our own signs are known, which spares most reports the Unicode tables.
const columnsOf = (character: string): number =>
  character < '\x7f' || '→›·…'.includes(character) ? 1 : displayWidth(character);
