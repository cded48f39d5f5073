import { chai, expect, type RunnerTestCase } from 'vitest';
import { host, USAGE_DIR_VARIABLE } from '../../files/host';
import { type FileMatcherName, type FileMatchers, IS_AWAITED } from '../../matchers/file-options';
import type { JsonFileOptions, TextFileOptions } from '../../matchers/file-options';
import { lazyPart } from '../../matchers/lazy-part';
import { PolledSnapshot } from '../../matchers/snapshot-poll';
import { callerOf, onRawFile, testOf } from './file-caller';

export * from '../../matchers/file-exports';

type Method = (this: object, ...args: unknown[]) => unknown;

const files = lazyPart<typeof import('../../parts/files')>('files');
const methods = chai.Assertion.prototype as unknown as Record<string, Method>;
const { flag } = chai.util;
const POLLED = 'snapsmith.polled';

/** `expect.extend` brings `expect.soft`, but Vitest 3 hides the assertion from such a matcher. */
function register(name: FileMatcherName): void {
  expect.extend({
    [name](received: unknown, assertion: object, options?: object) {
      const caller = callerOf(assertion, this.snapshotState);
      const polled = pollOf(assertion);
      const result = files().matchFile(name, { caller, received, polled }, options);
      if (result.pass) {
        flag(assertion, POLLED, undefined);
        return result;
      }
      const error = new Error(
        [flag(assertion, 'message'), result.message()].filter(Boolean).join(': '),
      );
      // The message has a diff. Vitest's own would repeat it, and takes minutes on a large file.
      const { actual, expected } = result;
      throw Object.assign(error, { actual, expected, showDiff: false });
    },
  });
  const extended = methods[name]!;
  methods[name] = function (options) {
    try {
      extended.call(this, this, options);
    } catch (error) {
      const test = testOf(this);
      if (IS_AWAITED[name] && test && Object.hasOwn(Object(error), 'showDiff')) {
        return rejection(error, test);
      }
      throw error;
    }
    return IS_AWAITED[name] ? Promise.resolve() : undefined;
  };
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

(Object.keys(IS_AWAITED) as FileMatcherName[]).forEach(register);

// The reporter must also know the files of Vitest's own matcher.
if (host().env[USAGE_DIR_VARIABLE]) onRawFile((usage) => files().logUsage(usage));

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
  }
}
