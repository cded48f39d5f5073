// Runs inside each test file, before the project's own setup files.
import { DOCTOR_DIR_VARIABLE } from '../../../files/doctor-record';
import { path } from '../../../files/builtins';
import { host, withRealFs } from '../../../files/host';
import { SIGHTINGS_FOLDER, type Hints, type Sighting, type Sightings } from '../protocol';
import { hintsOf } from './hints';

interface Request {
  testName: string;
  testId?: string;
  testFailing?: boolean;
  received: unknown;
  rawSnapshot?: object;
}

export interface SnapshotState {
  match(request: Request): { pass: boolean; key: string; actual: string; expected?: string };
  save(): unknown;
  snapshotFormat?: { escapeString?: boolean };
  _snapshotFormat?: { escapeString?: boolean };
}

interface Watch {
  project: string;
  file: string;
  expectsFailure(request: Request): boolean;
  /** The runner compares snapshots without the white space around them. */
  trims: boolean;
}

const WATCHED = Symbol.for('snapsmith.doctor.watched');
// Taken now, before a test can replace them.
const { random } = Math;
const { stringify } = JSON;
/** The doctor studies each batch while the tests go on. */
const BATCH_SIZE = 50;

/**
 * Notes what a test file's snapshot state compares, and lets mismatches pass, so that a test goes
 * on to its next snapshot. The state saves nothing: even with updates off, a runner rewrites a
 * `.snap` file that has obsolete entries.
 */
export function watch(state: SnapshotState, { project, file, expectsFailure, trims }: Watch): void {
  if (WATCHED in state) return;
  const { match } = state;
  const snapshots: Sighting[] = [];
  const printed: Sightings['printed'] = [];
  let batches = 0;
  let mismatches = 0;
  const sendBatch = (): void =>
    send({
      number: batches++,
      project,
      file,
      snapshots: snapshots.splice(0),
      printed: printed.splice(0),
    });
  const hintsFor = (received: unknown): Hints => ({
    ...hintsOf(received),
    escaped: (state.snapshotFormat ?? state._snapshotFormat)?.escapeString,
  });

  const watching: SnapshotState = {
    match(request) {
      const answer = match.call(this, request);
      const { key, pass } = answer;
      // Our own matchers print through a view of the state, and compare the text themselves.
      if (Object.getPrototypeOf(this) === state) {
        printed.push({ actual: answer.actual, hints: hintsFor(request.received) });
        return answer;
      }
      if (expectsFailure(request)) return answer;
      const sighting: Sighting = { key, test: request.testName };
      snapshots.push(sighting);
      if (pass) return answer;
      const isRaw = request.rawSnapshot !== undefined;
      const tidy = (text: string): string => (trims && !isRaw ? text.trim() : text);
      Object.assign(sighting, {
        expected: answer.expected === undefined ? null : tidy(answer.expected),
        actual: tidy(answer.actual),
        hints: hintsFor(request.received),
        isRaw,
      });
      if (++mismatches % BATCH_SIZE === 0) sendBatch();
      return { ...answer, pass: true };
    },
    save() {
      sendBatch();
      return { deleted: false, saved: false };
    },
  };
  Object.assign(state, watching, { [WATCHED]: true });
}

/** The file gets its ending once it is whole, since the doctor may read it at any time. */
function send(batch: Sightings): void {
  const name = `${process.pid}-${random()}`;
  const draft = path.join(host().env[DOCTOR_DIR_VARIABLE]!, SIGHTINGS_FOLDER, name);
  withRealFs((fs) => {
    fs.writeFileSync(draft, stringify(batch));
    fs.renameSync(draft, `${draft}.json`);
  });
}
