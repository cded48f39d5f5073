import { readOptions } from '../options';
import { stylesFor } from '../report/terminal';
import { isBroken } from '../sources/test-run/snap-files';
import { takeSamples } from '../sources/samples';
import { runTests } from '../sources/test-run/run-tests';
import { AFTER_DASHES, RUNNER_OPTION, settingsWarning, suiteFor } from './suite';

const MAX_RUNS = 100;

export const HELP = `Usage: snapsmith doctor [options] [-- <arguments for the runner>]

Runs your Jest or Vitest tests without writing snapshots, tells noise from real
changes, and names the serializers that remove the noise.

Options:
  --runner <jest|vitest>  The runner to use, where a project has both
  --runs <n>              Run the failing tests n times in all (default: 2)
  --vary                  Find the snapshots that pass here and would fail in
                          another order, time zone, locale, year or folder
  --json                  Print the result as JSON
  -h, --help              Print this text
  -v, --version           Print the version

Exit code: 0 if no snapshot fails, 1 if some do or would, or a .snap file has
a conflict or can't be read, 2 if the tests couldn't run.

Example: snapsmith doctor -- src/orders --config jest.unit.config.js
`;

export async function run(argv: readonly string[]): Promise<number> {
  const options = readOptions(argv, {
    command: 'doctor',
    switches: ['json', 'vary'],
    valued: { ...RUNNER_OPTION, runs: `a whole number from 2 to ${MAX_RUNS}` },
    afterDashes: AFTER_DASHES,
  });
  const runs = options.last('runs', numberOfRuns) ?? 2;
  const suite = suiteFor('the doctor', options);

  // The runner starts first, and the rest of the doctor loads while it runs.
  const [first, { asJson, asText, Classifier, diagnose, reportOf, vary, withVaried }] =
    await Promise.all([runTests(suite, { passingTexts: true }), import('./doctor-analysis')]);
  const classifier = new Classifier();
  const { failing, passing } = await takeSamples(suite, first, {
    runs,
    onFailing: (snapshot) => classifier.classify(snapshot),
  });
  const varied = options.has('vary') ? await vary(suite, first, failing) : undefined;
  const all = withVaried({ failing, passing }, varied);
  const diagnoses = diagnose(all.failing, { passing: all.passing, classifier });

  const report = reportOf({ ...first, runner: suite.runner.name, failing, diagnoses, varied });
  const { stdout } = process;
  stdout.write(
    options.has('json') ? asJson(report) : asText(report, stylesFor(stdout), stdout.columns),
  );
  const warning = settingsWarning(suite, first);
  if (warning) process.stderr.write(`\n${warning}\n`);
  return failing.length > 0 || varied?.snapshots.length || first.snapFiles.some(isBroken) ? 1 : 0;
}

function numberOfRuns(text: string): number | undefined {
  return /^\d+$/.test(text) && +text >= 2 && +text <= MAX_RUNS ? +text : undefined;
}
