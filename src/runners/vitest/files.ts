import { chai, expect, type Assertion, type RunnerTestCase } from 'vitest';
import { lazy } from '../../core/loading/lazy';
import { FILE_MATCHER_NAMES, FILE_MATCHERS, type FileMatcherName } from '../../files/formats';
import { checkDisk } from '../../files/host';
import { isReporterListening } from '../../files/usage-log';
import type {
  DeclaresAll,
  FileMatchers,
  JsonFileOptions,
  TextFileOptions,
} from '../../matchers/file-options';
import type { FileResult } from '../../matchers/match-file';
import { POLLED, PolledSnapshot } from '../../matchers/snapshot-poll';
import { callerOf, recordForReporter, testOf } from './file-caller';

export * from '../../matchers/file-exports';

type Method = (this: object, ...args: unknown[]) => unknown;

const files = lazy(
  () => require('../../matchers/match-file') as typeof import('../../matchers/match-file'),
);
const methods = chai.Assertion.prototype as unknown as Record<keyof DeclaresAll<Assertion>, Method>;
const { flag } = chai.util;

function register(name: FileMatcherName): void {
  const { isAwaited } = FILE_MATCHERS[name];
  // This brings `expect.soft`. Vitest 3 hides the assertion from such a matcher, so it is passed in.
  expect.extend({
    [name]: (_, assertion: object, argument: unknown) => match(assertion, argument),
  });
  const extended = methods[name];
  methods[name] = method;

  function match(assertion: object, argument: unknown): FileResult {
    checkDisk(name);
    const caller = callerOf(assertion, expect.getState().snapshotState);
    const received: unknown = flag(assertion, 'object');
    const polled = pollOf(assertion);
    const result = files().matchFile(name, { caller, received, polled }, argument);
    if (!result.pass) throw atCallOf(method, failure(result, flag(assertion, 'message')));
    if (polled) flag(assertion, POLLED, undefined);
    return result;
  }

  function method(this: object, argument: unknown): Promise<void> | undefined {
    try {
      // Vitest's wrapper is a good part of the time that a small snapshot takes.
      if (flag(this, 'soft')) extended.call(this, this, argument);
      else match(this, argument);
    } catch (thrown) {
      const error = Object(thrown) as Error;
      const test = testOf(this);
      if (isAwaited && test && 'showDiff' in error) return rejection(error, test);
      throw String(error.message).startsWith('snapsmith: ') ? atCallOf(method, error) : thrown;
    }
    return isAwaited ? Promise.resolve() : undefined;
  }
}

function failure({ message, actual, expected }: FileResult, prefix: string | undefined): Error {
  const error = new Error(prefix ? `${prefix}: ${message()}` : message());
  // The message has a diff. Vitest's own would repeat it, and is not shortened.
  return Object.assign(error, { actual, expected, showDiff: false });
}

/** Vitest shows the code of a stack's first line, which should be the test's. */
function atCallOf(method: Method, error: Error): Error {
  Error.captureStackTrace(error, method);
  return error;
}

/** What this assertion has seen in its earlier polls. */
function pollOf(assertion: object): PolledSnapshot | undefined {
  if (!flag(assertion, 'poll')) return undefined;
  if (!flag(assertion, POLLED)) {
    const polled = new PolledSnapshot();
    flag(assertion, POLLED, polled);
    // A matcher isn't told which poll is the last.
    flag(assertion, 'vitest-test').context.onTestFinished(() => polled.end());
  }
  return flag(assertion, POLLED);
}

/** A rejected promise that fails the test at its end if nobody has listened to it. */
function rejection(error: unknown, test: RunnerTestCase): Promise<void> {
  let isHeard = false;
  test.context.onTestFinished(() => {
    if (!isHeard) throw error;
  });
  const hear = (): Promise<void> => {
    isHeard = true;
    return Promise.reject(error);
  };
  return {
    then: (...handlers) => hear().then(...handlers),
    catch: (handler) => hear().catch(handler),
    finally: (handler) => hear().finally(handler),
    [Symbol.toStringTag]: 'Promise',
  };
}

FILE_MATCHER_NAMES.forEach(register);

if (isReporterListening()) recordForReporter();

type NativeFor<T> = ReturnType<typeof expect<T>>['toMatchSnapshot'];
type Members<Native> = FileMatchers<void, Native extends NativeFor<infer T> ? T : unknown>;

declare module 'vitest' {
  // The type parameters differ between versions, so the received type is read off a built-in matcher.
  interface Assertion {
    /** Matches the value, as JSON, against a file in `./snapshots`. */
    toJsonSnapshot: Members<this['toMatchSnapshot']>['toJsonSnapshot'];
    /** Matches the value, as YAML, against a file in `./snapshots`. */
    toYamlSnapshot: Members<this['toMatchSnapshot']>['toYamlSnapshot'];
    /** Matches the value, as a Markdown table, against a file in `./snapshots`. */
    toMarkdownSnapshot: Members<this['toMatchSnapshot']>['toMarkdownSnapshot'];
    /** Matches the value, as JSON, against a file in `data/test/validation`. */
    toMatchJsonFile(options?: JsonFileOptions): ReturnType<this['toBeNull']>;
    /** Matches a string against a file in `data/test/validation`. */
    toMatchTextFile(options?: TextFileOptions): ReturnType<this['toBeNull']>;
    /** Matches bytes against the file at `path`, which is relative to the test file. */
    toMatchBinaryFile(path: string): Promise<void>;
  }
}
