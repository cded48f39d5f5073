// Runs inside each test file, before the project's own setup files.
import { frame, unframe } from '../../../core/print/framing';
import type { Caller } from '../../../files/runner';
import type { FileComparison, OwnComparison, Watcher } from '../../../files/watcher';
import { MASKS_OPTION } from '../../file-matchers';
import type { Hints } from '../../compare/parse/hints';
import type { Detail, SnapshotResult } from '../protocol';
import { hintsOf } from './hints';
import type { Recorder } from './recorder';
import type { MatchResult, MatchRequest, RunnerAccess, SnapshotState } from './snapshot-state';

const outcomeOf = (pass: boolean, stored: string | undefined): SnapshotResult['outcome'] =>
  stored === undefined ? 'unwritten' : pass ? 'matched' : 'differs';

/**
 * Notes what one test file compares, and lets mismatches pass, so that a test goes on to its next
 * snapshot.
 */
export class Probe implements Watcher {
  /** The last value that one of our matchers had the runner print. */
  private printed?: { text: string; received: unknown };

  constructor(
    private readonly runner: RunnerAccess,
    private readonly recorder: Recorder,
    private readonly detail: Detail | undefined,
  ) {}

  /** The state saves nothing: even with updates off, a runner rewrites a `.snap` file. */
  watch(state: SnapshotState): void {
    const { match } = state;
    const sawPrinted = (request: MatchRequest, answer: MatchResult): boolean =>
      this.sawPrinted(request, answer, storedFor(request, state._snapshotData[answer.key]));
    const notePrint = (printed: Probe['printed']): unknown => (this.printed = printed);

    state.match = function (request) {
      const answer = match.call(this, request);
      // Our own matchers print through a view of the state, and compare the text themselves.
      if (Object.getPrototypeOf(this) !== state) {
        return sawPrinted(request, answer) ? { ...answer, pass: true } : answer;
      }
      notePrint({ text: answer.actual, received: request.received });
      return answer;
    };
    state.save = () => {
      this.recorder.send();
      return { deleted: false, saved: false };
    };
  }

  sawFile({ file, content, pass, expected, ...how }: FileComparison, caller: Caller): boolean {
    if (caller.expectsFailure) return false;
    const outcome = pass ? 'matched' : outcomeOf(pass, expected);
    const result: SnapshotResult = {
      name: file,
      path: file,
      test: caller.testName,
      outcome,
      ...how,
    };
    const print = !MASKS_OPTION[how.matcher] && this.printed?.text === content && this.printed;
    if (print) Object.assign(result, { format: 'printed', matcher: undefined });
    if (!pass || (print && this.detail === 'passing texts')) {
      const hints = print ? this.hintsFor(print.received) : undefined;
      Object.assign(result, { expected, actual: content.toString(), hints });
    }
    if (this.detail === 'locations') {
      result.location = { kind: 'file', file };
      if (!pass) result.update = { stored: expected, text: content.toString() };
    }
    this.recorder.add(result, caller);
    return this.runner.passesFile(caller);
  }

  sawOwn({ request, key, stored, pass, expected, actual, beyondUpdate }: OwnComparison): boolean {
    const outcome = outcomeOf(pass, stored);
    const test = (request as MatchRequest).testName ?? key.replace(/ \d+$/, '');
    const result: SnapshotResult = { name: key, test, outcome, format: 'custom' };
    if (outcome !== 'matched') {
      result.expected = stored === undefined ? undefined : this.tidy(expected ?? unframe(stored));
      result.actual = this.tidy(actual);
    }
    const update = outcome === 'matched' || beyondUpdate ? undefined : frame(actual);
    return this.note(request as MatchRequest, result, stored, update);
  }

  private sawPrinted(
    request: MatchRequest,
    { pass, key, ...answer }: MatchResult,
    stored?: string,
  ): boolean {
    const isRaw = request.rawSnapshot !== undefined;
    const isText = isRaw && typeof request.received === 'string';
    const result: SnapshotResult = {
      name: key,
      test: request.testName ?? '',
      outcome: outcomeOf(pass, stored),
      ...(isText ? { format: 'text', matcher: 'toMatchFileSnapshot' } : { format: 'printed' }),
    };
    const expected = stored === undefined || isRaw ? stored : this.tidy(unframe(stored));
    if (!pass) {
      Object.assign(result, {
        expected,
        actual: isRaw ? answer.actual : this.tidy(answer.actual),
      });
    } else if (!isText && this.detail === 'passing texts') {
      result.actual = expected;
    }
    if (result.actual !== undefined) result.hints = this.hintsFor(request.received);
    const update = pass ? undefined : isRaw ? answer.actual : frame(answer.actual);
    return this.note(request, result, stored, update);
  }

  /** Gives whether to let a mismatch pass. */
  private note(
    request: MatchRequest,
    result: SnapshotResult,
    stored?: string,
    text?: string,
  ): boolean {
    const test = this.runner.testOf(request);
    if (test.expectsFailure) return false;
    if (this.detail === 'locations') {
      const { rawSnapshot } = request;
      result.location = rawSnapshot
        ? { kind: 'file', file: rawSnapshot.file }
        : this.runner.locationOf(request, result.name);
      if (text !== undefined) result.update = { stored, text };
    }
    this.recorder.add(result, test);
    return !test.mayRetry;
  }

  private tidy(text: string): string {
    return this.runner.trims ? text.trim() : text;
  }

  /** Only the doctor reads them. */
  private hintsFor(received: unknown): Hints | undefined {
    if (this.detail === 'locations') return undefined;
    return { ...hintsOf(received), escaped: this.runner.escapesStrings() };
  }
}

function storedFor(request: MatchRequest, entry: string | undefined): string | undefined {
  if (request.isInline) return request.inlineSnapshot;
  return request.rawSnapshot ? (request.rawSnapshot.content ?? undefined) : entry;
}
