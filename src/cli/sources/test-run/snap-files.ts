// The `.snap` files that a run used. A runner takes one that doesn't parse for empty, and says nothing.
import { resolve } from 'node:path';
import { unframe } from '../../../core/print/framing';
import { byCodeUnits, groupBy } from '../../../core/lists';
import { readBytes } from '../../../files/disk';
import { entriesOf, sidesOf, type Entries } from '../merged-entries';
import type { Batch, FileEnd, SnapFileUse } from '../protocol';
import type { Compared } from '../snapshot';
import { findConflict } from '../stored/conflicts';
import { UnreadableFile } from '../stored/unreadable-file';

export interface SnapFile {
  /** Absolute. */
  file: string;
  /** With a conflict, those of our side and those that only theirs has. */
  entries: Entries;
  /** The keys that no test asks for any more. */
  obsolete: string[];
  /** Set where Jest refuses the first line, as Jest 30 does that of Jest 29: the one that it wants. */
  newHeader?: string;
  conflict?: MergeConflict;
  /** Why nothing in it could be compared. */
  unreadable?: string;
}

export interface MergeConflict {
  line: number;
  /** The file as it is, and with our side of each conflict. */
  source: string;
  ours: string;
  /** The entries that the settled file takes from their side. */
  fromTheirs: Map<string, string>;
  /** The keys on which the sides differ, and whose tests received neither text or didn't run. */
  disputed: string[];
}

/** The runner would overwrite it. */
export const isBroken = ({ conflict, unreadable }: SnapFile): boolean =>
  Boolean(conflict ?? unreadable);

export const hasProblem = (file: SnapFile): boolean =>
  isBroken(file) || file.newHeader !== undefined;

/**
 * Reads the files in which something is amiss, and corrects `snapshots`: one that equals a side of a
 * conflict has matched, and those of an unreadable file are dropped.
 */
export function readSnapFiles(
  batches: readonly Batch[],
  ends: readonly FileEnd[],
  snapshots: Map<string, Compared>,
): SnapFile[] {
  const inEntries = groupBy(
    snapshots,
    ([, { location }]) => location?.kind === 'snap' && location.file,
  );
  const endsByFile = groupBy(ends, ({ file }) => resolve(file));
  const uses = batches.flatMap(({ file, snapFile }) =>
    snapFile
      ? { ...snapFile, obsolete: surelyObsolete(snapFile, endsByFile.get(resolve(file))) }
      : [],
  );
  const files = [...groupBy(uses, ({ file }) => file)].flatMap(([file, same]) => {
    const results = inEntries.get(file) ?? [];
    // Projects share a file, so a key is obsolete only if it is so in each.
    const use = same.reduce((a, b) => {
      const inBoth = new Set(b.obsolete);
      return { ...a, obsolete: a.obsolete.filter((key) => inBoth.has(key)) };
    });
    const allMatch = results.every(([, { outcome }]) => outcome === 'matched');
    const source = allMatch && !use.wasEmpty && !use.newHeader ? undefined : readBytes(file);
    if (!source) return [];
    const snapFile = inspect(
      source,
      use,
      results.map(([, result]) => result),
    );
    if (snapFile.unreadable) for (const [id] of results) snapshots.delete(id);
    return snapFile;
  });
  return files.sort((a, b) => byCodeUnits(a.file, b.file));
}

/** A test that was skipped or broke off may still want its snapshots. */
function surelyObsolete({ obsolete }: SnapFileUse, ends: readonly FileEnd[] = []): string[] {
  if (ends.some(({ error }) => error !== undefined)) return [];
  const unfinished = ends.flatMap((end) => [
    ...end.skipped,
    ...end.failures.map(({ test }) => test),
  ]);
  return obsolete.filter((key) => !unfinished.some((test) => key.startsWith(test)));
}

function inspect(bytes: Buffer, use: SnapFileUse, results: readonly Compared[]): SnapFile {
  const { file, obsolete, newHeader, wasEmpty } = use;
  const source = bytes.toString();
  // The tests of a merge tool print markers, and the runner reads such a file well.
  const printsMarkers = ({ outcome, name, actual }: Compared, entries: Entries): boolean =>
    findConflict((outcome === 'matched' ? entries.get(name) : actual) ?? '') !== undefined;
  const conflict = findConflict(source);
  try {
    if (!conflict || !wasEmpty) {
      const entries = entriesOf(source);
      if (!conflict || results.some((result) => printsMarkers(result, entries))) {
        return { file, entries, obsolete, newHeader };
      }
    }
    const sides = sidesOf(conflict);
    const settled = compareWithSides(sides, results, use);
    const { line, ours } = conflict;
    return {
      file,
      entries: sides.merged,
      obsolete,
      newHeader,
      conflict: { line, source, ours, ...settled },
    };
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    const unread = { file, entries: new Map(), obsolete: [] };
    if (conflict) {
      const unreadable = `it has conflict markers from line ${conflict.line}, and a side doesn't parse`;
      return { ...unread, unreadable };
    }
    // The runner executes the file, so it can read more than we do.
    if (!wasEmpty) return { ...unread, newHeader };
    return { ...unread, unreadable: bytes.includes(0) ? "it isn't in UTF-8" : error.message };
  }
}

function compareWithSides(
  { ours, theirs, merged }: ReturnType<typeof sidesOf>,
  results: readonly Compared[],
  { obsolete, trims }: SnapFileUse,
): Pick<MergeConflict, 'fromTheirs' | 'disputed'> {
  const shown = (text?: string): string | undefined =>
    text && (trims ? text.trim() : unframe(text));
  const fromTheirs = new Map([...theirs].filter(([key]) => !ours.has(key)));
  const disputed = new Set([...theirs.keys()].filter((key) => merged.get(key) !== theirs.get(key)));

  for (const [key, sharers] of groupBy(results, ({ name }) => name)) {
    const stored = merged.get(key);
    const receives = (text: string | undefined) => (result: Compared) =>
      result.outcome === 'matched'
        ? text === stored
        : text !== undefined && result.actual === shown(text);
    const agreed = [stored, theirs.get(key)].find((text) => sharers.every(receives(text)));
    if (agreed !== undefined) disputed.delete(key);
    if (agreed !== undefined && agreed !== stored) fromTheirs.set(key, agreed);
    for (const result of sharers) {
      if (receives(agreed ?? stored)(result)) {
        Object.assign(result, { outcome: 'matched', expected: undefined, update: undefined });
      } else if (stored !== undefined) {
        const update = result.update && { ...result.update, stored };
        Object.assign(result, { outcome: 'differs', expected: shown(stored), update });
      }
    }
  }
  // No test will ever decide on these.
  for (const key of obsolete) disputed.delete(key);
  return { fromTheirs, disputed: [...disputed] };
}
