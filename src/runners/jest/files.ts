import { expect } from '@jest/globals';
import { FILE_MATCHER_NAMES, FILE_MATCHERS } from '../../files/formats';
import { isReporterListening } from '../../files/usage-log';
import type { DeclaresAll, FileMatchers } from '../../matchers/file-options';
import type { FileResult } from '../../matchers/match-file';
import { assertFile, goesOnAfterFailure, toMatchFileSnapshot } from './file-snapshot';
import { currentTest } from './internals';
import { reportRecording } from './recording';

export * from '../../matchers/file-exports';

/**
 * The work is done by now, so a forgotten `await` loses nothing. Where Jest has to throw a
 * failure, it is handed over at once: as a rejection it could go unheard.
 */
function asPromise(context: object, result: FileResult): FileResult | Promise<FileResult> {
  return result.pass || goesOnAfterFailure(currentTest(context)) ? Promise.resolve(result) : result;
}

for (const name of FILE_MATCHER_NAMES) {
  expect.extend({
    [name](this: object, received: unknown, argument: unknown) {
      const result = assertFile(this, received, (part, assertion) =>
        part.matchFile(name, assertion, argument),
      );
      return FILE_MATCHERS[name].isAwaited ? asPromise(this, result) : result;
    },
  });
}

expect.extend({
  toMatchFileSnapshot(received: unknown, path: string) {
    return asPromise(this, toMatchFileSnapshot.call(this, received, path));
  },
});

if (isReporterListening()) reportRecording();

interface JestFileMatchers<R, T> extends DeclaresAll<FileMatchers<R, T>> {
  /** Matches a string as it is, and any other value as it prints, against the file at `path`. */
  toMatchFileSnapshot(path: string): Promise<void>;
}

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type --
   The declarations have to repeat those that they extend. */
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends JestFileMatchers<R, T> {}
  }
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends JestFileMatchers<R, T> {}
}
