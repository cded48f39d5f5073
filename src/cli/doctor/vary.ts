// Finds what passes here and would fail elsewhere. One run varies everything at once. Only the files
// that fail in it run again, with one variation at a time.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { distinct } from '../../core/lists';
import { LATEST_EDITION } from '../../core/options/edition';
import { maskPaths } from '../../text/mask-paths';
import { CannotRun } from '../cannot-run';
import type { Samples } from '../sources/samples';
import { isMismatch, type Compared, type Failing, type Mismatch } from '../sources/snapshot';
import type { OtherFailure } from '../sources/test-run/collect';
import { runAgain, type Run, type Suite } from '../sources/test-run/run-tests';
import { COLOURS_OFF, combined, variationsFor } from '../sources/test-run/variations';
import type { Cause, Variation } from '../sources/test-run/variations';

/** What went wrong under each cause. */
export type ByCause<Failure> = Map<Cause, Failure>;

export interface Varied {
  /** How many snapshots pass here. */
  passed: number;
  variations: Variation[];
  snapshots: ByCause<Failing>[];
  otherFailures: ByCause<OtherFailure>[];
}

type Failure = Mismatch | OtherFailure;
/** What fails in a run and didn't in the first, by an id that is the same in each run. */
type Failures = Map<string, Failure>;
/** Runs the test files of these again, under all of the variations. */
type Try = (
  variations: readonly Variation[],
  among: Iterable<{ file?: string }>,
) => Promise<Failures>;

const placeOf = ({ project, file, name }: Omit<Compared, 'outcome'>): string =>
  [project, file, name].join('\0');

