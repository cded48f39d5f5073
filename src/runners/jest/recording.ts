import { afterAll, expect } from '@jest/globals';
import { logRecording } from '../../files/usage-log';
import { failingTests, takesHooks } from './internals';

const IS_RECORDING = Symbol.for('snapsmith.isRecording');

/** Tells the reporter, once the test file has run, that each file it used is in the log. */
export function reportRecording(): void {
  const holder = globalThis as { [IS_RECORDING]?: true };
  if (holder[IS_RECORDING] || !takesHooks()) return;
  holder[IS_RECORDING] = true;
  const testFile = expect.getState().testPath!;
  // Jest 29 doesn't tell reporters that a test which passed was a `test.failing`.
  afterAll(() => logRecording({ testFile, failing: failingTests() }));
}
