/** Which snapshots may be written: missing ones, none (`--ci`) or all (`-u`). */
export type UpdateMode = 'new' | 'none' | 'all';

/** The figures of a runner's summary. */
export type SnapshotCount = 'added' | 'matched' | 'updated' | 'unmatched';

/** One assertion's view of its runner: all that the file matchers know of Jest or Vitest. */
export interface Caller {
  /** Absolute, like `testFile`. */
  root: string;
  testFile: string;
  /** An object that lives as long as this run of the test file. */
  fileRun: object;
  updateMode: UpdateMode;
  /** The test's titles, joined by spaces. Empty outside a test. */
  testName: string;
  /** The same for all attempts at one test. */
  identity: object | undefined;
  /** Grows with each retry. */
  attempt: number;
  /** In `test.failing`, where what is received is known to be wrong and must not be stored. */
  expectsFailure: boolean;
  isNot: boolean;
  /** The runner takes each `.snap` file for its own, and deletes one that has no test file. */
  ownsSnapFiles?: boolean;
  /** In watch mode a changed file starts a run, also if no test imports it. */
  watchesAllFiles?: boolean;
  /** The `describe` titles, then the test's. Throws where the runner can't tell the test. */
  titles(): string[];
  count(count: SnapshotCount): void;
}
