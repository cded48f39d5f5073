import { lazy } from '../../core/loading/lazy';
import { usageError } from '../../core/options/errors';
import type { Caller } from '../../files/runner';
import type { FileAssertion, FileResult } from '../../matchers/match-file';
import { countSnapshot, currentTest, type JestTest, rootFolder, updateMode } from './internals';
import { pollOf } from './polled-context';
import { print, type MatcherContext } from './stored-snapshot';

type FilesPart = typeof import('../../matchers/match-file');

const files = lazy(() => require('../../matchers/match-file') as FilesPart);

/** Matches a string as it is, and any other value as it prints, against the file at `path`. */
export function toMatchFileSnapshot(this: object, received: unknown, path: string): FileResult {
  return assertFile(this, received, (part, assertion) =>
    part.matchRawFile(assertion, path, (value) => print(this, value)),
  );
}

/** Elsewhere Jest would lose a suppressed failure, or book it on another test. */
export function goesOnAfterFailure(test: JestTest | undefined): boolean {
  return test !== undefined && !test.concurrent && !test.failing;
}

/** Runs a file matcher as Jest runs its own: a mismatch fails the test without ending it. */
export function assertFile(
  context: MatcherContext,
  received: unknown,
  match: (part: FilesPart, assertion: FileAssertion) => FileResult,
): FileResult {
  const test = currentTest(context);
  const caller: Caller = {
    root: rootFolder(context),
    testFile: context.testPath!,
    fileRun: context.snapshotState as object,
    updateMode: updateMode(context),
    testName: test?.titles.join(' ') ?? '',
    identity: test?.identity,
    attempt: test?.attempt ?? 0,
    expectsFailure: test?.failing ?? false,
    isNot: context.isNot ?? false,
    ownsSnapFiles: true,
    watchesAllFiles: true,
    titles() {
      if (test) return test.titles;
      throw usageError('a file snapshot is named after its test. Take it inside one.');
    },
    count: (count) => countSnapshot(context, count),
  };
  if (goesOnAfterFailure(test)) context.dontThrow?.();
  return match(files(), { caller, received, polled: pollOf(context)?.next() });
}
