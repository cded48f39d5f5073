import { readOptions } from '../options';
import type { Report } from '../report/doctor/report';
import { progressOn, stylesFor, type Progress } from '../report/terminal';
import { findRunner, runnerNamed, type Runner } from '../sources/test-run/find-runner';
import { runTests, type Run, type RunOptions } from '../sources/test-run/run-tests';
import type { Failing, Mismatch } from '../sources/snapshot';
import { TwoRuns } from '../sources/two-runs';

export const HELP = `Usage: snapsmith doctor [options] [-- <arguments for the runner>]

Runs your Jest or Vitest tests without writing snapshots, tells noise from real
changes, and names the serializers that remove the noise.

Options:
  --runner <jest|vitest>  The runner to use, where a project has both
  --json                  Print the result as JSON
  -h, --help              Print this text
  -v, --version           Print the version

Exit code: 0 if no snapshot fails, 1 if some do, 2 if the tests couldn't run.

Example: snapsmith doctor -- src/orders --config jest.unit.config.js
`;

export async function run(argv: readonly string[]): Promise<number> {
  const options = readOptions(argv, {
    command: 'doctor',
    switches: ['json'],
    valued: { runner: '"jest" or "vitest"' },
    afterDashes: 'What is meant for the runner',
  });
  const runner = findRunner(process.cwd(), options.last('runner', runnerNamed));
  const progress = progressOn(process.stderr);
  const report = await examine(runner, options.rest, progress).finally(() => progress?.(''));
  const { asJson, asText } = await import('./doctor-analysis');
  const styles = stylesFor(process.stdout);
  process.stdout.write(options.has('json') ? asJson(report) : asText(report, styles));
  return report.findings.length > 0 ? 1 : 0;
}

/** Runs the tests, runs the files with failing snapshots again, and judges what both runs saw. */
async function examine(
  runner: Runner,
  args: readonly string[],
  progress?: Progress,
): Promise<Report> {
  const run = (title: string, options?: Partial<RunOptions>): Promise<Run> =>
    runTests(runner, {
      args,
      onProgress:
        progress && ((done, all) => progress(all > 0 ? `${title}: ${done}/${all} files` : title)),
      ...options,
    });

  // The runner starts first, and the rest of the doctor loads while it runs.
  const [first, { diagnose, Examiner, moduleStyleOf, suggestionsFor }] = await Promise.all([
    run(`Running ${runner.title}`),
    import('./doctor-analysis'),
  ]);
  const examiner = new Examiner();
  const mismatches = [...first.mismatches.values()];
  const files = [...new Set(mismatches.map(({ file }) => file))].sort();
  let failing: Failing[] = [];
  if (files.length > 0) {
    const runs = new TwoRuns(first);
    const second = await run('Running the failing tests again', {
      only: files,
      notBefore: nextSecondIfShown(mismatches),
      onMismatch(id, again) {
        const snapshot = runs.add(id, again);
        if (snapshot) examiner.study(snapshot);
      },
    });
    failing = runs.finish(second);
  }
  const findings = diagnose(failing, examiner);
  const style = moduleStyleOf(runner.name, first.hasGlobals, files[0]);
  return { ...first, runner: runner.name, findings, suggestions: suggestionsFor(findings, style) };
}

/** Two runs within one second would agree on a time in whole seconds, as if it were steady. */
function nextSecondIfShown(mismatches: readonly Mismatch[]): number | undefined {
  const second = Math.floor(Date.now() / 1000);
  const onClock = String(second % 60).padStart(2, '0');
  const thisSecond = new RegExp(`\\d:\\d\\d:${onClock}(?![.,]\\d*[1-9])|${second}(?!\\d*[1-9])`);
  return mismatches.some(({ actual }) => thisSecond.test(actual)) ? 1000 * (second + 1) : undefined;
}
