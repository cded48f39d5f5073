import naturalCompare from 'natural-compare';
import { entriesOf, withLf } from '../../sources/merged-entries';
import type { EntryLocation } from '../../sources/protocol';
import { readSnapEntries, type SnapEntry } from '../../sources/stored/snap-file';
import { UnreadableFile } from '../../sources/stored/unreadable-file';
import type { SnapFile } from '../../sources/test-run/snap-files';
import type { Pending } from '../pending';
import { applySplices, STORED_HAS_CHANGED, templateLiteral } from './splices';
import type { Refuse, Splice } from './splices';

/** The new text of each key. One without a text is removed. */
type Edits = Map<string, string | undefined>;

const locationOf = ({ location }: Pending): EntryLocation => location as EntryLocation;

/**
 * A `.snap` file with these snapshots replaced or added, its conflict settled and its header renewed.
 * All other entries keep their bytes.
 */
export function withSnapEntries(
  source: string,
  snapshots: readonly Pending[],
  { conflict, newHeader, entries }: Partial<SnapFile>,
  refuse: Refuse,
): string {
  if (conflict && conflict.source !== source) {
    throw new UnreadableFile('it changed while the tests ran');
  }
  const current = conflict ? entries! : entriesOf(source);
  const isAsShown = (key: string, text?: string): boolean =>
    current.get(key)?.trim() === text?.trim();
  const edits: Edits = new Map(conflict?.fromTheirs);
  for (const snapshot of snapshots) {
    const { stored, text, replaces } = snapshot;
    const { key } = locationOf(snapshot);
    if (!isAsShown(key, stored) || (replaces && !isAsShown(replaces.key, replaces.text))) {
      refuse(snapshot, STORED_HAS_CHANGED);
      continue;
    }
    edits.set(key, text);
    if (replaces) edits.set(replaces.key, undefined);
  }
  // To keep one side would lose the other unseen.
  const open = conflict?.disputed.filter((key) => !edits.has(key)) ?? [];
  if (open.length > 0) {
    const more = open.length > 1 ? ` and ${open.length - 1} more` : '';
    throw new UnreadableFile(
      `the sides of its conflict differ in "${open[0]}"${more}, and no accepted text or passing test decides`,
    );
  }
  const base = conflict?.ours ?? source;
  const isBlank = base.trim() === '';
  const header = isBlank ? snapshots.map((one) => locationOf(one).header).find(Boolean) : newHeader;
  return withEdits(header ? withHeader(base, header) : base, edits);
}

/** Jest refuses a byte-order mark as it does `// Jest Snapshot v1, https://goo.gl/fbAQLP`. */
function withHeader(source: string, header: string): string {
  const [old] = /^\s*(?:\/\/ \w+ Snapshot v.*\s*)?/.exec(source)!;
  return applySplices(source, [{ start: 0, end: old.length, text: `${header}\n\n` }]);
}

function withEdits(source: string, edits: Edits): string {
  // The keys as the runner reads them, and the ranges in the file as it is.
  const keys = readSnapEntries(withLf(source)).map(({ key }) => key);
  const entries = readSnapEntries(source).map((entry, at) => ({ ...entry, key: keys[at]! }));
  const splices = entries.flatMap((entry) =>
    edits.has(entry.key) ? spliceFor(source, entry, edits.get(entry.key)) : [],
  );

  // Each new entry goes where the runner would sort it.
  const known = new Set(keys);
  const added = [...edits].filter(([key, text]) => text !== undefined && !known.has(key));
  const kept = entries.filter(({ key }) => !edits.has(key) || edits.get(key) !== undefined);
  let ending = '';
  let next = 0;
  for (const [key, text] of added.sort(([a], [b]) => naturalCompare(a, b))) {
    const line = `exports[${templateLiteral(key)}] = ${templateLiteral(withLf(text!))};`;
    while (next < kept.length && naturalCompare(kept[next]!.key, key) < 0) next++;
    const start = kept[next]?.start;
    if (start === undefined) ending += `\n\n${line}`;
    else splices.push({ start, end: start, text: `${line}\n\n` });
  }
  const edited = applySplices(source, splices);
  if (ending === '' && kept.at(-1) === entries.at(-1)) return edited;
  return applySplices(edited, [
    { start: edited.trimEnd().length, end: edited.length, text: `${ending}\n` },
  ]);
}

/** An entry that is removed takes its `;` and the blank line after it along. */
function spliceFor(
  source: string,
  { start, literal }: SnapEntry,
  text: string | undefined,
): Splice {
  if (text !== undefined) {
    return { start: literal[0], end: literal[1], text: templateLiteral(withLf(text)) };
  }
  const tail = /\s*;?\s*/y;
  tail.lastIndex = literal[1];
  tail.test(source);
  return { start, end: tail.lastIndex, text: '' };
}
