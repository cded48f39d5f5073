import { COLOR_CODE, LINK_CODE } from '../../shapes/escape-codes';
import { ANY_MARK, hasMarks } from './style-marks';

// No terminal is wider or taller. The limits keep a few bytes from making a huge text.
const WIDTH = 500;
const HEIGHT = 100;

/** A row is a text until something is written into it, and then a cell for each character. */
type Row = string | (string | undefined)[];

// A character with its accents, and the colour codes or marks around it, which take up no room.
const CELL = new RegExp(`(?:${COLOR_CODE}|${LINK_CODE}|${ANY_MARK})+|[^]\\p{M}*`, 'gu');

/** What a terminal shows, together with what has scrolled out of it. Lines never wrap. */
export class Screen {
  private readonly rows: Row[] = [''];
  private row = 0;
  private column = 0;
  /** The first row since the screen was cleared. */
  private top = 0;
  private saved = { row: 0, column: 0 };
  /** Colour codes that wait for the next character. */
  private codes = '';

  /** Writes a text without line ends. `endsRow` says that the cursor then goes back to the margin. */
  write(text: string, endsRow: boolean): void {
    if (text === '') return;
    if (endsRow && this.column === 0 && this.rows[this.row] === '') {
      this.rows[this.row] = this.codes + text;
      this.codes = '';
      return;
    }
    const cells = this.cells();
    for (const cell of text.match(CELL)!) {
      if (cell.length > 2 && (cell.startsWith('\x1b') || hasMarks(cell))) this.codes += cell;
      else [cells[this.column++], this.codes] = [this.codes + cell, ''];
    }
    if (this.codes !== '' && cells[this.column - 1] !== undefined) {
      cells[this.column - 1] += this.codes;
      this.codes = '';
    }
  }

  newLine(): void {
    this.moveTo(this.row + 1, 0);
  }

  toColumn(column: number): void {
    this.column = Math.min(column, WIDTH);
  }

  moveRight(count: number): void {
    this.column = Math.max(0, Math.min(this.column + count, Math.max(this.column, WIDTH)));
  }

  moveDown(count: number): void {
    this.moveTo(this.row + Math.min(count, HEIGHT), this.column);
  }

  /** The screen's height is unknown, and so is its first row, unless it is taken as a new one. */
  toPosition(row: number, column: number): void {
    if (row === 0 && column === 0) this.clear();
    else this.moveTo(this.top + Math.min(row, HEIGHT), column);
  }

  save(): void {
    this.saved = { row: this.row, column: this.column };
  }

  restore(): void {
    this.moveTo(Math.min(this.saved.row, this.rows.length), this.saved.column);
  }

  eraseInRow(part: 'after' | 'before' | 'all'): void {
    if (part === 'all' || (part === 'after' && this.column === 0)) this.rows[this.row] = '';
    else if (part === 'before') this.cells().fill(undefined, 0, Math.min(this.column, WIDTH) + 1);
    else if (this.cells().length > this.column) this.cells().length = this.column;
    if (part !== 'after') this.toColumn(this.column);
  }

  eraseBelow(): void {
    this.eraseInRow('after');
    this.rows.length = this.row + 1;
  }

  /** What was printed so far stays, as it does in a terminal's history: it may hold an error. */
  clear(): void {
    this.dropEmptyRows(this.top);
    this.top = this.rows.length - Number(this.rows.at(-1)!.length === 0);
    this.moveTo(this.top, 0);
  }

  toString(): string {
    this.dropEmptyRows(this.row);
    const rowText = (row: Row): string =>
      typeof row === 'string' ? row : Array.from(row, (cell) => cell ?? ' ').join('');
    return this.rows.map(rowText).join('\n') + this.codes;
  }

  private dropEmptyRows(lastKept: number): void {
    while (this.rows.length - 1 > lastKept && this.rows.at(-1)!.length === 0) this.rows.pop();
  }

  private moveTo(row: number, column: number): void {
    this.row = Math.max(this.top, row);
    this.toColumn(column);
    while (this.rows.length <= this.row) this.rows.push('');
  }

  private cells(): (string | undefined)[] {
    const row = this.rows[this.row]!;
    if (typeof row !== 'string') return row;
    const { column, codes } = this;
    const cells = (this.rows[this.row] = []);
    [this.column, this.codes] = [0, ''];
    this.write(row, false);
    [this.column, this.codes] = [column, this.codes + codes];
    return cells;
  }
}
