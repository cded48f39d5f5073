import { CannotRun } from '../cannot-run';
import { compareSnapshots, idOfUnpaired, type Comparison } from '../compare/group/comparison';
import { changeWithId } from '../compare/group/group-changes';
import { hideCredentials } from '../compare/warnings';
import { readOptions } from '../options';
import type { LineOptions } from '../report/change-lines';
import { changesAsJson } from '../report/changes-json';
import { diffAsMarkdown } from '../report/diff-markdown';
import { changeAsText, diffAsText, paragraphs } from '../report/diff-text';
import { fullTitle, unpairedLines } from '../report/snapshot-lines';
import { stylesFor } from '../report/terminal';
import { compareRevisions } from '../sources/git/compare-revisions';
import { HAS_CONFLICT } from '../sources/stored/read-snapshots';

export const HELP = `Usage: snapsmith diff [options] [<base> [<head>]] [-- <paths>]

Lists each change of the stored snapshots once, the rarest first. It compares
HEAD with the working tree unless you name revisions, and takes main...HEAD too.
It runs no tests, and executes none of the files that it reads.

Options:
  --show <id>        Print one change, or an added or removed snapshot, in full
  --include <glob>   Compare these files too, each as one snapshot
  --markdown         Print Markdown, for a pull request or a job summary
  --json             Print JSON
  --exit-code        Exit with 1 if anything has changed
  --fail-on-warning  Exit with 1 if a change brings in NaN, a credential, a
                     conflict or the like
  -h, --help         Print this text

Exit code: 0, or 1 as those two options say, or 2 if it couldn't run.

Example: snapsmith diff main...HEAD -- src/orders
`;

export async function run(argv: readonly string[]): Promise<number> {
  const options = readOptions(argv, {
    command: 'diff',
    switches: ['json', 'markdown', 'exit-code', 'fail-on-warning'],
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
  const all = { ...compareSnapshots(hideCredentials(snapshots)), unreadable };
  const id = options.last('show');
  const shown = id === undefined ? all : partWithId(all, id);

  const { stdout } = process;
  const layout = {
    styles: stylesFor(stdout),
    width: (stdout.isTTY && stdout.columns) || undefined,
  };
  if (options.has('json')) stdout.write(changesAsJson(shown));
  else if (options.has('markdown')) stdout.write(diffAsMarkdown(shown, shown !== all));
  else stdout.write(shown === all ? diffAsText(all, layout) : partAsText(shown, layout));

  // The runners take a file with a conflict for empty, so nothing checks what it holds.
  const hasConflict = unreadable.some(({ reason }) => reason.startsWith(HAS_CONFLICT));
  if (options.has('fail-on-warning') && (all.warnings?.length || hasConflict)) return 1;
  return options.has('exit-code') && Object.values(all).some((list) => list.length > 0) ? 1 : 0;
}

/** Only the change, or the added or removed snapshot, that has this id. */
function partWithId({ changes, added, removed }: Comparison, id: string): Comparison {
  const parts = [
    ...changes.map((one) => ({ id: one.id, part: { changes: [one] } })),
    ...added.map((one) => ({ id: idOfUnpaired(one), part: { added: [one] } })),
    ...removed.map((one) => ({ id: idOfUnpaired(one), part: { removed: [one] } })),
  ];
  return { changes: [], added: [], removed: [], renamed: [], ...changeWithId(parts, id).part };
}

function partAsText(
  { changes: [change], added, removed }: Comparison,
  layout: LineOptions,
): string {
  if (change) return changeAsText(change, layout);
  const snapshot = added[0] ?? removed[0]!;
  return paragraphs([unpairedLines(snapshot, { ...layout, full: true }), [fullTitle(snapshot)]]);
}
