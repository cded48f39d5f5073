// Runs inside each test file, before the project's own setup files.
import { frame, unframe } from '../../../core/print/framing';
import type { Caller } from '../../../files/runner';
import type { FileComparison, OwnComparison, Watcher } from '../../../files/watcher';
import { MASKS_OPTION } from '../../file-matchers';
import type { Hints } from '../../read/hints';
import type { Detail, Sighting } from '../protocol';
import { hintsOf } from './hints';
import type { Recorder } from './recorder';
import type { Answer, Request, RunnerAccess, SnapshotState } from './snapshot-state';

const outcomeOf = (pass: boolean, stored: string | undefined): Sighting['outcome'] =>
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
    const sawPrinted = (request: Request, answer: Answer): boolean =>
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
    const sighting: Sighting = { name: file, path: file, test: caller.testName, outcome, ...how };
    const print = !MASKS_OPTION[how.matcher] && this.printed?.text === content && this.printed;
    if (print) Object.assign(sighting, { format: 'printed', matcher: undefined });
    if (!pass || (print && this.detail === 'passing texts')) {
      const hints = print ? this.hintsFor(print.received) : undefined;
      Object.assign(sighting, { expected, actual: content.toString(), hints });
    }
    if (this.detail === 'homes') {
      sighting.home = { kind: 'file', file };
      if (!pass) sighting.update = { stored: expected, text: content.toString() };
    }
    this.recorder.add(sighting, caller);
    return this.runner.passesFile(caller);
  }

  sawOwn({ request, key, stored, pass, expected, actual, beyondUpdate }: OwnComparison): boolean {
    const outcome = outcomeOf(pass, stored);
    const test = (request as Request).testName ?? key.replace(/ \d+$/, '');
    const sighting: Sighting = { name: key, test, outcome, format: 'custom' };
    if (outcome !== 'matched') {
      sighting.expected = stored === undefined ? undefined : this.tidy(expected ?? unframe(stored));
      sighting.actual = this.tidy(actual);
    }
    const update = outcome === 'matched' || beyondUpdate ? undefined : frame(actual);
    return this.note(request as Request, sighting, stored, update);
  }

  private sawPrinted(request: Request, { pass, key, ...answer }: Answer, stored?: string): boolean {
    const isRaw = request.rawSnapshot !== undefined;
    const isText = isRaw && typeof request.received === 'string';
    const sighting: Sighting = {
      name: key,
      test: request.testName ?? '',
      outcome: outcomeOf(pass, stored),
      ...(isText ? { format: 'text', matcher: 'toMatchFileSnapshot' } : { format: 'printed' }),
    };
    const expected = stored === undefined || isRaw ? stored : this.tidy(unframe(stored));
    if (!pass) {
      Object.assign(sighting, {
        expected,
        actual: isRaw ? answer.actual : this.tidy(answer.actual),
      });
    } else if (!isText && this.detail === 'passing texts') {
      sighting.actual = expected;
    }
    if (sighting.actual !== undefined) sighting.hints = this.hintsFor(request.received);
    const update = pass ? undefined : isRaw ? answer.actual : frame(answer.actual);
    return this.note(request, sighting, stored, update);
  }

  /** Gives whether to let a mismatch pass. */
  private note(request: Request, sighting: Sighting, stored?: string, text?: string): boolean {
    const turn = this.runner.turnOf(request);
    if (turn.expectsFailure) return false;
    if (this.detail === 'homes') {
      const { rawSnapshot } = request;
      sighting.home = rawSnapshot
        ? { kind: 'file', file: rawSnapshot.file }
        : this.runner.homeOf(request, sighting.name);
      if (text !== undefined) sighting.update = { stored, text };
    }
    this.recorder.add(sighting, turn);
    return !turn.mayRetry;
  }

  private tidy(text: string): string {
    return this.runner.trims ? text.trim() : text;
  }

  /** Only the doctor reads them. */
  private hintsFor(received: unknown): Hints | undefined {
    if (this.detail === 'homes') return undefined;
    return { ...hintsOf(received), escaped: this.runner.escapesStrings() };
  }
}

function storedFor(request: Request, entry: string | undefined): string | undefined {
  if (request.isInline) return request.inlineSnapshot;
  return request.rawSnapshot ? (request.rawSnapshot.content ?? undefined) : entry;
}
