// Runs inside each test file, before the project's own setup files.
import { frame, unframe } from '../../../core/print/framing';
import { countChanges, printWithoutRules } from '../../../core/print/inspection';
import { describeBytes } from '../../../files/binary';
import { fileMatcher } from '../../../files/formats';
import { withRealFs } from '../../../files/host';
import type { Caller } from '../../../files/runner';
import type {
  BinaryComparison,
  FileComparison,
  OwnComparison,
  Watcher,
} from '../../../files/watcher';
import type { Hints } from '../../compare/parse/hints';
import { sidesOf } from '../merged-entries';
import { findConflict } from '../stored/conflicts';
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
  /** Vitest's own list is empty as soon as one test is skipped. */
  private unusedKeys = new Set<string>();

  constructor(
    private readonly runner: RunnerAccess,
    private readonly recorder: Recorder,
    private readonly detail: Detail,
  ) {}

  /** The state saves nothing: even with updates off, a runner rewrites a `.snap` file. */
  watch(state: SnapshotState): void {
    const { match } = state;
    const snapFile = this.runner.snapFile();
    const wasEmpty = Object.keys(state._snapshotData).length === 0;
    if (wasEmpty) loadConflicted(state, snapFile.file);
    this.unusedKeys = new Set(Object.keys(state._snapshotData));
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
      const { trims } = this.runner;
      this.recorder.send({ ...snapFile, wasEmpty, trims, obsolete: [...this.unusedKeys] });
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
    const print =
      !fileMatcher(how.matcher)?.masksOption && this.printed?.text === content && this.printed;
    if (print) Object.assign(result, { format: 'printed', matcher: undefined });
    if (!pass || this.detail.passingTexts) {
      const hints = print ? this.hintsFor(print.received) : undefined;
      Object.assign(result, { expected, actual: content.toString(), hints });
    }
    if (print && outcome === 'differs') result.rules = this.rulesBehind(print.received, expected!);
    if (this.detail.locations) {
      result.location = { kind: 'file', file };
      if (!pass) result.update = { stored: expected, text: content.toString() };
    }
    this.recorder.add(result, caller);
    return this.runner.passesFile(caller);
  }

  sawBinary({ file, content, pass, stored }: BinaryComparison, caller: Caller): boolean {
    if (caller.expectsFailure) return false;
    const expected = stored && describeBytes(stored);
    const outcome = pass ? 'matched' : outcomeOf(pass, expected);
    const result: SnapshotResult = {
      name: file,
      path: file,
      test: caller.testName,
      outcome,
      format: 'custom',
    };
    if (!pass) Object.assign(result, { expected, actual: describeBytes(content) });
    if (this.detail.locations) {
      result.location = { kind: 'file', file };
      if (!pass)
        result.update = {
          stored: expected,
          text: result.actual!,
          bytes: content.toString('base64'),
        };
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
    } else if (this.detail.passingTexts) {
      result.actual = stored;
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
    } else if (this.detail.passingTexts) {
      result.actual = expected;
    }
    if (result.actual !== undefined && !(pass && isText))
      result.hints = this.hintsFor(request.received);
    if (result.outcome === 'differs' && !isText)
      result.rules = this.rulesBehind(request.received, expected!);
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
    const { rawSnapshot, isInline } = request;
    const isEntry = !rawSnapshot && !isInline;
    if (isEntry) this.unusedKeys.delete(result.name);
    const test = this.runner.testOf(request);
    if (test.expectsFailure) return false;
    if (this.detail.locations || isEntry) {
      result.location = rawSnapshot
        ? { kind: 'file', file: rawSnapshot.file }
        : this.runner.locationOf(request, result.name);
    }
    if (this.detail.locations && text !== undefined) result.update = { stored, text };
    this.recorder.add(result, test);
    return !test.mayRetry;
  }

  /** If the value prints as it is stored once our rules are off: what each of them does to it. */
  private rulesBehind(received: unknown, expected: string): SnapshotResult['rules'] {
    if (!this.detail.rules) return undefined;
    const print = (): string => this.runner.print(received);
    try {
      if (this.tidy(printWithoutRules(print)) !== this.tidy(expected)) return undefined;
    } catch {
      // A rule may remove a getter that throws.
      return undefined;
    }
    const counts = countChanges(print);
    // It counts once more what the rules for markup find in a string.
    if (counts.size > 1) counts.delete('htmlStrings');
    return Object.fromEntries(counts);
  }

  private tidy(text: string): string {
    return this.runner.trims ? text.trim() : text;
  }

  /** Only the doctor reads them. */
  private hintsFor(received: unknown): Hints | undefined {
    if (this.detail.locations) return undefined;
    return { ...hintsOf(received), escaped: this.runner.escapesStrings() };
  }
}

/** Gives the runner the entries of a file with conflict markers, which it has taken for empty. */
function loadConflicted(state: SnapshotState, file: string): void {
  try {
    const conflict = withRealFs(
      (fs) => fs.existsSync(file) && findConflict(fs.readFileSync(file, 'utf8')),
    );
    for (const [key, text] of conflict ? sidesOf(conflict).merged : []) {
      state._snapshotData[key] = text;
      if (state._initialData) state._initialData[key] = text;
    }
  } catch {
    // The command line reads the file too, and says what is wrong with it.
  }
}

function storedFor(request: MatchRequest, entry: string | undefined): string | undefined {
  if (request.isInline) return request.inlineSnapshot;
  return request.rawSnapshot ? (request.rawSnapshot.content ?? undefined) : entry;
}