/** `unsteady` has the snapshots that the doctor reports anyway. */
export async function vary(
  suite: Suite,
  first: Run,
  unsteady: readonly Mismatch[],
): Promise<Varied> {
  const reported = new Set(unsteady.map(placeOf));
  const passing = new Map(
    [...first.snapshots].filter(
      ([, one]) => one.outcome === 'matched' && !reported.has(placeOf(one)),
    ),
  );
  // Short, since the path of a socket in it may have only about 100 characters.
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'v')));
  const variations = variationsFor(suite, folder);
  const files = distinct([...passing.values()].map(({ file }) => file));

  const tryWith: Try = async (some, among) => {
    // An error outside all test files may come from any of them.
    const snapshots = [...among].flatMap(({ file }) => file ?? files).map((file) => ({ file }));
    if (snapshots.length === 0) return new Map();
    const what =
      some.length > 0 ? `Varying ${some.map(({ cause }) => cause).join(', ')}` : 'Repeating';
    try {
      const run = await runAgain(suite, first, {
        title: what,
        snapshots,
        conditions: combined(some),
      });
      return newFailures(run, first, passing);
    } catch (error) {
      throw error instanceof CannotRun ? new CannotRun(`${what}: ${error.message}`) : error;
    }
  };

  try {
    const suspects = await tryWith(variations, passing.values());
    const found = await findCauses(suspects, variations, tryWith);
    const add = (id: string, cause: Cause, failure: Failure): void => {
      const causes = found.get(id) ?? new Map();
      if (!causes.has('chance') && !causes.has(cause)) found.set(id, causes.set(cause, failure));
    };
    // That run had colours on. Only a snapshot that holds some can fail with them off.
    if (variations.some((one) => one.cause === 'colours' && one !== COLOURS_OFF)) {
      const coloured = [...passing.values()].filter(({ actual }) => COLOURED.test(actual ?? ''));
      for (const [id, failure] of await tryWith([COLOURS_OFF], coloured))
        add(id, 'colours', failure);
    }
    for (const [id, mismatch] of withOwnFolders(passing)) add(id, 'folders', mismatch);

    const inOrder = [...passing.keys()].flatMap((id) => found.get(id) ?? []) as ByCause<Failing>[];
    for (const [cause, snapshot] of inOrder.flatMap((causes) => [...causes])) {
      // One order gives one text. Were it taken for noise of each run, a mask would hide shared state.
      snapshot.again = cause === 'chance' ? snapshot.expected : snapshot.actual;
    }
    const others = [...found].flatMap(([id, causes]) => (passing.has(id) ? [] : [causes]));
    return {
      passed: passing.size,
      variations,
      snapshots: inOrder,
      otherFailures: others as ByCause<OtherFailure>[],
    };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Adds what varies by order or by chance, for which the doctor's analysis finds the masks. */
export function withVaried({ failing, passing }: Samples, varied?: Varied): Samples {
  const more =
    varied?.snapshots.flatMap((causes) => causes.get('chance') ?? causes.get('order') ?? []) ?? [];
  const places = new Set(more.map(placeOf));
  return {
    failing: [...failing, ...more],
    passing: passing.filter((one) => !places.has(placeOf(one))),
  };
}

// An escape code, as it is or in JSON, or a closing tag of printColors().
// eslint-disable-next-line no-control-regex
const COLOURED = /(?:\x1b|\\u001b)\[|<\/(?:red|green|yellow|blue|magenta|cyan|gray|bold|dim)>/;

async function findCauses(
  suspects: Failures,
  variations: readonly Variation[],
  tryWith: Try,
): Promise<Map<string, ByCause<Failure>>> {
  const found = new Map<string, ByCause<Failure>>();
  const note = (id: string, cause: Cause, failure: Failure): void => {
    if (found.get(id)?.has('chance')) return;
    const others = cause === 'chance' ? undefined : found.get(id);
    found.set(id, (others ?? new Map()).set(cause, failure));
  };
  const unexplained = (): Failures => new Map([...suspects].filter(([id]) => !found.has(id)));
  /** Gives those that fail once more. The others failed by chance. */
  async function confirm(failures: Failures, under: readonly Variation[]): Promise<Failures> {
    const steady = new Map([...failures].filter(([id]) => !found.get(id)?.has('chance')));
    const again = await tryWith(under, steady.values());
    for (const [id, failure] of steady) if (!again.has(id)) note(id, 'chance', failure);
    return new Map([...steady].filter(([id]) => again.has(id)));
  }

  for (const [id, failure] of await tryWith([], suspects.values())) note(id, 'chance', failure);
  const open = unexplained();
  for (const variation of variations) {
    const failures = await confirm(await tryWith([variation], open.values()), [variation]);
    for (const [id, failure] of failures) {
      note(id, variation.cause, failure);
      // If it gives the text that all gave together, the other variations have no part in it.
      if ('actual' in failure && failure.actual === (open.get(id) as Mismatch | undefined)?.actual)
        open.delete(id);
    }
  }

  // Some need two at once, such as a time of day in another zone. Each is needed if it passes without.
  const needSeveral = await confirm(unexplained(), variations);
  for (const left of variations) {
    const without = await tryWith(
      variations.filter((one) => one !== left),
      needSeveral.values(),
    );
    for (const [id, failure] of needSeveral) if (!without.has(id)) note(id, left.cause, failure);
  }
  for (const [id, failure] of unexplained()) note(id, 'chance', failure);
  return found;
}

function newFailures(run: Run, first: Run, passing: ReadonlyMap<string, Compared>): Failures {
  const idOf = ({ file, test }: OtherFailure): string => `${file}\0${test}`;
  const known = new Set(first.otherFailures.map(idOf));
  const failures: Failures = new Map(
    run.otherFailures.filter((one) => !known.has(idOf(one))).map((one) => [idOf(one), one]),
  );
  for (const [id, snapshot] of run.snapshots) {
    const { file, test, outcome, format } = snapshot;
    if (passing.has(id) && isMismatch(snapshot)) failures.set(id, snapshot);
    else if (!first.snapshots.has(id) && outcome !== 'matched') {
      const message =
        format === 'properties'
          ? "Its property matchers don't hold."
          : 'It takes a snapshot that it does not take here. Its name may vary.';
      failures.set(id, { file, test, message });
    }
  }
  return failures;
}

/** No run can move the project or the home folder, so we look for them in the texts. */
function* withOwnFolders(passing: ReadonlyMap<string, Compared>): Generator<[string, Mismatch]> {
  const mask = maskPaths({ edition: LATEST_EDITION });
  const count = (text: string): number => text.split(/<root>|<home>/).length;
  for (const [id, snapshot] of passing) {
    const expected = snapshot.actual ?? '';
    const actual = mask.apply(expected) as string;
    if (count(actual) > count(expected)) yield [id, { ...snapshot, expected, actual }];
  }
}
