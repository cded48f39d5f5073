import { CannotRun } from '../cannot-run';
import { readOptions } from '../options';
import type { LineOptions } from '../report/change-lines';
import { isTerminal, stylesFor } from '../report/terminal';
import {
  asJson,
  howToRepeat,
  listAsText,
  outcomeAsText,
  stepAsText,
} from '../report/review/report';
import { snapFileLines } from '../report/review/snap-files';
import { accept } from '../review/accept';
import { askFor } from '../review/interactive';
import { findPending } from '../review/find-pending';
import { acceptedByIds, stepsFor, stepWithId } from '../review/steps';
import { runTests } from '../sources/test-run/run-tests';
import { hasProblem } from '../sources/test-run/snap-files';
import { AFTER_DASHES, RUNNER_OPTION, settingsWarning, suiteFor } from './suite';

export const HELP = `Usage: snapsmith review [options] [-- <arguments for the runner>]

Runs your Jest or Vitest tests without writing snapshots, and steps through the
changes of those that fail, then the new ones. A snapshot is written only when
all its changes are accepted. Without a terminal it lists them.

Options:
  --accept <id>,<id>      Accept these without asking, or "all"
  --show <id>             Print one change in full, with its snapshots
  --json                  Print the changes as JSON, and ask nothing
  --fail-on-warning       Exit with 1 for a warning, such as a new NaN, and
                          leave its snapshot out of "--accept all"
  --runner <jest|vitest>  The runner to use, where a project has both
  -h, --help              Print this text

Exit code: 0 if no snapshot is left failing or unwritten, 1 if some are,
2 if the tests couldn't run or an id is unknown.

Example: snapsmith review -- src/orders
`;

export async function run(argv: readonly string[]): Promise<number> {
  const options = readOptions(argv, {
    command: 'review',
    switches: ['json', 'fail-on-warning'],
    valued: { ...RUNNER_OPTION, accept: 'ids, such as a41f,7c02', show: 'an id' },
    afterDashes: AFTER_DASHES,
  });
  const [json, show, ids] = [options.has('json'), options.last('show'), options.all('accept')];
  if (show && ids.length > 0) throw new CannotRun('--show only prints. Leave out it or --accept.');
  const suite = suiteFor('review', options);

  const first = await runTests(suite, { locations: true, rules: true });
  const { pending, unacceptable } = findPending(first);
  const steps = stepsFor(pending);
  const { otherFailures, snapFiles } = first;
  const review = { steps, unacceptable, otherFailures, snapFiles };
  const failOnWarning = options.has('fail-on-warning');
  const warning = settingsWarning(suite, first);
  if (warning) process.stderr.write(`${warning}\n\n`);

  const { stdin, stdout } = process;
  const layout = (): LineOptions => ({
    styles: stylesFor(stdout),
    width: stdout.columns || undefined,
  });
  const problems = snapFiles.filter(hasProblem);
  const asks =
    !json && !show && steps.length + problems.length > 0 && stdin.isTTY && isTerminal(stdout);
  let left = pending.length + unacceptable.length + problems.length;
  if (ids.length > 0 || asks) {
    const notes = [...snapFileLines(snapFiles), warning].filter(Boolean).join('\n');
    const { decisions, leftOut } =
      ids.length > 0 || steps.length === 0
        ? acceptedByIds(steps, ids, { failOnWarning })
        : { decisions: await askFor(steps, notes), leftOut: undefined };
    const outcome = await accept(suite, first, steps, decisions, leftOut).catch(
      (error: unknown) => {
        if (ids.length === 0) process.stderr.write(howToRepeat(decisions));
        throw error;
      },
    );
    left -= outcome.written.length + outcome.repaired.length;
    stdout.write(
      json ? asJson(review, outcome) : outcomeAsText(review, decisions, outcome, layout()),
    );
  } else if (show) {
    const step = stepWithId(steps, show);
    stdout.write(json ? asJson({ ...review, steps: [step] }) : stepAsText(step, layout()));
  } else {
    stdout.write(json ? asJson(review) : listAsText(review, layout()));
  }
  const isWarned = failOnWarning && steps.some(({ warnings }) => warnings.length > 0);
  return left > 0 || isWarned ? 1 : 0;
}
