import { sharedStart } from '../../../core/lists';
import { counted } from '../../../core/options/counted';
import { displayWidth, padToWidth } from '../../../core/print/width';
import type { Diagnosis } from '../../doctor/diagnose';
import type { Noise } from '../../doctor/classify/findings';
import { isBroken } from '../../sources/test-run/snap-files';
import { paragraphs } from '../diff-text';
import { snapFileLines } from '../review/snap-files';
import { groupedLines } from './real-changes';
import { shortPath } from '../short-path';
import type { Report } from './report';
import type { Suggestion } from './suggestions';
import { causeLines, otherFailureLines } from './vary';
import {
  differencesOf,
  exampleOf,
  knownNoiseIn,
  labelsOf,
  noteOn,
  titleOf,
  type Shown,
} from './wording';
import { visible, type Styles } from '../terminal';

const MAX_DIFFERENCES = 8;
const MAX_VALUE_LENGTH = 60;
const MAX_EXAMPLE_LENGTH = 24;
const MAX_TITLE_WIDTH = 60;
const SETUP_OPTION = { jest: 'setupFilesAfterEnv', vitest: 'test.setupFiles' };

/** Each title has a `›`, and to measure anything but ASCII loads tables that are slow to set up. */
const titleWidth = (title: string): number => displayWidth(title.replaceAll('›', '>'));

export function asText(report: Report, styles: Styles, width?: number): string {
  const having = (verdict: Diagnosis['verdict']): Diagnosis[] =>
    report.diagnoses.filter((diagnosis) => diagnosis.verdict === verdict);
  const [noise, real, unclear] = [having('noise'), having('real'), having('unclear')];
  const { diagnoses, varied, snapFiles, runner } = report;
  // "No snapshot fails." would mislead below a conflict, and add nothing to --vary's summary.
  const hasSummary = diagnoses.length > 0 || !(varied || snapFiles.some(isBroken));
  const counts = hasSummary
    ? [styles.bold(summary(noise.length, real.length, unclear.length))]
    : [];
  return paragraphs([
    snapFileLines(snapFiles, width),
    [...counts, ...asides(report)],
    noiseTable(diagnoses, styles),
    ...(varied ? causeLines(varied, runner, styles) : []),
    ...report.suggestions.map((suggestion) => codeBlock(suggestion, report, styles)),
    realChanges(real, styles, width),
    snapshotList('Unclear', unclear, styles),
    otherFailures(report, styles),
    varied ? otherFailureLines(varied, styles) : [],
  ]);
}

function summary(noise: number, real: number, unclear: number): string {
  const all = noise + real + unclear;
  if (all === 0) return 'No snapshot fails.';
  const parts = [
    `${counted(noise, 'differs', 'differ')} only by noise`,
    counted(real, 'has a real change', 'have real changes'),
    ...(unclear > 0 ? [`${counted(unclear, 'is', 'are')} unclear`] : []),
  ];
  return `${counted(all, 'snapshot fails', 'snapshots fail')}. ${parts.join('; ')}.`;
}

function asides({ unwritten, otherFailures: { length } }: Report): string[] {
  const lines: string[] = [];
  if (length > 0)
    lines.push(`${counted(length, 'failure is', 'failures are')} not about snapshots.`);
  if (unwritten > 0) {
    lines.push(`${counted(unwritten, 'snapshot is', 'snapshots are')} not written yet.`);
  }
  return lines;
}

function noiseTable(diagnoses: readonly Diagnosis[], styles: Styles): string[] {
  const kinds = new Map<string, { snapshots: Set<Diagnosis>; example: Noise }>();
  for (const diagnosis of diagnoses) {
    for (const noise of knownNoiseIn(diagnosis)) {
      for (const name of labelsOf(noise)) {
        const label = noise.likely ? `${name} (likely)` : name;
        if (!kinds.has(label)) kinds.set(label, { snapshots: new Set(), example: noise });
        kinds.get(label)!.snapshots.add(diagnosis);
      }
    }
  }
  if (kinds.size === 0) return [];
  const rows = [...kinds]
    .sort(([, a], [, b]) => b.snapshots.size - a.snapshots.size)
    .map(([label, { snapshots, example }]) => {
      return [
        visible(label),
        `${snapshots.size}`,
        fromTo(exampleOf(example), styles, MAX_EXAMPLE_LENGTH),
      ];
    });
  const width = rows.reduce((widest, [label]) => Math.max(widest, displayWidth(label!)), 5);
  const line = ([label, count, example]: string[]): string =>
    `${padToWidth(label!, width)}  ${count!.padEnd('Snapshots'.length)}  ${example}`;
  return [styles.bold(line(['Noise', 'Snapshots', 'Example'])), ...rows.map(line)];
}

