// What the doctor and the code that it hands to the runner tell each other, through one folder.

export const PLAN_FILE = 'plan.json';
export const EVENTS_FILE = 'events.jsonl';
export const SIGHTINGS_FOLDER = 'sightings';

export interface Plan {
  /** The setup file that watches the runner's snapshot state. */
  probe: string;
  /** In the second run, the test files to run again. */
  only?: string[];
  /** No test starts before this time, in milliseconds since 1970. */
  notBefore?: number;
}

/** What could be mistaken for the printer's own work inside a string. */
export const MARKS = /"(?:,| => )?|\n */g;

/** What the received value tells about its printed text, and the text alone doesn't. */
export interface Hints {
  /** The value is a string. */
  isString?: boolean;
  /** It holds a Date. Otherwise a bare timestamp is some serializer's work. */
  hasDate?: boolean;
  /** DOM nodes and React elements print alike, but rules reach them differently. */
  markup?: 'dom' | 'react';
  /** The marks of each string in which one could be taken for its end. */
  skeletons?: string[];
  /** The keys that hold something like the end of a key. */
  keys?: string[];
  /** Quotes and backslashes in strings are escaped. */
  escaped?: boolean;
}

/** One snapshot that the runner compared. One that matched has no texts. */
export interface Sighting {
  key: string;
  test: string;
  /** `null` where none is stored. */
  expected?: string | null;
  actual?: string;
  hints?: Hints;
  /** It is stored as it is, in a file of its own. */
  isRaw?: boolean;
}

/** A batch of what the probe saw in one test file. A retry's sighting replaces the earlier one. */
export interface Sightings {
  /** Counts the batches of that file. */
  number: number;
  project: string;
  file: string;
  snapshots: Sighting[];
  /** The values that Jest printed for `toMatchFileSnapshot`. */
  printed: { actual: string; hints: Hints }[];
}

export interface TestError {
  message: string;
  expected?: string;
  actual?: string;
}

export interface FileEnd {
  type: 'file';
  project: string;
  file: string;
  testsRun: number;
  failures: { test: string; errors: TestError[] }[];
  /** Why the file as a whole failed. */
  error?: string;
}

export type RunEvent =
  | { type: 'start'; files: number }
  | { type: 'refusal'; message: string }
  | FileEnd
  | { type: 'end'; errors: string[]; hasSetupFile: boolean; hasGlobals: boolean };
