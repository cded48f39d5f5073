import { openIfText } from '../../core/rules/scope';
import { readText } from '../../files/disk';
import { checkDisk } from '../../files/host';
import { undoResaving } from '../../files/stored-text';
import { fileAt } from '../../matchers/file-paths';
import { withOverrides } from '../../matchers/overrides';
import type { SnapshotResult } from '../../matchers/snapshots';
import { pollOf, print, stateOf, type MatcherContext, type MatchRequest } from './stored-snapshot';

/**
 * Vitest's `toMatchFileSnapshot`, with its result at once. That one is `toMatchSnapshot` plus a
 * file, which it reads asynchronously. So the file is read here, and Vitest does all the rest.
 */
export function matchRawFile(
  context: MatcherContext,
  received: unknown,
  filePath: string,
  toMatchSnapshot: (text: string) => SnapshotResult,
): SnapshotResult {
  checkDisk('toMatchFileSnapshot');
  const state = stateOf(context);
  const file = fileAt('toMatchFileSnapshot', state.testFilePath, filePath);
  // The reporter learns of a file from this call.
  void state.environment.resolveRawPath(state.testFilePath, file);
  const value = openIfText(received);
  const actual = typeof value === 'string' ? value : print(state, value);
  // As in Jest, a final newline or a byte-order mark that an editor has added doesn't count.
  const stored = readText(file);
  const expected = stored === undefined ? undefined : undoResaving(stored, actual, true);
  const resultOf = (pass: boolean): SnapshotResult => ({
    pass,
    message: () => `Snapshot \`${filePath}\` mismatched`,
    actual,
    expected,
  });

  function record(): SnapshotResult {
    const matchStored = state.match.bind(state);
    const match = (request: MatchRequest): ReturnType<typeof matchStored> =>
      matchStored({ ...request, rawSnapshot: { file, content: expected } });
    return resultOf(withOverrides(state, { match }, () => toMatchSnapshot(actual)).pass);
  }

  const polled = pollOf(context)?.next();
  if (!polled) return record();
  return polled.see({
    printed: actual,
    differs: expected !== undefined && expected !== actual && state.snapshotUpdateState !== 'all',
    record,
    mismatch: () => resultOf(false),
    countMismatch: () => state.unmatched.increment(context.task!.id),
  });
}
