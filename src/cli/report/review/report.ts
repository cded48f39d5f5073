// What `review` prints: the list of what there is to decide, and what became of the decisions.
import { nameOf, type Comparison } from '../../compare/group/change';
import { groupBy } from '../../../core/lists';
import type { Outcome } from '../../review/accept';
import type { Refusal } from '../../review/pending';
import type { Decisions, Step } from '../../review/steps';
import type { OtherFailure } from '../../sources/test-run/collect';
import { tally, editLines, summaryOf, type LineOptions } from '../change-lines';
import { changesAsJson } from '../changes-json';
import { paragraphs } from '../diff-text';
import { shortPath } from '../short-path';
import { stepLines, titleLines, wrapped } from './step-lines';

/** What a run found. */
export interface Review {
  steps: readonly Step[];
  unacceptable: readonly Refusal[];
  otherFailures: readonly OtherFailure[];
}

const MAX_FAILURES = 10;

function comparisonOf({ steps }: Review): Comparison {
  return {
    changes: steps.flatMap(({ change }) => change ?? []),
    added: steps.flatMap(({ change, snapshots }) => (change ? [] : snapshots)),
    removed: [],
    renamed: [],
  };
}

export function listAsText(review: Review, options: LineOptions): string {
  const { steps, unacceptable } = review;
  const { changes, added } = comparisonOf(review);
  const overview = [
    changes.length > 0 && summaryOf(changes),
    added.length > 0 &&
      `${tally(added.length, 'snapshot')} ${added.length > 1 ? 'are' : 'is'} new.`,
    steps.length === 0 && (unacceptable.length > 0 ? 'Nothing to accept.' : 'No snapshot fails.'),
  ];
  const advice = `Nothing was written. Step through these in a terminal, or run snapsmith review --accept <id>,<id>. --show <id> prints one in full.`;
  return paragraphs([
    wrapped(overview.filter(Boolean).join(' '), options.width),
    steps.flatMap((step) => stepLines(step, options)),
    ...apart(review, options),
    steps.length > 0 ? wrapped(advice, options.width) : [],
  ]);
}

export function stepAsText(step: Step, options: LineOptions): string {
  const lines = stepLines(step, { ...options, full: true });
  return paragraphs([lines, titleLines(step.snapshots, options.width)]);
}

export function outcomeAsText(
  review: Review,
  decisions: Decisions,
  outcome: Outcome,
  options: LineOptions,
): string {
  const { written, skipped } = outcome;
  const files = new Set(written.map(({ file }) => file));
  const left = groupBy(review.steps, (step) => decisions.get(step) ?? 'not reviewed');
  const decided = [...left].map(([decision, { length }]) => `${length} ${decision}`).join(', ');
  const wrote =
    written.length > 0
      ? `Wrote ${tally(written.length, 'snapshot')} in ${tally(files.size, 'file')}.`
      : 'Nothing was written.';
  return paragraphs([
    wrapped(decided ? `${decided}. ${wrote}` : wrote, options.width),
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
      ...editLines(step.change!, options),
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
    new: steps.flatMap(({ id, change, snapshots: [one] }) =>
      change ? [] : { id, ...nameOf(one!), text: one!.after },
    ),
    unwritable: [...obstacles, ...unacceptable],
    otherFailures: otherFailures.map((one) => ({ ...one, file: one.file && shortPath(one.file) })),
  };
  return changesAsJson(comparisonOf(review), {
    ...Object.fromEntries(Object.entries(lists).filter(([, list]) => list.length > 0)),
    ...(outcome && {
      written: outcome.written.map(nameOf),
      heldBack: outcome.heldBack.map(({ snapshot, by }) => ({
        ...nameOf(snapshot),
        by: by.map(({ id }) => id),
      })),
      skipped: outcome.skipped,
    }),
  });
}
