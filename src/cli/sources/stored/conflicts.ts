import { lineAt } from './unreadable-file';

/** A file that a merge has left with conflict markers. */
export interface Conflict {
  /** Of the first marker. */
  line: number;
  /** The whole file, with each conflict settled for this side. */
  ours: string;
  theirs: string;
  /** How many places have markers. */
  count: number;
}

const MARKER = /^(<{7,}|\|{7,}|={7,}|>{7,})(?: [^\r\n]*)?(?:\r?\n|$(?![^]))/gm;

/**
 * Reads `<<<<<<< HEAD`, `||||||| base` (which is optional), `=======` and `>>>>>>> topic`, between
 * entries or inside one. Markers that a test printed look the same, so the caller tells them apart.
 */
export function findConflict(text: string): Conflict | undefined {
  const conflict: Conflict = { line: 0, ours: '', theirs: '', count: 0 };
  let copied = 0;
  let open: Partial<Record<string, RegExpExecArray>> = {};
  const endOf = (marker: RegExpExecArray): number => marker.index + marker[0].length;
  for (const marker of text.matchAll(MARKER)) {
    const [line, signs = ''] = marker;
    const sign = signs[0]!;
    if (sign === '<') open = { '<': marker };
    // A heading may be underlined with `=========`, and a banner be `======= Summary`.
    if (signs.length !== open['<']?.[1]!.length || (sign === '=' && line.includes(' '))) continue;
    open[sign] ??= marker;
    const { '<': start, '=': middle, '|': base = middle } = open;
    if (sign !== '>' || !start || !middle) continue;
    const common = text.slice(copied, start.index);
    conflict.ours += common + text.slice(endOf(start), Math.min(base!.index, middle.index));
    conflict.theirs += common + text.slice(endOf(middle), marker.index);
    conflict.line ||= lineAt(text, start.index);
    conflict.count++;
    [copied, open] = [endOf(marker), {}];
  }
  if (conflict.count === 0) return undefined;
  const rest = text.slice(copied);
  return { ...conflict, ours: conflict.ours + rest, theirs: conflict.theirs + rest };
}
