// The reporter's memory: the files that tests have used as snapshots. It is a stored format.
import { usageError } from '../core/options/errors';
import { isObject } from '../core/inspect/kinds';
import { path } from './builtins';
import { readText, writeText } from './disk';

export const INDEX_NAME = '.snapsmith-files.json';

/** That a test uses a snapshot file. Both paths are from the root, with forward slashes. */
export interface Entry {
  testFile: string;
  file: string;
  test: string;
}

type Stored = Record<string, Record<string, string>>;

export function readIndex(root: string): Entry[] {
  const text = readText(path.join(root, INDEX_NAME))?.trim();
  if (!text) return [];
  const stored = parse(text);
  if (!stored) {
    throw usageError(
      `${INDEX_NAME} isn't the list of snapshot files that the reporter wrote. Mend it, or delete it to start a new one.`,
    );
  }
  return Object.entries(stored).flatMap(([testFile, files]) =>
    Object.entries(files).map(([file, test]) => ({ testFile, file, test })),
  );
}

function parse(text: string): Stored | undefined {
  const isRecordOf = (value: unknown, accepts: (item: unknown) => boolean): boolean =>
    isObject(value) && !Array.isArray(value) && Object.values(value).every(accepts);
  try {
    const value: unknown = JSON.parse(text);
    const fits = isRecordOf(value, (files) =>
      isRecordOf(files, (test) => typeof test === 'string'),
    );
    return fits ? (value as Stored) : undefined;
  } catch {
    return undefined;
  }
}

/** Leaves the file alone unless its entries have changed. */
export function updateIndex(root: string, before: readonly Entry[], after: readonly Entry[]): void {
  const text = format(after);
  if (text !== format(before)) writeText(path.join(root, INDEX_NAME), text);
}

/** Sorted, with one line for each file, so that branches merge. */
function format(entries: readonly Entry[]): string {
  const keyOf = ({ testFile, file, test }: Entry): string => `${testFile}\0${file}\0${test}`;
  const stored: Stored = Object.create(null);
  for (const entry of entries.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))) {
    (stored[entry.testFile] ??= Object.create(null))[entry.file] ??= entry.test;
  }
  return `${JSON.stringify(stored, null, 2)}\n`;
}
