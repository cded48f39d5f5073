// The runners' own writers drop obsolete entries, reformat sources and can be cut short.
import { accessSync, constants } from 'node:fs';
import { readBytes, writeText } from '../../../files/disk';
import { decode, undoResaving } from '../../../files/stored-text';
import { groupBy } from '../../../core/lists';
import { UnreadableFile } from '../../sources/stored/unreadable-file';
import type { InlineLocation } from '../../sources/protocol';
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
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export function readSources(snapshots: readonly Pending[]): Sources {
  const files = snapshots.flatMap(({ location }) =>
    location.kind === 'inline' ? location.file : [],
  );
  return new Map(Array.from(new Set(files), (file) => [file, readBytes(file)]));
}

/** Replaces each file in one step. Gives the snapshots that it left alone, with the reasons. */
export function writeSnapshots(
  snapshots: readonly Pending[],
  options: WriteOptions,
): Map<Pending, string> {
  const refused = new Map<Pending, string>();
  const refuse: Refuse = (snapshot, reason) => refused.set(snapshot, reason);
  // With a listener, a signal can't end the process between two files.
  const finishFirst = (): void => {};
  for (const signal of SIGNALS) process.on(signal, finishFirst);
  for (const group of groupBy(
    snapshots,
    ({ location }) => `${location.kind} ${location.file}`,
  ).values()) {
    const { file } = group[0]!.location;
    try {
      const bytes = readBytes(file);
      if (bytes) accessSync(file, constants.W_OK);
      const text = newText(bytes, group, options, refuse);
      if (group.some((snapshot) => !refused.has(snapshot))) writeText(file, text);
    } catch (error) {
      const reason = reasonFor(error as Error);
      for (const snapshot of group) refuse(snapshot, reason);
    }
  }
  for (const signal of SIGNALS) process.off(signal, finishFirst);
  return refused;
}

function reasonFor(error: Error): string {
  return error instanceof UnreadableFile
    ? `Its file can't be edited safely: ${error.message}.`
    : `Writing failed: ${error.message.replace(/^snapsmith: /, '')}`;
}

function newText(
  bytes: Buffer | undefined,
  snapshots: readonly Pending[],
  options: WriteOptions,
  refuse: Refuse,
): string {
  const first = snapshots[0]!;
  if (first.location.kind === 'file') {
    const stored = bytes && undoResaving(decode(bytes), first.stored ?? '', false);
    if (stored !== first.stored && bytes?.toString() !== first.stored) {
      refuse(first, STORED_HAS_CHANGED);
    }
    return first.text;
  }
  const source = bytes?.toString() ?? '';
  if (bytes && !bytes.equals(Buffer.from(source))) throw new UnreadableFile("it isn't in UTF-8");
  if (first.location.kind === 'snap') return withSnapEntries(source, snapshots, refuse);
  if (!bytes || !options.sources.get(first.location.file)?.equals(bytes)) {
    throw new UnreadableFile('it changed while the tests ran');
  }
  const reported = options.calls.filter(({ file }) => file === first.location.file);
  return withInlineLiterals(source, snapshots, reported, options, refuse);
}
