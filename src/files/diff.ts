import { contextOf, diffLines } from '../core/diff/lines';
import { sharedStart } from '../core/lists';
import { escapeCharacter, showInvisible } from '../core/print/invisible';

const MAX_LINES = 80;
const MAX_COLUMNS = 200;
const CONTEXT = 3;
const SIGNS = { '\t': '→', '\r': '␍' };

/** A line diff for a failure message: short, and quick however large or unlike the texts are. */
export function describeDifference(expected: string, actual: string): string {
  const before = expected.split('\n');
  const after = actual.split('\n');
  if (before.at(-1) === '' && after.at(-1) === '') [before, after].forEach((lines) => lines.pop());
  const blocks = diffLines(before, after);
  const lines: string[] = [];
  let nextLine = 1;
  for (const block of blocks) {
    if (lines.length > MAX_LINES) {
      lines.push(
        `… shortened: ${before.length} lines are stored, and ${after.length} were received.`,
      );
      break;
    }
    const { removed, added, common } = block;
    const isLast = block === blocks.at(-1);
    const { head, skipped, tail } = contextOf(block, isLast, CONTEXT);
    nextLine += removed.length + common.length;
    lines.push(...changed('-', removed, added), ...changed('+', added, removed));
    lines.push(...head.map(unchanged));
    if (skipped > 0 && !isLast) lines.push(`@@ line ${nextLine - tail.length} @@`);
    lines.push(...tail.map(unchanged));
  }
  if (!lines[0]?.startsWith('@@')) lines.unshift('@@ line 1 @@');
  return ['- Stored', '+ Received', '', ...lines].join('\n');
}

function unchanged(line: string): string {
  return `  ${showInvisible(clip(line, 0), SIGNS)}`;
}

function changed(sign: string, lines: string[], others: string[]): string[] {
  const shown = lines.slice(0, MAX_LINES / 2).map((line, index) => {
    const other = others[index] ?? '';
    let text = showInvisible(clip(line, sharedStart(line, other)), SIGNS);
    // An accent may be one character or two, which look the same.
    if (line.normalize() === other.normalize()) text = text.replace(/[^ -~…→␍]/gu, escapeCharacter);
    const kept = text.trimEnd();
    return `${sign} ${kept}${'·'.repeat(text.length - kept.length)}`;
  });
  const rest = lines.length - shown.length;
  return rest > 0 ? [...shown, `${sign} … and ${rest} more lines`] : shown;
}

function clip(line: string, column: number): string {
  if (line.length <= MAX_COLUMNS) return line;
  const start = Math.max(0, column - MAX_COLUMNS / 2);
  const end = start + MAX_COLUMNS;
  return `${start > 0 ? '…' : ''}${line.slice(start, end)}${end < line.length ? '…' : ''}`;
}
