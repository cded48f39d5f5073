import { diffArrays } from 'diff';

const MOST_EDITS = 1000;
const MOST_LINES = 80;
const MOST_COLUMNS = 200;
const CONTEXT = 3;

interface Block {
  removed: string[];
  added: string[];
  /** The unchanged lines that follow. */
  common: string[];
}

/** A line diff for a failure message: short, and quick however large or unlike the texts are. */
export function describeDifference(expected: string, actual: string): string {
  const before = expected.split('\n');
  const after = actual.split('\n');
  if (before.at(-1) === '' && after.at(-1) === '') [before, after].forEach((lines) => lines.pop());
  let start = 0;
  while (start < before.length && before[start] === after[start]) start++;
  const { blocks, isWhole } = findBlocks(before.slice(start), after.slice(start));

  const lead = before.slice(Math.max(0, start - CONTEXT), start);
  const lines = [`@@ line ${start - lead.length + 1} @@`, ...lead.map(unchanged)];
  let line = start + 1;
  let shown = 0;
  for (const block of blocks) {
    if (lines.length > MOST_LINES) break;
    line += block.removed.length + block.common.length;
    lines.push(...changed('-', block.removed, block.added));
    lines.push(...changed('+', block.added, block.removed));
    lines.push(...context(block.common, ++shown < blocks.length ? line : undefined));
  }
  if (shown < blocks.length || !isWhole) {
    lines.push(
      `… shortened: ${before.length} lines are stored, and ${after.length} were received.`,
    );
  }
  return ['- Stored', '+ Received', '', ...lines].join('\n');
}

function findBlocks(before: string[], after: string[]): { blocks: Block[]; isWhole: boolean } {
  // The cost of a diff grows with the square of its edits, so past a limit only the start is compared.
  const whole = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  const changes = whole ?? diffArrays(before.slice(0, MOST_EDITS), after.slice(0, MOST_EDITS));
  const blocks: Block[] = [];
  for (const { added, removed, value } of changes) {
    if (blocks.at(-1)?.common.length !== 0) blocks.push({ removed: [], added: [], common: [] });
    blocks.at(-1)![added ? 'added' : removed ? 'removed' : 'common'] = value;
  }
  // What differs at the very end of that start may be due only to the cut.
  if (!whole && blocks.length > 1) blocks.pop();
  return { blocks, isWhole: whole !== undefined };
}

function context(common: string[], nextChange: number | undefined): string[] {
  if (nextChange !== undefined && common.length <= 2 * CONTEXT) return common.map(unchanged);
  const head = common.slice(0, CONTEXT).map(unchanged);
  if (nextChange === undefined) return head;
  return [...head, `@@ line ${nextChange - CONTEXT} @@`, ...common.slice(-CONTEXT).map(unchanged)];
}

function unchanged(line: string): string {
  return `  ${showInvisible(clip(line, 0))}`;
}

function changed(sign: string, lines: string[], others: string[]): string[] {
  const shown = lines.slice(0, MOST_LINES / 2).map((line, index) => {
    const other = others[index] ?? '';
    let text = showInvisible(clip(line, firstDifference(line, other)));
    // An accent may be one character or two, which look the same.
    if (line.normalize() === other.normalize()) text = text.replace(/[^ -~…→␍]/gu, escape);
    const kept = text.trimEnd();
    return `${sign} ${kept}${'·'.repeat(text.length - kept.length)}`;
  });
  const rest = lines.length - shown.length;
  return rest > 0 ? [...shown, `${sign} … and ${rest} more lines`] : shown;
}

function firstDifference(a: string, b: string): number {
  let column = 0;
  while (column < a.length && a[column] === b[column]) column++;
  return column;
}

function clip(line: string, column: number): string {
  if (line.length <= MOST_COLUMNS) return line;
  const start = Math.max(0, column - MOST_COLUMNS / 2);
  const end = start + MOST_COLUMNS;
  return `${start > 0 ? '…' : ''}${line.slice(start, end)}${end < line.length ? '…' : ''}`;
}

const INVISIBLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;
const SIGNS: Record<string, string> = { '\t': '→', '\r': '␍' };

function showInvisible(text: string): string {
  return text.replace(INVISIBLE, (character) => SIGNS[character] ?? escape(character));
}

function escape(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}
