import { describeBytes } from './binary';
import { path } from './builtins';
import { type Claim, claimsOf, pathKey } from './claims';
import { holds, readBytes, removeScratch, writeScratch, writeText } from './disk';
import type { FileFormat } from './formats';
import type { Caller } from './runner';
import { decode, undoResaving } from './stored-text';
import { clearAbandoned } from './temporary-files';
import { logUsage } from './usage-log';
import { watcher, type Watcher } from './watcher';

/** What an assertion received, and where it belongs. Paths are absolute. */
export interface FileSnapshot {
  matcher: string;
  format: FileFormat;
  /** A text may come as its bytes in UTF-8: a large one that matches never has to become a string. */
  content: string | Buffer;
  file: string;
  /** Gets a text whatever the outcome, and a binary file for as long as it fails. */
  outputFile?: string;
}

export type Failure =
  | { kind: 'missing' }
  | { kind: 'differs'; expected: string; stored: Buffer }
  | { kind: 'claimed'; rival: Claim };

export type Outcome = { kind: 'matched' | 'added' | 'updated' } | Failure;

export function passes(outcome: Outcome): outcome is Exclude<Outcome, Failure> {
  return outcome.kind === 'matched' || outcome.kind === 'added' || outcome.kind === 'updated';
}

/** The received text, or the size and digest of a binary file. */
export function receivedText({ format, content }: FileSnapshot): string {
  return format === 'binary' ? describeBytes(content as Buffer) : content.toString();
}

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
  if (watching) return tellWatcher(watching, snapshot, outcome, caller);
  clearAbandoned(path.dirname(file));
  const wanted = outcome.kind === 'added' || outcome.kind === 'updated' ? bytes : before;
  if (wanted && wanted !== stored && !stored?.equals(wanted)) writeText(file, wanted);
  const { outputFile, format } = snapshot;
  if (outputFile && format === 'binary' && passes(outcome)) removeScratch(outputFile);
  else if (outputFile) writeScratch(outputFile, bytes, caller.watchesAllFiles);
  return outcome;
}

function compare(snapshot: FileSnapshot, stored: Buffer | undefined, caller: Caller): Outcome {
  const mode = caller.expectsFailure || watcher() ? 'none' : caller.updateMode;
  if (stored === undefined) return { kind: mode === 'none' ? 'missing' : 'added' };
  const { format, content } = snapshot;
  const text = receivedText(snapshot);
  const isBinary = format === 'binary';
  const expected = isBinary
    ? describeBytes(stored)
    : undoResaving(decode(stored), text, format === 'text');
  if (isBinary ? stored.equals(content as Buffer) : expected === text) return { kind: 'matched' };
  return mode === 'all' ? { kind: 'updated' } : { kind: 'differs', expected, stored };
}

function tellWatcher(
  watching: Watcher,
  snapshot: FileSnapshot,
  outcome: Outcome,
  caller: Caller,
): Outcome {
  const { matcher, format, file, content } = snapshot;
  const pass = outcome.kind === 'matched';
  const differs = outcome.kind === 'differs' ? outcome : undefined;
  const { expected, stored } = differs ?? {};
  const letsPass =
    format === 'binary'
      ? watching.sawBinary?.({ matcher, file, content: content as Buffer, pass, stored }, caller)
      : watching.sawFile({ matcher, format, file, content, pass, expected }, caller);
  return letsPass ? { kind: 'matched' } : outcome;
}
