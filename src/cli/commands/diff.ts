import { CannotRun } from '../cannot-run';
import type { Comparison, Pair } from '../compare/group/change';
import { changeWithId, groupChanges } from '../compare/group/group-changes';
import { hideCredentials } from '../compare/warnings';
import { readOptions } from '../options';
import { changesAsJson } from '../report/changes-json';
import { diffAsMarkdown } from '../report/diff-markdown';
import { changeAsText, diffAsText } from '../report/diff-text';
import { stylesFor } from '../report/terminal';
import { compareRevisions } from '../sources/git/compare-revisions';

export const HELP = `Usage: snapsmith diff [options] [<base> [<head>]] [-- <paths>]

Lists each change of the stored snapshots once, the rarest first. It compares
HEAD with the working tree unless you name revisions, and takes main...HEAD too.
It runs no tests, and executes none of the files that it reads.

Options:
  --show <id>       Print one change in full, with all its snapshots
  --include <glob>  Compare these files too, each as one snapshot
  --markdown        Print Markdown, for a pull request or a job summary
  --json            Print JSON
  --exit-code       Exit with 1 if anything has changed
  -h, --help        Print this text

Exit code: 0, or 1 as --exit-code says, or 2 if it couldn't run.

Example: snapsmith diff main...HEAD -- src/orders
`;

export async function run(argv: readonly string[]): Promise<number> {
  const options = readOptions(argv, {
    command: 'diff',
    switches: ['json', 'markdown', 'exit-code'],
    valued: { show: 'the id of a change', include: 'a glob' },
    operands: 2,
    afterDashes: 'A path',
  });
  if (options.has('json') && options.has('markdown')) {
    throw new CannotRun('diff prints either --json or --markdown. Give one of them.');
  }
  const { snapshots, unreadable } = await compareRevisions({
    folder: process.cwd(),
    revisions: options.operands,
    paths: options.rest,
    include: options.all('include'),
  });
  const all = hideCredentials(snapshots);
  const both = all.filter(
    (one): one is Pair => one.before !== undefined && one.after !== undefined,
  );
  const changes = groupChanges(both.filter(({ before, after }) => before !== after));
  const others = {
    added: all.filter(({ before }) => before === undefined),
    removed: all.filter(({ after }) => after === undefined),
    renamed: both.filter(({ before, after }) => before === after),
    unreadable,
  };
  const id = options.last('show');
  const chosen = id === undefined ? undefined : changeWithId(changes, id);
  const comparison: Comparison = chosen
    ? { changes: [chosen], added: [], removed: [], renamed: [] }
    : { changes, ...others };

  const { stdout } = process;
  const layout = {
    styles: stylesFor(stdout),
    width: (stdout.isTTY && stdout.columns) || undefined,
  };
  if (options.has('json')) stdout.write(changesAsJson(comparison));
  else if (options.has('markdown')) stdout.write(diffAsMarkdown(comparison, chosen !== undefined));
  else stdout.write(chosen ? changeAsText(chosen, layout) : diffAsText(comparison, layout));

  const hasChanged = [changes, ...Object.values(others)].some((list) => list.length > 0);
  return options.has('exit-code') && hasChanged ? 1 : 0;
}
