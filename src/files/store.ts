import { path } from './builtins';
import { type Claim, claimsOf, pathKey } from './claims';
import { holds, readBytes, writeScratch, writeText } from './disk';
import type { Caller } from './runner';
import { decode, undoResaving } from './stored-text';
import { clearAbandoned } from './temporary-files';
import { logUsage } from './usage-log';
import { watcher, type FileFormat, type Watcher } from './watcher';

/** What an assertion received, as text, and where it belongs. Paths are absolute. */
export interface FileSnapshot {
  matcher: string;
  format: FileFormat;
  /** The text, or its bytes in UTF-8: a large one that matches never has to become a string. */
  content: string | Buffer;
  file: string;
  /** Gets the text whatever the outcome. */
  outputFile?: string;
}

export type Failure =
  { kind: 'missing' } | { kind: 'differs'; expected: string } | { kind: 'claimed'; rival: Claim };

export type Outcome = { kind: 'matched' | 'added' | 'updated' } | Failure;

/** The failure that its content would cause if it were recorded now. Changes nothing. */
export function differenceFromStored(snapshot: FileSnapshot, caller: Caller): Failure | undefined {
  const outcome = compare(snapshot, readBytes(snapshot.file), caller);
  return outcome.kind === 'differs' ? outcome : undefined;
}

/** Compares with the stored file, and writes it where the runner's mode allows. */
export function record(snapshot: FileSnapshot, caller: Caller): Outcome {
  const { file, content } = snapshot;
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  const { testFile, identity, attempt } = caller;
  const test = caller.testName;
  const claims = claimsOf(caller.fileRun);
  const key = pathKey(file);
  const earlier = claims.get(key);
  const isRetry =
    earlier !== undefined && earlier.identity === identity && earlier.attempt < attempt;
  logUsage({ testFile, test, file }, caller.expectsFailure ? undefined : bytes);
  if (earlier && !isRetry && !earlier.bytes.equals(bytes) && !caller.expectsFailure) {
    return { kind: 'claimed', rival: earlier };
  }

  const stored = holds(file, bytes) ? bytes : readBytes(file);
  const before = isRetry && earlier.file === file ? earlier.before : stored;
  if ((!earlier || isRetry) && !caller.expectsFailure) {
    claims.set(key, { file, bytes, test, identity, attempt, before });
  }
  const outcome: Outcome =
    before === bytes ? { kind: 'matched' } : compare(snapshot, before, caller);
  const watching = watcher();
  if (watching) return tell(watching, snapshot, outcome, caller);
  clearAbandoned(path.dirname(file));
  const wanted = outcome.kind === 'added' || outcome.kind === 'updated' ? bytes : before;
  if (wanted && wanted !== stored && !stored?.equals(wanted)) writeText(file, wanted);
  if (snapshot.outputFile) writeScratch(snapshot.outputFile, bytes, caller.watchesAllFiles);
  return outcome;
}

function compare(snapshot: FileSnapshot, stored: Buffer | undefined, caller: Caller): Outcome {
  const mode = caller.expectsFailure || watcher() ? 'none' : caller.updateMode;
  if (stored === undefined) return { kind: mode === 'none' ? 'missing' : 'added' };
  const text = snapshot.content.toString();
  const expected = undoResaving(decode(stored), text, snapshot.format === 'text');
  if (expected === text) return { kind: 'matched' };
  return mode === 'all' ? { kind: 'updated' } : { kind: 'differs', expected };
}

function tell(
  watching: Watcher,
  snapshot: FileSnapshot,
  outcome: Outcome,
  caller: Caller,
): Outcome {
  const { matcher, format, file, content } = snapshot;
  const pass = outcome.kind === 'matched';
  const expected = outcome.kind === 'differs' ? outcome.expected : undefined;
  const letsPass = watching.sawFile({ matcher, format, file, content, pass, expected }, caller);
  return letsPass ? { kind: 'matched' } : outcome;
}
