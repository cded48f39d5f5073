// What the command line and the code that it hands to the runner tell each other.
import type { TextFormat } from '../../files/formats';
import type { Hints } from '../compare/parse/hints';

export const EVENTS_FILE = 'events.jsonl';
export const BATCHES_FOLDER = 'batches';

/** What the probe notes besides the texts of the snapshots that don't match. */
export interface Detail {
  passingTexts?: boolean;
  /** Where each snapshot is stored, and what an update would write there. */
  locations?: boolean;
  /** Whether a mismatch comes from our rules alone. */
  rules?: boolean;
}

export interface Plan {
  /** Who runs the tests, as messages name it. */
  command: string;
  /** Takes the events and the batches. */
  folder: string;
  /** The setup file that watches the runner's snapshot state. */
  probe: string;
  detail: Detail;
  /** In a later run, the test files to run again. */
  only?: string[];
  /** No test starts before this time, in milliseconds since 1970. */
  notBefore?: number;
  /** Shuffles the tests of each file. */
  seed?: number;
}

/** The global by which each of Jest's test files gets its `ProbeSettings`. */
export const PROBE_SETTINGS = Symbol.for('snapsmith.probeSettings');

export interface ProbeSettings extends Pick<Plan, 'command' | 'folder' | 'detail'> {
  project: string;
}

/**
 * - `printed`: by the runner's printer, with the registered serializers
 * - `custom`: by a matcher that compares in its own way, such as an ARIA snapshot
 * - `properties`: not at all, because its property matchers don't hold
 */
export type Format = TextFormat | 'printed' | 'custom' | 'properties';

/** Where a snapshot is stored. Paths are absolute, and lines and columns count from 1. */
export type Location = EntryLocation | InlineLocation | { kind: 'file'; file: string };

export interface EntryLocation {
  kind: 'snap';
  file: string;
  key: string;
  /** The first line of a new file. */
  header?: string;
}

export interface InlineLocation {
  kind: 'inline';
  file: string;
  line: number;
  column: number;
  /** The name of the matcher that ran. If the runner doesn't tell, it ends in `InlineSnapshot`. */
  matcher?: string;
  /** The position may be anywhere in `expect(a).resolves.toMatch…`, and not at the matcher's name. */
  isInChain?: boolean;
}

/** What the runner's `-u` would do. A text of several lines has its framing line breaks. */
export interface Update {
  stored?: string;
  text: string;
  /** For a binary file, its content in Base64. The two texts then give sizes and digests. */
  bytes?: string;
}

/** One snapshot that was compared. One that matched has only the details that the plan asks for. */
export interface SnapshotResult {
  /** Tells it from the test's other snapshots: its key, or the path of its file. */
  name: string;
  test: string;
  outcome: 'matched' | 'differs' | 'unwritten';
  format: Format;
  /** For one of our file snapshots, the stored file. */
  path?: string;
  /** Set where registered serializers don't apply, so that masks must go into the assertion. */
  matcher?: string;
  expected?: string;
  actual?: string;
  hints?: Hints;
  /** For a `.snap` entry always, and for the others if the plan asks for it. */
  location?: Location;
  /** Missing where no update would make it pass. */
  update?: Update;
  /** Set if it matches without our rules: how many values each of them changes. */
  rules?: Record<string, number>;
  /** Numbers the test within its file, and the attempt at it. */
  attempt?: [test: number, attempt: number];
}

/** A batch of what the probe saw in one test file. */
export interface Batch {
  /** Counts the batches of that file. */
  number: number;
  project: string;
  file: string;
  snapshots: SnapshotResult[];
  /** In the last batch. */
  snapFile?: SnapFileUse;
}

/** What the runner made of a test file's `.snap` file, which may not exist. */
export interface SnapFileUse {
  file: string;
  /** It read no entry. So it is for a file that doesn't parse. */
  wasEmpty: boolean;
  /** The keys that no test asked for. */
  obsolete: string[];
  /** The first line that it wants in place of the one that is there. */
  newHeader?: string;
  /** It compares snapshots without the white space around them. */
  trims: boolean;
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
  skipped: string[];
  failures: { test: string; errors: TestError[] }[];
  /** Why the file as a whole failed. */
  error?: string;
}

export interface ProjectInfo {
  id: string;
  name?: string;
  /** What may tell it from a project of the same name, the most telling first. */
  traits: string[];
}

export interface RunEnd {
  type: 'end';
  errors: string[];
  projects: ProjectInfo[];
  hasSetupFile: boolean;
  hasGlobals: boolean;
  /** The runner indents the inline snapshots that it writes. */
  indentsInline: boolean;
}

export type RunEvent =
  { type: 'start'; files: number } | { type: 'refusal'; message: string } | FileEnd | RunEnd;
