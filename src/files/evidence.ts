// What a run proves about the snapshot files that it didn't use.
import fs from 'node:fs';
import { path, relativePath } from './builtins';
import { type Entry, ownersOf } from './snapshot-index';
import type { Recording } from './usage-log';

/** A finished run, as either runner describes it. Paths are absolute. */
export interface RunSummary {
  root: string;
  /**
   * Nothing failed, and each test file of the projects that took part has run. This proves no
   * snapshot unused. It is asked for because a test may have moved to a file that didn't run.
   */
  isWhole: boolean;
  /** No project of the config stayed out. */
  hasAllProjects: boolean;
  testFiles: TestFileRun[];
}

/** One test file in one project. Tests go by their full names. */
export interface TestFileRun {
  path: string;
  project: string;
  passed: string[];
  /** The tests that may have snapshots the run didn't reach. */
  skipped: string[];
  /** Tests and suites. Most never had a body, so they protect only their own snapshots. */
  todo: string[];
}

interface TestFileState {
  projects: Set<string>;
  /** How many of its runs didn't say that they were recording. */
  silentRuns: number;
  isFinished: boolean;
  todo: string[];
}

export class Evidence {
  private readonly testFiles = new Map<string, TestFileState>();
  private readonly projects: ReadonlySet<string>;
  /** A test may have moved to another file, so its name protects its snapshots anywhere. */
  private readonly unfinishedTests = new Set<string>();
  /** The test files in which tests passed without recording. */
  readonly silentFiles = new Set<string>();

  constructor(
    private readonly run: RunSummary,
    recordings: readonly Recording[],
  ) {
    const { root, testFiles } = run;
    this.projects = new Set(testFiles.map(({ project }) => project));
    for (const testFile of testFiles) this.addRun(testFile);
    for (const { testFile, failing } of recordings) {
      const state = this.testFiles.get(relativePath(root, testFile));
      // A runner that a test starts logs to the same folder.
      if (!state) continue;
      state.silentRuns--;
      this.markUnfinished(state, failing);
    }
    for (const { path, passed } of testFiles) {
      const testFile = relativePath(root, path);
      const state = this.testFiles.get(testFile)!;
      if (state.silentRuns <= 0) continue;
      state.isFinished = false;
      this.markUnfinished(state, passed);
      if (passed.length > 0) this.silentFiles.add(testFile);
    }
  }

  /** The projects that ran a test file, if any did. */
  projectsOf(testFile: string): ReadonlySet<string> | undefined {
    return this.testFiles.get(testFile)?.projects;
  }

  /**
   * For a snapshot that the run didn't use, the projects that have yet to confirm it. With none left
   * it is obsolete. `undefined` means that the run has nothing to say about it.
   */
  pendingOwners(entry: Entry): string[] | undefined {
    const { testFile, test } = entry;
    const { root, isWhole, hasAllProjects } = this.run;
    if (!isWhole || this.unfinishedTests.has(test)) return undefined;
    const state = this.testFiles.get(testFile);
    const absentFrom = (ran: ReadonlySet<string>): string[] =>
      ownersOf(entry).filter((owner) => !ran.has(owner));
    if (state) {
      const mayBeTodo = (name: string): boolean => test === '' || test.startsWith(`${name} `);
      const isSure = state.isFinished && !state.todo.some(mayBeTodo);
      return isSure ? absentFrom(state.projects) : undefined;
    }
    if (fs.existsSync(path.resolve(root, testFile))) return undefined;
    // It may have been renamed, so its owners must have had the chance to use the snapshot.
    const isSure = hasAllProjects || absentFrom(this.projects).length === 0;
    return isSure ? [] : undefined;
  }

  private addRun({ path, project, skipped, todo }: TestFileRun): void {
    const testFile = relativePath(this.run.root, path);
    let state = this.testFiles.get(testFile);
    if (!state) {
      state = { projects: new Set(), silentRuns: 0, isFinished: true, todo: [] };
      this.testFiles.set(testFile, state);
    }
    state.projects.add(project);
    state.silentRuns++;
    this.markUnfinished(state, skipped);
    for (const test of todo) {
      state.todo.push(test);
      this.unfinishedTests.add(test);
    }
  }

  private markUnfinished(state: TestFileState, tests: readonly string[]): void {
    if (tests.length > 0) state.isFinished = false;
    for (const test of tests) this.unfinishedTests.add(test);
  }
}
