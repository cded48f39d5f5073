// The reporter's memory: the files that tests have used as snapshots. It is a stored format.
import { usageError } from '../core/options/errors';
import { isObject } from '../core/inspect/kinds';
import { byCodeUnits } from '../core/lists';
import { path } from './builtins';
import { readText, writeText } from './disk';

export const INDEX_NAME = '.snapsmith-files.json';

/** That a test uses a snapshot file. Both paths are from the root, with forward slashes. */
export interface Entry {
  testFile: string;
  file: string;
  test: string;
  /** The projects that own it, sorted. None are noted while it has only known the default one. */
  projects: readonly string[];
}

/** The only project of a config that the runner finds by itself, if that has no name. */
export const DEFAULT_PROJECT = '';

export function ownersOf({ projects }: Entry): readonly string[] {
  return projects.length > 0 ? projects : [DEFAULT_PROJECT];
}

/** An older index noted no project, so the first ones to use such a file take it over. */
export function withOwners(entry: Entry | undefined, projects: Iterable<string>): string[] {
  const owners = [...new Set([...(entry?.projects ?? []), ...projects])].sort();
  return owners.length === 1 && owners[0] === DEFAULT_PROJECT ? [] : owners;
}

type StoredUse = string | { test: string; projects: string[] };
type Stored = Record<string, Record<string, StoredUse>>;

export function readIndex(root: string): Entry[] {
  const entries = parseIndex(readText(path.join(root, INDEX_NAME)) ?? '');
  if (entries) return entries;
  throw usageError(
    `${INDEX_NAME} isn't the list of snapshot files that the reporter wrote. Mend it, or delete it to start a new one.`,
  );
}

/** `undefined` if the text is no index. */
export function parseIndex(text: string): Entry[] | undefined {
  const stored = parse(text.trim() || '{}');
  if (!stored) return undefined;
  return Object.entries(stored).flatMap(([testFile, files]) =>
    Object.entries(files).map(([file, use]) =>
      typeof use === 'string'
        ? { testFile, file, test: use, projects: [] }
        : { testFile, file, test: use.test, projects: use.projects },
    ),
  );
}

function parse(text: string): Stored | undefined {
  const isRecordOf = (value: unknown, accepts: (item: unknown) => boolean): boolean =>
    isObject(value) && !Array.isArray(value) && Object.values(value).every(accepts);
  try {
    const value: unknown = JSON.parse(text);
    const fits = isRecordOf(value, (files) => isRecordOf(files, isStoredUse));
    return fits ? (value as Stored) : undefined;
  } catch {
    return undefined;
  }
}

function isStoredUse(use: unknown): boolean {
  const isText = (value: unknown): boolean => typeof value === 'string';
  if (!isObject(use)) return isText(use);
  return isText(use.test) && Array.isArray(use.projects) && use.projects.every(isText);
}

/** Leaves the file alone unless its entries have changed. */
export function updateIndex(root: string, before: readonly Entry[], after: readonly Entry[]): void {
  const text = format(after);
  if (text !== format(before)) writeText(path.join(root, INDEX_NAME), text);
}

/** Sorted, with one line for each file, so that branches merge. */
function format(entries: readonly Entry[]): string {
  const keyOf = ({ testFile, file, test }: Entry): string => `${testFile}\0${file}\0${test}`;
  const lines = new Map<string, Map<string, string>>();
  for (const entry of entries.toSorted((a, b) => byCodeUnits(keyOf(a), keyOf(b)))) {
    const { testFile, file, test, projects } = entry;
    const files = lines.get(testFile) ?? new Map<string, string>();
    const use: StoredUse = projects.length > 0 ? { test, projects: [...projects] } : test;
    if (!files.has(file)) files.set(file, JSON.stringify(use));
    lines.set(testFile, files);
  }
  const blocks = [...lines].map(([name, files]) => [name, block([...files], '  ')] as const);
  return `${block(blocks, '')}\n`;
}

function block(members: (readonly [key: string, json: string])[], indent: string): string {
  if (members.length === 0) return '{}';
  const lines = members.map(([key, json]) => `${indent}  ${JSON.stringify(key)}: ${json}`);
  return `{\n${lines.join(',\n')}\n${indent}}`;
}
