// Runs the tests several times, and puts together what the runs received for each snapshot.
import type { Hints } from '../compare/parse/hints';
import { isMismatch, type Compared, type Failing, type Mismatch, type Passing } from './snapshot';
import { runAgain, type Run, type Suite } from './test-run/run-tests';

export interface Samples {
  failing: Failing[];
  /** Those that serializers reach, and that no run saw fail. */
  passing: Passing[];
}

/**
 * Runs the files with failing snapshots until there are `runs` runs. `onFailing` hears of some
 * snapshots while the last run goes on. They are given as the same objects, so work on them can be kept.
 */
export async function takeSamples(
  suite: Suite,
  first: Run,
  { runs: wanted, onFailing }: { runs: number; onFailing(snapshot: Failing): void },
): Promise<Samples> {
  const snapshots = [...first.snapshots.values()].filter(isMismatch);
  const runs = [first];
  const seenIn = (id: string): Compared[] => runs.flatMap((run) => run.snapshots.get(id) ?? []);
  const early = new Map<string, { last: Mismatch; failing: Failing }>();
  function onMismatch(id: string, last: Mismatch): void {
    if (!isMismatch(first.snapshots.get(id))) return;
    const failing = failingOf([...seenIn(id), { ...last, outcome: 'differs' }])!;
    early.set(id, { last, failing });
    onFailing(failing);
  }

  while (snapshots.length > 0 && runs.length < wanted) {
    const number = runs.length + 1;
    const run = await runAgain(suite, runs.at(-1)!, {
      title: `Running the failing tests again${wanted > 2 ? ` (${number} of ${wanted})` : ''}`,
      snapshots,
      onMismatch: number === wanted ? onMismatch : undefined,
    });
    runs.push(run);
  }

  const samples: Samples = { failing: [], passing: [] };
  for (const id of new Set(runs.flatMap((run) => [...run.snapshots.keys()]))) {
    const [known, last] = [early.get(id), runs.at(-1)!.snapshots.get(id)];
    // A retry may have replaced what was heard of early.
    const holds = known && known.last.actual === last?.actual && known.last.hints === last.hints;
    const failing = holds ? known.failing : failingOf(seenIn(id));
    const once = first.snapshots.get(id);
    if (failing) samples.failing.push(failing);
    else if (once?.format === 'printed') samples.passing.push(once as Passing);
  }
  samples.failing.sort(byPlace);
  samples.passing.sort(byPlace);
  return samples;
}

/** What matched only by luck in one run would fail in a later one, so any mismatch counts. */
function failingOf(seen: readonly Compared[]): Failing | undefined {
  const mismatch = seen.find(isMismatch);
  if (!mismatch) return undefined;
  const others = seen.filter((one) => one !== mismatch);
  const [again, ...later] = others.map((one) =>
    one.outcome === 'matched' ? mismatch.expected : one.actual!,
  );
  const hints = others.map((one) => one.hints).reduce(mergeHints, mismatch.hints);
  return { ...mismatch, hints, again, ...(later.length > 0 && { later }) };
}

const order = (a = '', b = ''): number => (a < b ? -1 : Number(a > b));

/** Within a test file, snapshots keep the order of their tests, and file snapshots come last. */
const byPlace = (a: Passing, b: Passing): number =>
  order(a.file, b.file) || order(a.project, b.project) || order(a.path, b.path);

function mergeHints(hints: Hints | undefined, more: Hints | undefined): Hints | undefined {
  if (!hints || !more) return hints;
  const merged: Record<string, unknown> = { ...more, ...hints };
  for (const [name, list] of Object.entries(more)) {
    if (Array.isArray(list)) merged[name] = [...new Set([...(merged[name] as []), ...list])];
  }
  return merged;
}
