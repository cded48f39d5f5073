// What `review` prints: the list of what there is to decide, and what became of the decisions.
import { nameOf } from '../../compare/group/change';
import type { Comparison } from '../../compare/group/comparison';
import { groupBy } from '../../../core/lists';
import type { Outcome } from '../../review/accept';
import type { Warning } from '../../compare/warnings';
import type { Pending, Refusal } from '../../review/pending';
import { ruleCounts, type Decisions, type Step } from '../../review/steps';
import type { OtherFailure } from '../../sources/test-run/collect';
import { hasProblem, type SnapFile } from '../../sources/test-run/snap-files';
import { tally, editLines, summaryOf, type LineOptions } from '../change-lines';
import { changesAsJson } from '../changes-json';
import { isShort, paragraphs } from '../diff-text';
import { shortPath } from '../short-path';
import { snapFileLines, snapFilesAsJson } from './snap-files';
import { stepLines, titleLines, warningList, wrapped } from './step-lines';

/** What a run found. */
export interface Review {
  steps: readonly Step[];
  unacceptable: readonly Refusal[];
  otherFailures: readonly OtherFailure[];
  snapFiles: readonly SnapFile[];
}

const MAX_FAILURES = 10;

const snapshotsOf = (steps: readonly Step[], kind: Step['kind']): Pending[] =>
  steps.flatMap((step) => (step.kind === kind ? step.snapshots : []));

const warningsOf = ({ steps }: Pick<Review, 'steps'>): Warning[] =>
  steps.flatMap(({ warnings }) => warnings);

/** What our rules alone have changed is one change, without edits. */
function comparisonOf({ steps }: Review): Comparison {
  return {
    changes: steps.flatMap(({ id, kind, change, snapshots }) =>
      kind === 'rules' ? { id, edits: [], snapshots } : (change ?? []),
    ),
    added: snapshotsOf(steps, 'new'),
    removed: [],
    warnings: warningsOf({ steps }),
    renamed: snapshotsOf(steps, 'renamed'),
  };
}

export function listAsText(review: Review, layout: LineOptions): string {
  const { steps, unacceptable, snapFiles } = review;
  const comparison = comparisonOf(review);
  const { changes, added, renamed } = comparison;
  let isCut = false;
  const options = { ...layout, isRoomy: isShort(comparison), onCut: () => (isCut = true) };
  const lines = steps.flatMap((step) => stepLines(step, options));
  const are = ({ length }: readonly unknown[], what: string): string | false =>
    length > 0 && `${tally(length, 'snapshot')} ${length > 1 ? 'are' : 'is'} ${what}.`;
  const problems = snapFiles.filter(hasProblem);
  const isClean = unacceptable.length + problems.length === 0;
  const overview = [
    changes.length > 0 && summaryOf(changes),
    are(renamed, 'renamed'),
    are(added, 'new'),
    steps.length === 0 && (isClean ? 'No snapshot fails.' : 'No change to decide on.'),
  ];
  const advice =
    steps.length > 0
      ? `Step through these in a terminal, or run snapsmith review --accept <id>,<id>.${isCut ? ' --show <id> prints one in full.' : ''}`
      : problems.some(({ unreadable }) => !unreadable) &&
        'To mend the files, run snapsmith review --accept all.';
  return paragraphs([
    snapFileLines(snapFiles, options.width),
    warningList(warningsOf(review), options),
    wrapped(overview.filter(Boolean).join(' '), options.width),
    lines,
    ...apart(review, options),
    advice ? wrapped(`Nothing was written. ${advice}`, options.width) : [],
  ]);
}

export function stepAsText(step: Step, options: LineOptions): string {
  const lines = stepLines(step, { ...options, full: true });
  return paragraphs([
    warningList(step.warnings, options),
    lines,
    titleLines(step.snapshots, options.width),
  ]);
}

export function outcomeAsText(
  review: Review,
  decisions: Decisions,
  outcome: Outcome,
  options: LineOptions,
): string {
  const { written, skipped, repaired, refusedFiles } = outcome;
  const { width } = options;
  const files = new Set(written.map(({ file }) => file));
  const left = groupBy(review.steps, (step) => decisions.get(step) ?? 'not reviewed');
  const decided = [...left].map(([decision, { length }]) => `${length} ${decision}`).join(', ');
  const conflicts = repaired.filter(({ conflict }) => conflict).length;
  const headers = repaired.length - conflicts;
  const sentences = [
    decided && `${decided}.`,
    written.length > 0 &&
      `Wrote ${tally(written.length, 'snapshot')} in ${tally(files.size, 'file')}.`,
    conflicts > 0 && `Settled the conflicts of ${tally(conflicts, 'file')}.`,
    headers > 0 && `Renewed the header of ${tally(headers, 'file')}.`,
    written.length + repaired.length === 0 && 'Nothing was written.',
  ];
  return paragraphs([
    warningList(warningsOf(review), options),
    wrapped(sentences.filter(Boolean).join(' '), width),
    snapFileLines(
      review.snapFiles.filter((one) => !repaired.includes(one)),
      width,
    ),
    [...refusedFiles].flatMap(([{ file }, reason]) =>
      wrapped(`${shortPath(file)} stays as it is. ${reason}`, width),
    ),
    ...heldBackLines(outcome, decisions, options),
    ...refusalLines('Accepted, but not written', skipped, options),
    ...apart(review, options),
  ]);
}

