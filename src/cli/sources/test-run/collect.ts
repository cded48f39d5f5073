// Puts what the probe, the file store and the reporter saw in one run into one shape.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { DoctorRecord } from '../../../files/doctor-record';
import type { Usage } from '../../../files/usage-log';
import { FILE_MISMATCH, MASKS_OPTION } from '../../file-matchers';
import { PLAN_FILE, type FileEnd, type Sightings } from '../protocol';
import type { Mismatch } from '../snapshot';

export interface OtherFailure {
  file?: string;
  test?: string;
  message: string;
}

export interface RunResults {
  /** By an id that is the same in both runs. */
  mismatches: Map<string, Mismatch>;
  /** The ids of all snapshots that were compared. */
  reached: Set<string>;
  /** How many have nothing stored to compare with. */
  unwritten: number;
  otherFailures: OtherFailure[];
}

const SNAPSHOT_ERROR =
  /^Snapshot name: `(.*)`$|^(?:Error: )?Snapshot (?:`(.*)` |properties )?mismatched/m;

const idOf = (...parts: unknown[]): string => parts.join('\0');
const nameOf = (project: string): string | undefined => project.split('\0')[0] || undefined;

function readRecords(folder: string): DoctorRecord[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith('.json') && name !== PLAN_FILE)
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as DoctorRecord);
}

export function collect(
  folder: string,
  sightings: readonly Sightings[],
  files: readonly FileEnd[],
  runErrors: readonly string[],
  usages: readonly Usage[],
): RunResults {
  const results: RunResults = {
    mismatches: new Map(),
    reached: new Set(usages.map(({ testFile, file }) => idOf(testFile, file))),
    unwritten: 0,
    otherFailures: runErrors.map((message) => ({ message: headline(message) })),
  };
  addSightings(results, sightings);
  addFileRecords(results, readRecords(folder), sightings);
  for (const file of files) addFailures(results, file);
  return results;
}

/** Each snapshot of a batch by its id, with its mismatch if it has one. */
export function* snapshotsIn(
  batch: Sightings,
): Generator<{ id: string; isWritten: boolean; mismatch?: Mismatch }> {
  const [file, project] = [resolve(batch.file), nameOf(batch.project)];
  for (const { key, test, expected, actual, hints, isRaw } of batch.snapshots) {
    const id = idOf(batch.project, batch.file, key);
    if (typeof expected !== 'string' || actual === undefined) {
      yield { id, isWritten: expected !== null };
      continue;
    }
    const isText = isRaw && hints?.isString;
    const format = isText ? 'text' : 'printed';
    const matcher = isText ? 'toMatchFileSnapshot' : undefined;
    const mismatch: Mismatch = {
      file,
      project,
      test,
      name: key,
      format,
      matcher,
      expected,
      actual,
      hints,
    };
    yield { id, isWritten: true, mismatch };
  }
}

function addSightings(results: RunResults, sightings: readonly Sightings[]): void {
  const unwritten = new Set<string>();
  for (const batch of sightings) {
    for (const { id, isWritten, mismatch } of snapshotsIn(batch)) {
      results.reached.add(id);
      if (!isWritten) unwritten.add(id);
      if (mismatch) results.mismatches.set(id, mismatch);
      else results.mismatches.delete(id);
    }
  }
  results.unwritten += unwritten.size;
}

function addFileRecords(
  results: RunResults,
  records: DoctorRecord[],
  sightings: readonly Sightings[],
): void {
  const printed = new Map(
    sightings.flatMap(({ file, printed }) => printed.map((p) => [idOf(file, p.actual), p.hints])),
  );
  const unwritten = new Set<string>();
  // Two projects may record one file. Sorted, both runs keep the same project's record.
  for (const record of records.sort((a, b) => (a.actual < b.actual ? -1 : 1))) {
    const { testFile, test, path, matcher, expected, actual } = record;
    const id = idOf(testFile, path);
    if (expected === null) {
      unwritten.add(id);
      continue;
    }
    const hints = MASKS_OPTION[matcher] ? undefined : printed.get(idOf(testFile, actual));
    const how = hints ? { format: 'printed' as const, hints } : { format: record.format, matcher };
    const file = resolve(testFile);
    results.mismatches.set(id, { file, test, name: path, path, expected, actual, ...how });
  }
  results.unwritten += unwritten.size;
}

/** The failures that the probe didn't take off the tests: those of other matchers, and of none. */
function addFailures(results: RunResults, { project, failures, error, ...end }: FileEnd): void {
  const file = resolve(end.file);
  if (error !== undefined) results.otherFailures.push({ file, message: headline(error) });
  for (const { test, errors } of failures) {
    let other: string | undefined;
    for (const { expected = '', actual = '', ...rest } of errors) {
      const message = stripVTControlCharacters(rest.message);
      const found = SNAPSHOT_ERROR.exec(message);
      if (!found) {
        if (!FILE_MISMATCH.test(message)) other ??= message;
        continue;
      }
      const key = found[1] ?? found[2];
      const byProperties = key === undefined || /^(?:- )?Expected properties/m.test(message);
      const name = key ?? test;
      results.mismatches.set(idOf(project, file, name, 'error'), {
        file,
        project: nameOf(project),
        test,
        name,
        format: byProperties ? 'properties' : 'custom',
        expected,
        actual,
      });
    }
    if (other !== undefined) results.otherFailures.push({ file, test, message: headline(other) });
  }
}

function headline(message: string): string {
  const lines = stripVTControlCharacters(message).split('\n');
  return lines.map((line) => line.trim()).find((line) => /^[^●]/.test(line)) ?? '';
}
