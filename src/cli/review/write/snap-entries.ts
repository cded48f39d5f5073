import naturalCompare from 'natural-compare';
import type { EntryLocation } from '../../sources/protocol';
import { readSnapEntries, type SnapEntry } from '../../sources/stored/snap-file';
import type { Pending } from '../pending';
import { applySplices, STORED_HAS_CHANGED, templateLiteral } from './splices';
import type { Refuse, Splice } from './splices';

const locationOf = ({ location }: Pending): EntryLocation => location as EntryLocation;
const withLf = (text: string): string => text.replace(/\r\n?/g, '\n');

/** A `.snap` file with these snapshots replaced or added. All other entries keep their bytes. */
export function withSnapEntries(
  source: string,
  snapshots: readonly Pending[],
  refuse: Refuse,
): string {
  const entries = readSnapEntries(source).map((entry) => ({ ...entry, key: withLf(entry.key) }));
  const byKey = new Map(entries.map((entry) => [entry.key, entry]));
  const splices: Splice[] = [];
  const added: Pending[] = [];
  for (const snapshot of snapshots) {
    const entry = byKey.get(withLf(locationOf(snapshot).key));
    if (
      (entry && withLf(entry.text).trim()) !== (snapshot.stored && withLf(snapshot.stored).trim())
    ) {
      refuse(snapshot, STORED_HAS_CHANGED);
    } else if (entry) {
      const [start, end] = entry.literal;
      splices.push({ start, end, text: templateLiteral(withLf(snapshot.text)) });
    } else {
      added.push(snapshot);
    }
  }
  return applySplices(source, [...splices, ...insertions(source, entries, added)]);
}

/** Each goes where the runner would sort it. */
function insertions(source: string, entries: readonly SnapEntry[], added: Pending[]): Splice[] {
  added.sort((a, b) => naturalCompare(locationOf(a).key, locationOf(b).key));
  const splices: Splice[] = [];
  let ending = '';
  let next = 0;
  for (const snapshot of added) {
    const { key } = locationOf(snapshot);
    const text = `exports[${templateLiteral(key)}] = ${templateLiteral(withLf(snapshot.text))};`;
    while (next < entries.length && naturalCompare(entries[next]!.key, key) < 0) next++;
    const start = entries[next]?.start;
    if (start === undefined) ending += `\n\n${text}`;
    else splices.push({ start, end: start, text: `${text}\n\n` });
  }
  if (ending === '') return splices;
  const start = source.trimEnd().length;
  const header = start === 0 ? locationOf(added[0]!).header : '';
  return [...splices, { start, end: source.length, text: `${header}${ending}\n` }];
}
