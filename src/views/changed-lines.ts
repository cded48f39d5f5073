import { diffArrays } from 'diff';

/** A diff without line numbers, which would change with every edit further up. */
export function changedLines(before: string[], after: string[], context: number): string[] {
  // Not core/diff, which aligns some lines differently: this output is stored.
  const runs = diffArrays(before, after);
  if (runs.every(({ added, removed }) => !added && !removed)) return ['No changes'];
  const marked = (mark: string, lines: string[]): string[] =>
    lines.map((line) => (line === '' ? mark.trim() : `${mark} ${line}`));
  return runs.flatMap(({ added, removed, value: lines }, index) => {
    if (added || removed) return marked(added ? '+' : '-', lines);
    const head = index === 0 ? 0 : context;
    const tail = index === runs.length - 1 ? 0 : context;
    if (lines.length <= head + tail) return marked(' ', lines);
    return [
      ...marked(' ', lines.slice(0, head)),
      '…',
      ...marked(' ', lines.slice(lines.length - tail)),
    ];
  });
}
