import { lazy } from '../core/loading/lazy';
import { usageError } from '../core/options/errors';
import { openIfText } from '../core/rules/scope';
import { relativePath } from '../files/builtins';
import type { FileMatcherName } from '../files/formats';
import type { Caller } from '../files/runner';
import {
  differenceFromStored,
  type FileSnapshot,
  type Outcome,
  passes,
  receivedText,
  record,
} from '../files/store';
import { describeFailure, takesPath } from './file-failure';
import { fileAt } from './file-paths';
import type { PolledSnapshot } from './snapshot-poll';
import { jsonFile, textFile } from './validation-file';

const data = lazy(() => require('./data-snapshot') as typeof import('./data-snapshot'));
const binary = lazy(() => require('./binary-file') as typeof import('./binary-file'));

export interface FileResult {
  pass: boolean;
  message(): string;
  actual?: string;
  expected?: string;
}

/** One assertion. `polled` is set inside `expect.poll`, which repeats it until it passes. */
export interface FileAssertion {
  caller: Caller;
  received: unknown;
  polled?: PolledSnapshot;
}

/** `argument` is the matcher's own, and each function checks it. */
type Take = (caller: Caller, received: unknown, argument: never) => FileSnapshot;

const TAKE: Record<FileMatcherName, Take> = {
  toJsonSnapshot: (...args) => data().dataSnapshot('toJsonSnapshot', ...args),
  toYamlSnapshot: (...args) => data().dataSnapshot('toYamlSnapshot', ...args),
  toMarkdownSnapshot: (...args) => data().dataSnapshot('toMarkdownSnapshot', ...args),
  toMatchJsonFile: jsonFile,
  toMatchTextFile: textFile,
  toMatchBinaryFile: (...args) => binary().binaryFile(...args),
};

/** Any of the matchers that both runners get. */
export function matchFile(
  matcher: FileMatcherName,
  assertion: FileAssertion,
  argument: unknown,
): FileResult {
  const { caller, received } = assertion;
  return match(matcher, assertion, () => TAKE[matcher](caller, received, argument as never));
}

/** `toMatchFileSnapshot`. `print` is the runner's printer, with the registered serializers. */
export function matchRawFile(
  assertion: FileAssertion,
  filePath: string,
  print: (value: unknown) => string,
): FileResult {
  const matcher = 'toMatchFileSnapshot';
  const { caller } = assertion;
  return match(matcher, assertion, () => {
    const file = fileAt(matcher, caller.testFile, filePath);
    const received = openIfText(assertion.received);
    const content = typeof received === 'string' ? received : print(received);
    return { matcher, format: 'text', file, content };
  });
}

function match(
  matcher: string,
  { caller, polled }: FileAssertion,
  take: () => FileSnapshot,
): FileResult {
  if (caller.isNot) {
    throw usageError(
      `${matcher}() can't be used with .not: a snapshot says what a value is. Remove the .not.`,
    );
  }
  const snapshot = take();
  if (caller.ownsSnapFiles) refuseSnapEnding(snapshot, caller);
  if (snapshot.format === 'text') refuseBrokenText(snapshot);
  const settle = (): FileResult => {
    const outcome = record(snapshot, caller);
    if (!caller.expectsFailure) caller.count(passes(outcome) ? outcome.kind : 'unmatched');
    return resultOf(outcome, snapshot, caller);
  };
  if (!polled) return settle();
  const difference = differenceFromStored(snapshot, caller);
  return polled.see({
    printed: receivedText(snapshot),
    differs: difference !== undefined,
    record: settle,
    mismatch: () => resultOf(difference!, snapshot, caller),
    countMismatch: settle,
  });
}

function resultOf(outcome: Outcome, snapshot: FileSnapshot, caller: Caller): FileResult {
  if (passes(outcome)) return { pass: true, message: () => '' };
  return {
    pass: false,
    message: () => describeFailure(outcome, snapshot, caller),
    actual: receivedText(snapshot),
    expected: outcome.kind === 'differs' ? outcome.expected : undefined,
  };
}

function refuseSnapEnding({ matcher, file }: FileSnapshot, { root }: Caller): void {
  if (!file.endsWith('.snap')) return;
  const setting = takesPath(matcher) ? 'the path' : '"fileExtension"';
  throw usageError(
    `${matcher}() can't store ${relativePath(root, file)}: Jest takes each .snap file for its own, and -u would delete this one as obsolete. Give ${setting} another ending, such as .txt, and rename the file if you have one.`,
  );
}

/** UTF-8 can't hold half a character, so the file would never match what it was written from. */
function refuseBrokenText({ matcher, content }: FileSnapshot): void {
  const index = content.toString().search(/[\ud800-\udfff]/u);
  if (index < 0) return;
  throw usageError(
    `${matcher}() can't store this text: at index ${index} it has half of a surrogate pair. Use toJsonSnapshot(), or call toWellFormed() on it.`,
  );
}