/** For when the decisions were made, and the run that confirms them didn't finish. */
export function howToRepeat(decisions: Decisions): string {
  const ids = [...decisions].flatMap(([{ id }, decision]) => (decision === 'accepted' ? id : []));
  return `Nothing was written. To accept the same again, add: --accept ${ids.join()}\n`;
}

function heldBackLines(
  { heldBack }: Outcome,
  decisions: Decisions,
  options: LineOptions,
): string[][] {
  const { styles, width } = options;
  const pairs = heldBack.flatMap((held) => held.by.map((step) => ({ ...held, step })));
  return Array.from(groupBy(pairs, ({ step }) => step.id).values(), (held) => {
    const { step } = held[0]!;
    const heading = `Held back by ${step.id} (${decisions.get(step) ?? 'not accepted'})`;
    const varies = 'A second run received another text here. For noise, see snapsmith doctor.';
    return [
      styles.bold(heading),
      ...(step.change ? editLines(step.change, { ...options, noExamples: true }) : []),
      ...titleLines(
        held.map(({ snapshot }) => snapshot),
        width,
        '  ',
      ),
      ...(held.some((one) => one.varies) ? wrapped(varies, width, '  ') : []),
    ];
  });
}

function refusalLines(
  heading: string,
  refusals: readonly Refusal[],
  options: LineOptions,
): string[][] {
  const { styles, width } = options;
  const lines = [...groupBy(refusals, ({ reason }) => reason)].flatMap(([reason, snapshots]) => [
    ...titleLines(snapshots, width, '  '),
    ...wrapped(reason, width, '    '),
  ]);
  return lines.length > 0 ? [[styles.bold(heading), ...lines]] : [];
}

/** The failures that no decision mends. */
function apart({ unacceptable, otherFailures }: Review, options: LineOptions): string[][] {
  const { styles, width } = options;
  const others = otherFailures.slice(0, MAX_FAILURES).flatMap(({ file, test, message }) => {
    const title = [file && shortPath(file), test].filter(Boolean).join(' › ');
    return [...(title ? wrapped(title, width, '  ') : []), ...wrapped(message, width, '    ')];
  });
  const rest = otherFailures.length - MAX_FAILURES;
  if (rest > 0) others.push(`  … and ${rest} more, which --json lists`);
  return [
    ...refusalLines("Can't be accepted", unacceptable, options),
    others.length > 0
      ? [styles.bold('Other failures, which may keep snapshots out of reach'), ...others]
      : [],
  ];
}

/** In the shape of `diff --json`. Lists of its own are there only if they have something. */
export function asJson(review: Review, outcome?: Outcome): string {
  const { steps, unacceptable, otherFailures } = review;
  const obstacles = [...new Set(steps.flatMap(({ snapshots }) => snapshots))].flatMap((one) =>
    one.obstacle ? { ...nameOf(one), reason: one.obstacle } : [],
  );
  const lists = {
    new: steps.flatMap(({ id, kind, snapshots: [one] }) =>
      kind === 'new' ? { id, ...nameOf(one!), text: one!.after } : [],
    ),
    unwritable: [...obstacles, ...unacceptable],
    otherFailures: otherFailures.map((one) => ({ ...one, file: one.file && shortPath(one.file) })),
  };
  const comparison = comparisonOf(review);
  const { changes } = JSON.parse(changesAsJson(comparison)) as { changes: { id: string }[] };
  const rules = steps.find(({ kind }) => kind === 'rules');
  return changesAsJson(comparison, {
    changes: changes.map((change) =>
      change.id === rules?.id
        ? { ...change, onlyRules: true, rules: ruleCounts(rules.snapshots) }
        : change,
    ),
    renamed: steps.flatMap(({ id, kind, snapshots }) =>
      kind === 'renamed' ? snapshots.map((one) => ({ id, ...nameOf(one), was: one.was })) : [],
    ),
    ...snapFilesAsJson(review.snapFiles),
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)),
    ...(outcome && {
      written: outcome.written.map(nameOf),
      heldBack: outcome.heldBack.map(({ snapshot, by }) => ({
        ...nameOf(snapshot),
        by: by.map(({ id }) => id),
      })),
      skipped: outcome.skipped,
      ...(outcome.repaired.length > 0 && {
        repaired: outcome.repaired.map(({ file }) => ({ file: shortPath(file) })),
      }),
    }),
  });
}
