// The runners' own writers drop obsolete entries, reformat sources and can be cut short.
import { isUtf8 } from 'node:buffer';
import { accessSync, constants } from 'node:fs';
import { describeBytes } from '../../../files/binary';
import { readBytes, writeText } from '../../../files/disk';
import { decode, undoResaving } from '../../../files/stored-text';
import { groupBy } from '../../../core/lists';
import { UnreadableFile } from '../../sources/stored/unreadable-file';
import type { InlineLocation } from '../../sources/protocol';
import { hasProblem, type SnapFile } from '../../sources/test-run/snap-files';
import type { Pending } from '../pending';
import { withInlineLiterals, type InlineStyle } from './inline-literals';
import { withSnapEntries } from './snap-entries';
import { STORED_HAS_CHANGED, type Refuse } from './splices';

/** The source files of inline snapshots, as they were before a run told where the calls are. */
export type Sources = ReadonlyMap<string, Buffer | undefined>;

export interface WriteOptions extends InlineStyle {
  sources: Sources;
  /** Where that run found each inline snapshot. */
  calls: readonly InlineLocation[];
  /** Their conflicts are settled and their headers renewed, even if no snapshot is written. */
  snapFiles: readonly SnapFile[];
}

export interface WriteResult {
  /** The snapshots that stay as they are, with the reasons. */
  refused: Map<Pending, string>;
  /** The same for the files of `snapFiles`. */
  refusedFiles: Map<SnapFile, string>;
  repaired: SnapFile[];
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function readSources(snapshots: readonly Pending[]): Sources {
  const files = snapshots.flatMap(({ location }) =>
    location.kind === 'inline' ? location.file : [],
  );
  return new Map(Array.from(new Set(files), (file) => [file, readBytes(file)]));
}

/** Replaces each file in one step. */
export function writeSnapshots(snapshots: readonly Pending[], options: WriteOptions): WriteResult {
  const result: WriteResult = { refused: new Map(), refusedFiles: new Map(), repaired: [] };
  const refuse: Refuse = (snapshot, reason) => result.refused.set(snapshot, reason);
  const byFile = groupBy(snapshots, ({ location }) => location.file);
  const repairs = new Map(
    options.snapFiles
      .filter((one) => hasProblem(one) && !one.unreadable)
      .map((one) => [one.file, one]),
  );
  // With a listener, a signal can't end the process between two files.
  const finishFirst = (): void => {};
  for (const signal of SIGNALS) process.on(signal, finishFirst);
  for (const file of new Set([...byFile.keys(), ...repairs.keys()])) {
    const [group = [], repair] = [byFile.get(file), repairs.get(file)];
    try {
      const bytes = readBytes(file);
      if (bytes) accessSync(file, constants.W_OK);
      const text =
        repair || group[0]!.location.kind === 'snap'
          ? withSnapEntries(asUtf8(bytes), group, repair ?? {}, refuse)
          : newContent(bytes, group, options, refuse);
      if (repair || group.some((snapshot) => !result.refused.has(snapshot))) writeText(file, text);
      if (repair) result.repaired.push(repair);
    } catch (error) {
      const reason = reasonFor(error as Error);
      for (const snapshot of group) refuse(snapshot, reason);
      if (repair) result.refusedFiles.set(repair, reason);
    }
  }
  for (const signal of SIGNALS) process.off(signal, finishFirst);
  return result;
}

function asUtf8(bytes: Buffer | undefined): string {
  if (bytes && !isUtf8(bytes)) throw new UnreadableFile("it isn't in UTF-8");
  return bytes?.toString() ?? '';
}

function reasonFor(error: Error): string {
  return error instanceof UnreadableFile
    ? `Its file can't be edited safely: ${error.message}.`
    : `Writing failed: ${error.message.replace(/^snapsmith: /, '')}`;
}

/** For a file snapshot, or a source file with inline snapshots. */
function newContent(
  bytes: Buffer | undefined,
  snapshots: readonly Pending[],
  options: WriteOptions,
  refuse: Refuse,
): string | Buffer {
  const first = snapshots[0]!;
  if (first.bytes !== undefined) {
    if ((bytes && describeBytes(bytes)) !== first.stored) refuse(first, STORED_HAS_CHANGED);
    return Buffer.from(first.bytes, 'base64');
  }
  if (first.location.kind === 'file') {
    const stored = bytes && undoResaving(decode(bytes), first.stored ?? '', false);
    if (stored !== first.stored && bytes?.toString() !== first.stored) {
      refuse(first, STORED_HAS_CHANGED);
    }
    return first.text;
  }
  if (!bytes || !options.sources.get(first.location.file)?.equals(bytes)) {
    throw new UnreadableFile('it changed while the tests ran');
  }
  const reported = options.calls.filter(({ file }) => file === first.location.file);
  return withInlineLiterals(asUtf8(bytes), snapshots, reported, options, refuse);
}
