// Puts what the probe and the reporter saw in one run into one shape.
import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { FILE_MISMATCH } from '../../file-matchers';
import type { FileEnd, Sightings } from '../protocol';
import type { Compared } from '../snapshot';
import type { ProjectNames } from './project-names';

export interface OtherFailure {
  file?: string;
  test?: string;
  message: string;
}

export interface RunResults {
  /** All that were compared, by an id that is the same in each run. */
  snapshots: Map<string, Compared>;
  /** How many have nothing stored to compare with. */
  unwritten: number;
  otherFailures: OtherFailure[];
}

const SNAPSHOT_ERROR =
  /^Snapshot name: `(.*)`$|^(?:Error: )?Snapshot (?:`(.*)` |properties )?mismatched/m;

const idOf = (...parts: unknown[]): string => parts.join('\0');

/** Each snapshot of a batch, with its id. */
export function snapshotsIn(batch: Sightings, names: ProjectNames): [string, Compared][] {
  const [file, project] = [resolve(batch.file), names.get(batch.project)];
  return batch.snapshots.map((sighting) => [
    idOf(batch.project, file, sighting.name),
    { ...sighting, file, project },
  ]);
}

export function collect(
  sightings: readonly Sightings[],
  files: readonly FileEnd[],
  runErrors: readonly string[],
  names: ProjectNames,
): RunResults {
  const byFile = new Map<string, [string, Compared][]>();
  for (const batch of sightings) {
    const key = idOf(batch.project, resolve(batch.file));
    byFile.set(key, (byFile.get(key) ?? []).concat(snapshotsIn(batch, names)));
  }
  const snapshots = new Map([...byFile.values()].flatMap(ofLastAttempts));
  const results: RunResults = {
    snapshots,
    unwritten: [...snapshots.values()].filter(({ outcome }) => outcome === 'unwritten').length,
    otherFailures: runErrors.map((message) => ({ message: headline(message) })),
  };
  for (const end of files) {
    const seen = byFile.get(idOf(end.project, resolve(end.file))) ?? [];
    const failed = seen.map(([, one]) => one).filter(({ outcome }) => outcome !== 'matched');
    addFailures(results, end, failed, names.get(end.project));
  }
  return results;
}

function ofLastAttempts(seen: [string, Compared][]): [string, Compared][] {
  const last = new Map(seen.flatMap(([, { turn }]) => (turn ? [turn] : [])));
  return seen.filter(([, { turn }]) => !turn || last.get(turn[0]) === turn[1]);
}

/** The failures that the probe hasn't noted: those of property matchers, and of no snapshot. */
function addFailures(
  results: RunResults,
  end: FileEnd,
  noted: readonly Compared[],
  project: string | undefined,
): void {
  const file = resolve(end.file);
  const notedTexts = new Set(noted.map(({ actual }) => actual?.trim()));
  const notedKeys = new Set(noted.map(({ name }) => name));
  const hasNotedFile = noted.some(({ path }) => path);
  if (end.error !== undefined) results.otherFailures.push({ file, message: headline(end.error) });
  for (const { test, errors } of end.failures) {
    let other: string | undefined;
    for (const { expected, actual, ...rest } of errors) {
      const message = stripVTControlCharacters(rest.message);
      const found = SNAPSHOT_ERROR.exec(message);
      if (!found) {
        if (!(hasNotedFile && FILE_MISMATCH.test(message))) other ??= message;
        continue;
      }
      const key = found[1] ?? found[2];
      const byProperties = key === undefined || /^(?:- )?Expected properties/m.test(message);
      const isNoted =
        notedKeys.has(key!) || (actual !== undefined && notedTexts.has(actual.trim()));
      if (isNoted && !byProperties) continue;
      const name = key ?? test;
      results.snapshots.set(idOf(end.project, file, name, 'error'), {
        file,
        project,
        test,
        name,
        outcome: 'differs',
        format: byProperties ? 'properties' : 'custom',
        expected: expected ?? '',
        actual: actual ?? '',
      });
    }
    if (other !== undefined) results.otherFailures.push({ file, test, message: headline(other) });
  }
}

export function headline(message: string): string {
  const lines = stripVTControlCharacters(message).split('\n');
  return lines.map((line) => line.trim()).find((line) => /^[^●]/.test(line)) ?? '';
}
