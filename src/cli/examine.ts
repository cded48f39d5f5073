import { setTimeout as sleep } from 'node:timers/promises';
import { diagnose } from './judge/diagnose';
import type { Report } from './report/report';
import { moduleStyleOf, suggestionsFor } from './report/suggestions';
import type { Progress } from './report/terminal';
import type { RunResults } from './run/collect';
import type { Runner } from './run/find-runner';
import { runTests, type Run } from './run/run-tests';
import type { Failing, Mismatch } from './snapshot';

/** Runs the tests, runs the files with failing snapshots again, and judges what both runs saw. */
export async function examine(
  runner: Runner,
  args: readonly string[],
  progress?: Progress,
): Promise<Report> {
  const run = (title: string, only?: string[]): Promise<Run> =>
    runTests(runner, {
      args,
      only,
      onProgress:
        progress && ((done, all) => progress(all > 0 ? `${title}: ${done}/${all} files` : title)),
    });

  const first = await run(`Running ${runner.title}`);
  const mismatches = [...first.mismatches.values()];
  const files = [...new Set(mismatches.map(({ file }) => file))].sort();
  let failing: Failing[] = [];
  if (files.length > 0) {
    await letSecondPass(mismatches);
    failing = pair(first, await run('Running the failing tests again', files));
  }
  const findings = diagnose(failing);
  const style = moduleStyleOf(runner.name, first.hasGlobals, files[0]);
  return { ...first, runner: runner.name, findings, suggestions: suggestionsFor(findings, style) };
}

/** Two runs within one second would agree on a time in whole seconds, as if it were steady. */
async function letSecondPass(mismatches: readonly Mismatch[]): Promise<void> {
  const now = Date.now();
  const second = Math.floor(now / 1000);
  const onClock = String(second % 60).padStart(2, '0');
  const thisSecond = new RegExp(`\\d:\\d\\d:${onClock}(?![.,]\\d*[1-9])|${second}(?!\\d*[1-9])`);
  if (mismatches.some(({ actual }) => thisSecond.test(actual))) await sleep(1000 - (now % 1000));
}

function pair(first: RunResults, second: RunResults): Failing[] {
  const failing: Failing[] = [];
  for (const [id, mismatch] of first.mismatches) {
    const again = second.mismatches.get(id);
    const hints = mergeHints(mismatch, again);
    const ifMatched = second.reached.has(id) ? mismatch.expected : undefined;
    failing.push({ ...mismatch, hints, again: again?.actual ?? ifMatched });
  }
  // What matched only by luck in the first run would fail in a later one.
  for (const [id, mismatch] of second.mismatches) {
    if (first.mismatches.has(id)) continue;
    failing.push({ ...mismatch, again: first.reached.has(id) ? mismatch.expected : undefined });
  }
  return failing.sort(
    (a, b) => order(a.file, b.file) || order(a.project, b.project) || byPath(a, b),
  );
}

const order = (a = '', b = ''): number => (a < b ? -1 : Number(a > b));
// File snapshots are recorded in no order. The others keep that of their tests.
const byPath = (a: Failing, b: Failing): number => order(a.path, b.path);

function mergeHints({ hints }: Mismatch, again: Mismatch | undefined): Mismatch['hints'] {
  if (!hints || !again?.hints) return hints;
  const { skeletons = [], keys = [] } = again.hints;
  return {
    ...again.hints,
    ...hints,
    skeletons: [...new Set([...(hints.skeletons ?? []), ...skeletons])],
    keys: [...(hints.keys ?? []), ...keys],
  };
}
