import { counted } from '../../../core/options/counted';
import { displayWidth, padToWidth } from '../../../core/print/width';
import type { Finding } from '../../diagnosis/diagnose';
import type { Noise } from '../../diagnosis/differences';
import { anchorsOf } from '../../diagnosis/patterns/anchors';
import { differencesOf, type Shown } from './differences';
import { groupedLines } from './real-changes';
import { shortPath } from '../short-path';
import { labelsOf, noteOn, titleOf, type Report, type Suggestion } from './report';
import { visible, type Styles } from '../terminal';

const MOST_DIFFERENCES = 8;
const LONGEST_VALUE = 60;
const LONGEST_EXAMPLE = 24;
const WIDEST_TITLE = 60;
const SETUP_OPTION = { jest: 'setupFilesAfterEnv', vitest: 'test.setupFiles' };

/** Each title has a `›`, and to measure anything but ASCII loads tables that are slow to set up. */
const titleWidth = (title: string): number => displayWidth(title.replaceAll('›', '>'));

export function asText(report: Report, styles: Styles, width?: number): string {
  const having = (verdict: Finding['verdict']): Finding[] =>
    report.findings.filter((finding) => finding.verdict === verdict);
  const [noise, real, unclear] = [having('noise'), having('real'), having('unclear')];
  const sections = [
    [styles.bold(summary(noise.length, real.length, unclear.length)), ...asides(report)],
    noiseTable(report.findings, styles),
    ...report.suggestions.map((suggestion) => codeBlock(suggestion, report, styles)),
    realChanges(real, styles, width),
    findingList('Unclear', unclear, styles),
    otherFailures(report, styles),
  ];
  const texts = sections.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return `${texts.join('\n\n')}\n`;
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

function noiseTable(findings: readonly Finding[], styles: Styles): string[] {
  const kinds = new Map<string, { snapshots: Set<Finding>; example: Noise }>();
  for (const finding of findings) {
    for (const noise of finding.removed) {
      for (const name of labelsOf(noise)) {
        const label = noise.likely ? `${name} (likely)` : name;
        if (!kinds.has(label)) kinds.set(label, { snapshots: new Set(), example: noise });
        kinds.get(label)!.snapshots.add(finding);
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
        fromTo(exampleOf(example), styles, LONGEST_EXAMPLE),
      ];
    });
  const width = rows.reduce((widest, [label]) => Math.max(widest, displayWidth(label!)), 5);
  const line = ([label, count, example]: string[]): string =>
    `${padToWidth(label!, width)}  ${count!.padEnd('Snapshots'.length)}  ${example}`;
  return [styles.bold(line(['Noise', 'Snapshots', 'Example'])), ...rows.map(line)];
}

/** In a text, the part that this noise stands for. */
function exampleOf({ template, from, to }: Noise): Pick<Shown, 'from' | 'to'> {
  const slot = template?.own[0];
  if (!slot) return { from, to };
  const [now, other] = [slot.texts[0], slot.texts.findLast((text) => text !== slot.texts[0])];
  const lead = slot.kind ? '' : anchorsOf(slot, 1).before.trimStart();
  return { from: lead + other, to: lead + now };
}

function realChanges(findings: readonly Finding[], styles: Styles, width?: number): string[] {
  const hasText = ({ snapshot }: Finding): boolean => snapshot.format !== 'properties';
  const grouped = groupedLines(findings.filter(hasText), styles, width);
  const rest = findingList(
    '',
    findings.filter((one) => !hasText(one)),
    styles,
  ).slice(1);
  if (findings.length === 0) return [];
  const pointer = styles.dim('To accept or reject each change once, run: npx snapsmith review');
  return [
    styles.bold('Real changes'),
    ...grouped,
    ...rest,
    ...(grouped.length > 0 ? [pointer] : []),
  ];
}

export function codeBlock(suggestion: Suggestion, report: Report, styles: Styles): string[] {
  const { heading, tests, lines, isSetup } = suggestion;
  const hint = `You have none yet: create one, and list it under ${SETUP_OPTION[report.runner]}.`;
  return [
    styles.bold(visible(heading)),
    ...[...new Set(tests)].map((test) => styles.dim(`  // ${visible(test)}`)),
    ...lines.map((line) => `  ${line}`),
    ...(isSetup && !report.hasSetupFile ? [styles.dim(hint)] : []),
  ];
}

function findingList(heading: string, findings: readonly Finding[], styles: Styles): string[] {
  if (findings.length === 0) return [];
  const titles = findings.map(({ snapshot }) => visible(titleOf(snapshot)));
  const width = titles
    .map(titleWidth)
    .reduce((widest, own) => (own > WIDEST_TITLE ? widest : Math.max(widest, own)), 0);
  const indent = ' '.repeat(width + 6);
  const lines = findings.flatMap((finding, at) => {
    const differences = differencesOf(finding);
    const details = differences
      .slice(0, MOST_DIFFERENCES)
      .map((shown) => `${shown.name ? `${visible(shown.name)}: ` : ''}${fromTo(shown, styles)}`);
    const more = differences.length - details.length;
    const note = noteOn(finding);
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
    return `  ${visible(title)}    ${styles.dim(visible(message.slice(0, 2 * LONGEST_VALUE)))}`;
  });
  return [styles.bold('Other failures'), ...lines];
}

function fromTo(
  { from, to }: Pick<Shown, 'from' | 'to'>,
  { red, green }: Styles,
  longest = LONGEST_VALUE,
): string {
  if (from === undefined) return `added ${green(clip(to!, 0, longest))}`;
  if (to === undefined) return `removed ${red(clip(from, 0, longest))}`;
  let common = 0;
  while (common < from.length && from[common] === to[common]) common++;
  return `${red(clip(from, common, longest))} → ${green(clip(to, common, longest))}`;
}

/** Cuts a long value to the part around the position `focus`. */
function clip(text: string, focus: number, longest: number): string {
  if (text.length <= longest) return visible(text);
  const start = Math.max(0, Math.min(focus - Math.floor(longest / 3), text.length - longest));
  const end = start + longest;
  const part = visible(text.slice(start, end).replace(/\p{Cs}/gu, ''));
  return `${start > 0 ? '…' : ''}${part}${end < text.length ? '…' : ''}`;
}
