// What the probe needs of a runner. The private parts that Jest and Vitest share are named here.
import type { Caller } from '../../../files/runner';
import type { Home } from '../protocol';
import type { Turn } from './recorder';

/** What a runner's matchers ask of its snapshot state. */
export interface Request {
  testName?: string;
  testId?: string;
  testFailing?: boolean;
  received: unknown;
  isInline?: boolean;
  inlineSnapshot?: string;
  error?: Error;
  assertionName?: string;
  rawSnapshot?: { file: string; content?: string };
}

export interface Answer {
  pass: boolean;
  key: string;
  actual: string;
  expected?: string;
}

export interface SnapshotState {
  match(request: Request): Answer;
  save(): unknown;
  _snapshotData: Record<string, string | undefined>;
}

export interface TestTurn extends Turn {
  /** What is received is known to be wrong. */
  expectsFailure: boolean;
  /** A failure has the test tried again, so it can't be let pass. */
  mayRetry: boolean;
}

export interface RunnerAccess {
  /** It compares snapshots without the white space around them. */
  trims: boolean;
  escapesStrings(): boolean | undefined;
  turnOf(request: Request): TestTurn;
  /** Where the snapshot that was just compared is stored, if it has no file of its own. */
  homeOf(request: Request, key: string): Home | undefined;
  /** Whether the mismatch of a file snapshot has to pass for its test to go on. */
  passesFile(caller: Caller): boolean;
}
