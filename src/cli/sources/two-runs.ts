// Puts together what the two runs received for each snapshot.
import type { RunResults } from './test-run/collect';
import type { Failing, Mismatch } from './snapshot';

export class TwoRuns {
  private readonly early = new Map<string, { again: Mismatch; failing: Failing }>();

  constructor(private readonly first: RunResults) {}

  /** Pairs a mismatch of the second run while that run goes on. A retry may still replace it. */
  add(id: string, again: Mismatch): Failing | undefined {
    const mismatch = this.first.mismatches.get(id);
    if (!mismatch) return undefined;
    const known = this.early.get(id);
    if (known?.again.actual === again.actual && known.again.hints === again.hints) {
      return known.failing;
    }
    const failing = { ...mismatch, hints: mergeHints(mismatch, again), again: again.actual };
    this.early.set(id, { again, failing });
    return failing;
  }

  /** All failing snapshots. Those that `add` has given out and that still hold are the same objects. */
  finish(second: RunResults): Failing[] {
    const { first } = this;
    const failing: Failing[] = [];
    for (const [id, mismatch] of first.mismatches) {
      const again = second.mismatches.get(id);
      failing.push(again ? this.add(id, again)! : alone(mismatch, second.reached.has(id)));
    }
    // What matched only by luck in the first run would fail in a later one.
    for (const [id, mismatch] of second.mismatches) {
      if (!first.mismatches.has(id)) failing.push(alone(mismatch, first.reached.has(id)));
    }
    return failing.sort(
      (a, b) => order(a.file, b.file) || order(a.project, b.project) || byPath(a, b),
    );
  }
}

function alone(mismatch: Mismatch, matchedInOtherRun: boolean): Failing {
  return { ...mismatch, again: matchedInOtherRun ? mismatch.expected : undefined };
}

const order = (a = '', b = ''): number => (a < b ? -1 : Number(a > b));
// File snapshots are recorded in no order. The others keep that of their tests.
const byPath = (a: Failing, b: Failing): number => order(a.path, b.path);

function mergeHints({ hints }: Mismatch, again: Mismatch): Mismatch['hints'] {
  if (!hints || !again.hints) return hints;
  const { skeletons = [], keys = [] } = again.hints;
  return {
    ...again.hints,
    ...hints,
    skeletons: [...new Set([...(hints.skeletons ?? []), ...skeletons])],
    keys: [...(hints.keys ?? []), ...keys],
  };
}
