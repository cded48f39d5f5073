// The entries of a `.snap` file as a runner would hold them, for the probe and the command line.
import type { Conflict } from './stored/conflicts';
import { readSnapEntries } from './stored/snap-file';

/** Texts by their keys, with the line breaks that frame them. */
export type Entries = ReadonlyMap<string, string>;

/** JavaScript reads each line end in a template as LF. */
export const withLf = (text: string): string => text.replace(/\r\n?/g, '\n');

export function entriesOf(source: string): Entries {
  return new Map(readSnapEntries(withLf(source)).map(({ key, text }) => [key, text]));
}

/** `merged` has all keys, with our text where both sides have one. */
export function sidesOf(conflict: Conflict): Record<'ours' | 'theirs' | 'merged', Entries> {
  const [ours, theirs] = [entriesOf(conflict.ours), entriesOf(conflict.theirs)];
  return { ours, theirs, merged: new Map([...theirs, ...ours]) };
}
