// What the probe needs of a runner. The private parts that Jest and Vitest share are named here.
import type { Caller } from '../../../files/runner';
import type { Location, SnapFileUse } from '../protocol';
import type { Attempt } from './recorder';

/** What a runner's matchers ask of its snapshot state. */
export interface MatchRequest {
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

export interface MatchResult {
  pass: boolean;
  key: string;
  actual: string;
  expected?: string;
}

export interface SnapshotState {
  match(request: MatchRequest): MatchResult;
  save(): unknown;
  _snapshotData: Record<string, string | undefined>;
  /** In Vitest, what a retry starts from. */
  _initialData?: Record<string, string | undefined>;
}

export interface RunningTest extends Attempt {
  /** What is received is known to be wrong. */
  expectsFailure: boolean;
  /** A failure has the test tried again, so it can't be let pass. */
  mayRetry: boolean;
}

export interface RunnerAccess {
  /** It compares snapshots without the white space around them. */
  trims: boolean;
  snapFile(): Pick<SnapFileUse, 'file' | 'newHeader'>;
  /** Prints a value as a snapshot, and compares it with nothing. */
  print(value: unknown): string;
  escapesStrings(): boolean | undefined;
  testOf(request: MatchRequest): RunningTest;
  /** Where the snapshot that was just compared is stored, if it has no file of its own. */
  locationOf(request: MatchRequest, key: string): Location | undefined;
  /** Whether the mismatch of a file snapshot has to pass for its test to go on. */
  passesFile(caller: Caller): boolean;
}
