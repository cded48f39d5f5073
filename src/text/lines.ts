export interface Line {
  content: string;
  /** LF or CRLF. */
  end: string;
}

/** Removes or reorders the lines of a text. It ends in a line end afterwards only if it did before. */
export function editLines(text: string, edit: (lines: Line[]) => Line[]): string {
  const pieces = text.split('\n');
  const unended = pieces.pop()!;
  const lines = pieces.map((piece) =>
    piece.endsWith('\r')
      ? { content: piece.slice(0, -1), end: '\r\n' }
      : { content: piece, end: '\n' },
  );
  if (unended !== '') lines.push({ content: unended, end: lines.at(-1)?.end ?? '\n' });
  const edited = edit(lines);
  const joined = edited.map(({ content, end }) => content + end).join('');
  return unended === ''
    ? joined
    : joined.slice(0, joined.length - (edited.at(-1)?.end.length ?? 0));
}