function realChanges(diagnoses: readonly Diagnosis[], styles: Styles, width?: number): string[] {
  const hasText = ({ snapshot }: Diagnosis): boolean => snapshot.format !== 'properties';
  const grouped = groupedLines(diagnoses.filter(hasText), styles, width);
  const rest = snapshotList(
    '',
    diagnoses.filter((one) => !hasText(one)),
    styles,
  ).slice(1);
  if (diagnoses.length === 0) return [];
  const pointer = styles.dim('To accept or reject each change once, run: npx snapsmith review');
  return [
    styles.bold('Real changes'),
    ...grouped,
    ...rest,
    ...(grouped.length > 0 ? [pointer] : []),
  ];
}

function codeBlock(suggestion: Suggestion, report: Report, styles: Styles): string[] {
  const { heading, tests, lines, isSetup } = suggestion;
  const hint = `You have none yet: create one, and list it under ${SETUP_OPTION[report.runner]}.`;
  return [
    styles.bold(visible(heading)),
    ...[...new Set(tests)].map((test) => styles.dim(`  // ${visible(test)}`)),
    ...lines.map((line) => `  ${line}`),
    ...(isSetup && !report.hasSetupFile ? [styles.dim(hint)] : []),
  ];
}

function snapshotList(heading: string, diagnoses: readonly Diagnosis[], styles: Styles): string[] {
  if (diagnoses.length === 0) return [];
  const titles = diagnoses.map(({ snapshot }) => visible(titleOf(snapshot)));
  const width = titles
    .map(titleWidth)
    .reduce((widest, own) => (own > MAX_TITLE_WIDTH ? widest : Math.max(widest, own)), 0);
  const indent = ' '.repeat(width + 6);
  const lines = diagnoses.flatMap((diagnosis, at) => {
    const differences = differencesOf(diagnosis);
    const details = differences
      .slice(0, MAX_DIFFERENCES)
      .map((shown) => `${shown.name ? `${visible(shown.name)}: ` : ''}${fromTo(shown, styles)}`);
    const more = differences.length - details.length;
    const note = noteOn(diagnosis);
    if (more > 0) details.push(styles.dim(`… and ${more} more`));
    if (note) details.push(styles.dim(note));
    const title = titles[at]!;
    const gap = width - titleWidth(title);
    const head = gap >= 0 ? `  ${title}${' '.repeat(gap)}    ${details.shift()}` : `  ${title}`;
    return [head, ...details.map((detail) => indent + detail)];
  });
  return [styles.bold(heading), ...lines];
}

function otherFailures({ otherFailures: failures }: Report, styles: Styles): string[] {
  if (failures.length === 0) return [];
  const lines = failures.map(({ file, test, message }) => {
    const title = [file && shortPath(file), test].filter(Boolean).join(' › ') || 'The run';
    return `  ${visible(title)}    ${styles.dim(visible(message.slice(0, 2 * MAX_VALUE_LENGTH)))}`;
  });
  return [styles.bold('Other failures'), ...lines];
}

function fromTo(
  { from, to }: Pick<Shown, 'from' | 'to'>,
  { red, green }: Styles,
  longest = MAX_VALUE_LENGTH,
): string {
  if (from === undefined) return `added ${green(cutAround(to!, 0, longest))}`;
  if (to === undefined) return `removed ${red(cutAround(from, 0, longest))}`;
  const common = sharedStart(from, to);
  return `${red(cutAround(from, common, longest))} → ${green(cutAround(to, common, longest))}`;
}

/** Cuts a long value to the part around the position `focus`. */
function cutAround(text: string, focus: number, longest: number): string {
  if (text.length <= longest) return visible(text);
  const start = Math.max(0, Math.min(focus - Math.floor(longest / 3), text.length - longest));
  const end = start + longest;
  const part = visible(text.slice(start, end).replace(/\p{Cs}/gu, ''));
  return `${start > 0 ? '…' : ''}${part}${end < text.length ? '…' : ''}`;
}
