// Puts what the probe and the reporter saw in one run into one shape.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Batch, FileEnd, ProjectInfo } from '../protocol';
import type { Compared } from '../snapshot';
import { readSnapFiles, type SnapFile } from './snap-files';

export interface OtherFailure {
  file?: string;
  test?: string;
  message: string;
}

export interface RunResults {
  /** All that were compared, by an id that is the same in each run. */
  snapshots: Map<string, Compared>;
  /** Those with a snapshot that doesn't match, or with a problem of their own. */
  snapFiles: SnapFile[];
  /** How many have nothing stored to compare with. */
  unwritten: number;
  otherFailures: OtherFailure[];
}

// Jest writes "Snapshot name: `a 1`", and Vitest "Snapshot `a 1` mismatched".
const SNAPSHOT_ERROR =
  /^Snapshot name: `(.*)`$|^(?:Error: )?Snapshot (?:`(.*)` |properties )?mismatched/m;
/** The message of a failure that the file store has told the probe of. */
const FILE_MISMATCH = /\bto\w+\(\): the snapshot .* (?:doesn't match\.|is missing, )/;

const idOf = (...parts: unknown[]): string => parts.join('\0');

/** Each snapshot of a batch, with its id. */
export function snapshotsIn(batch: Batch, names: ProjectNames): [string, Compared][] {
  const [file, project] = [resolve(batch.file), names.get(batch.project)];
  return batch.snapshots.map((result) => [
    idOf(batch.project, file, result.name),
    { ...result, file, project },
  ]);
}

export function collect(
  batches: readonly Batch[],
  files: readonly FileEnd[],
  runErrors: readonly string[],
  names: ProjectNames,
): RunResults {
  const byFile = new Map<string, [string, Compared][]>();
  for (const batch of batches) {
    const key = idOf(batch.project, resolve(batch.file));
    byFile.set(key, (byFile.get(key) ?? []).concat(snapshotsIn(batch, names)));
  }
  const snapshots = new Map([...byFile.values()].flatMap(ofLastAttempts));
  const results = {
    snapshots,
    otherFailures: runErrors.map((message) => ({ message: headline(message) })),
  };
  for (const end of files) {
    const seen = byFile.get(idOf(end.project, resolve(end.file))) ?? [];
    const failed = seen.map(([, one]) => one).filter(({ outcome }) => outcome !== 'matched');
    addFailures(results, end, failed, names.get(end.project));
  }
  const snapFiles = readSnapFiles(batches, files, snapshots);
  const unwritten = [...snapshots.values()].filter(({ outcome }) => outcome === 'unwritten').length;
  return { ...results, snapFiles, unwritten };
}

function ofLastAttempts(seen: [string, Compared][]): [string, Compared][] {
  const last = new Map(seen.flatMap(([, { attempt }]) => (attempt ? [attempt] : [])));
  return seen.filter(([, { attempt }]) => !attempt || last.get(attempt[0]) === attempt[1]);
}

/** The failures that the probe hasn't noted: those of property matchers, and of no snapshot. */
function addFailures(
  results: Pick<RunResults, 'snapshots' | 'otherFailures'>,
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

/** The first line of a failure that isn't Jest's heading, `● Test suite failed to run`. */
export function headline(message: string): string {
  const lines = stripVTControlCharacters(message).split('\n');
  return lines.map((line) => line.trim()).find((line) => /^[^●]/.test(line)) ?? '';
}

/** What reports call each project, by its id. A lone project without a name needs none. */
export type ProjectNames = ReadonlyMap<string, string | undefined>;

export function nameProjects(projects: readonly ProjectInfo[]): ProjectNames {
  return new Map(projects.map((project) => [project.id, nameAmong(projects, project)]));
}

/** Two projects called `web` may become `web (node)` and `web (jsdom)`. */
function nameAmong(all: readonly ProjectInfo[], { name, traits }: ProjectInfo): string | undefined {
  const namesakes = all.filter((other) => other.name === name);
  if (namesakes.length === 1 && (name !== undefined || all.length === 1)) return name;
  const tellsApart = (_: string, index: number): boolean =>
    new Set(namesakes.map((other) => other.traits[index]).filter(Boolean)).size ===
    namesakes.length;
  const trait = traits.find(tellsApart) ?? traits.at(-1);
  return name === undefined ? trait : `${name} (${trait})`;
}

/** Reads what the probe writes while the tests run, each batch once. */
export class BatchReader {
  private readonly batches = new Map<string, Batch>();

  constructor(private readonly folder: string) {}

  /** The batches that have come since the last call. */
  readNew(): Batch[] {
    return readdirSync(this.folder)
      .filter((name) => name.endsWith('.json') && !this.batches.has(name))
      .map((name) => {
        const batch = JSON.parse(readFileSync(join(this.folder, name), 'utf8')) as Batch;
        this.batches.set(name, batch);
        return batch;
      });
  }

  /** All batches, those of one test file in the order in which they were written. */
  readAll(): Batch[] {
    this.readNew();
    return [...this.batches.values()].sort((a, b) => a.number - b.number);
  }
}
