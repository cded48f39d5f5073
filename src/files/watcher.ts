// How the matchers tell the command line what they compared, while it runs the tests.
import type { TextFormat } from './formats';
import type { Caller } from './runner';

/** Set while the command line runs the tests. Reporters then leave every file alone. */
export const DOCTOR_DIR_VARIABLE = 'SNAPSMITH_DOCTOR_DIR';

export interface FileComparison {
  matcher: string;
  format: TextFormat;
  /** The stored file, absolute. */
  file: string;
  content: string | Buffer;
  pass: boolean;
  /** The stored text, where there is one and it differs. */
  expected?: string;
}

export interface BinaryComparison {
  matcher: string;
  /** The stored file, absolute. */
  file: string;
  content: Buffer;
  pass: boolean;
  /** The stored bytes, where there are any and they differ. */
  stored?: Buffer;
}

/** A `.snap` entry or inline snapshot that a matcher compares in its own way. */
export interface OwnComparison {
  /** What the runner's matcher asked of the snapshot state. */
  request: object;
  key: string;
  /** As the runner holds it. */
  stored: string | undefined;
  pass: boolean;
  expected?: string;
  /** What a write would store. */
  actual: string;
  /** Storing it wouldn't make the snapshot pass. */
  beyondUpdate?: boolean;
}

/** While there is one, nothing is written. Each method says whether to let a mismatch pass. */
export interface Watcher {
  sawFile(comparison: FileComparison, caller: Caller): boolean;
  sawBinary?(comparison: BinaryComparison, caller: Caller): boolean;
  sawOwn(comparison: OwnComparison): boolean;
}

export const WATCHER = Symbol.for('snapsmith.watcher');

export function watcher(): Watcher | undefined {
  return (globalThis as { [WATCHER]?: Watcher })[WATCHER];
}
