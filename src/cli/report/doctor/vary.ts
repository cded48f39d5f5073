// What `doctor --vary` adds to the report: the causes, and what to do about each.
import { diffLines, hasChange } from '../../../core/diff/lines';
import { groupBy } from '../../../core/lists';
import { padToWidth } from '../../../core/print/width';
import { groupChanges } from '../../compare/group/group-changes';
import type { Diagnosis } from '../../doctor/diagnose';
import { COLOURS, PATHS, type NoiseKind } from '../../doctor/masks/noise-kinds';
import type { Varied } from '../../doctor/vary';
import type { Mismatch } from '../../sources/snapshot';
import type { RunnerName } from '../../sources/test-run/find-runner';
import type { Cause } from '../../sources/test-run/variations';
import { tally } from '../change-lines';
import { placeOf } from '../edit-text';
import { clip } from '../rows';
import { shortPath } from '../short-path';
import { visible, type Styles } from '../terminal';
import { localeTip, tipFor, type Advised, type Suggestion } from './suggestions';
import { entryOf } from './wording';

const LABELS: Record<Cause, string> = {
  order: 'test order',
  zone: 'time zone',
  locale: 'locale',
  clock: 'clock',
  folders: 'folders',
  colours: 'colours',
  chance: 'chance',
};
const MASKS: { [cause in Cause]?: NoiseKind } = { folders: PATHS, colours: COLOURS };
const MAX_EXAMPLE_WIDTH = 36;

/** The cause of the most snapshots comes first. */
function byCause({ snapshots }: Varied): [Cause, Mismatch[]][] {
  const groups = groupBy(
    snapshots.flatMap((causes) => [...causes]),
    ([cause]) => cause,
  );
  return Array.from(groups, ([cause, same]): [Cause, Mismatch[]] => [
    cause,
    same.map(([, one]) => one),
  ]).sort(([, a], [, b]) => b.length - a.length);
}

function differencesOf({ expected, actual }: Mismatch): Record<'path' | 'from' | 'to', string>[] {
  return groupChanges([{ file: '', name: '', before: expected, after: actual }])
    .flatMap(({ edits }) => edits)
    .flatMap((edit) =>
      (edit.members ?? [edit]).map(({ from, to }) => ({ path: placeOf(edit) || '.', from, to })),
    );
}

/** `20 → 19` says little, so a short line is shown whole. */
function exampleOf(snapshot: Mismatch): ReturnType<typeof differencesOf>[number] | undefined {
  const block = diffLines(snapshot.expected.split('\n'), snapshot.actual.split('\n')).find(
    hasChange,
  );
  const [from, to] = [block?.removed[0]?.trim(), block?.added[0]?.trim()];
  const isShort =
    from && to && from !== to && Math.max(from.length, to.length) <= MAX_EXAMPLE_WIDTH;
  return isShort ? { path: '.', from, to } : differencesOf(snapshot)[0];
}

const seedOf = ({ variations }: Varied): number | undefined =>
  variations.find((one) => one.cause === 'order')?.seed;

/** The summary and the table of causes. */
export function causeLines(report: Varied, runner: RunnerName, styles: Styles): string[][] {
  const { passed, snapshots, otherFailures } = report;
  const summary = `${tally(passed, 'snapshot')} ${passed === 1 ? 'passes' : 'pass'} here. ${snapshots.length || 'None'} would fail elsewhere.`;
  const others = `${tally(otherFailures.length, 'test')} would fail for another reason.`;
  const row = (cause: string, count: string, example: string): string =>
    `${padToWidth(cause, 13)}  ${padToWidth(count, 9)}  ${example}`;
  const rows = byCause(report).map(([cause, same]) => {
    const { path = '.', from = '', to = '' } = exampleOf(same[0]!) ?? {};
    const [before, after] = [from, to].map((text) =>
      clip(visible(text) || '(nothing)', MAX_EXAMPLE_WIDTH),
    );
    const place = path === '.' ? '' : `${clip(visible(path), MAX_EXAMPLE_WIDTH)}: `;
    return row(
      LABELS[cause],
      String(same.length),
      `${place}${styles.red(before!)} → ${styles.green(after!)}`,
    );
  });
  const seed = seedOf(report);
  const shuffle =
    runner === 'jest'
      ? `jest --randomize --seed=${seed}`
      : `vitest run --sequence.shuffle.tests --sequence.seed=${seed}`;
  const another =
    seed === undefined
      ? ''
      : ` For another order, add: -- --${runner === 'jest' ? '' : 'sequence.'}seed=7`;
  const { TZ, LANG } = Object.assign({}, ...report.variations.map(({ env }) => env));
  const how = [
    seed !== undefined && `the order of "${shuffle}"`,
    TZ && `TZ=${TZ}`,
    LANG && `LANG=${LANG}`,
  ].filter(Boolean);
  return [
    [styles.bold(summary), ...(otherFailures.length > 0 ? [others] : [])],
    rows.length > 0 ? [styles.bold(row('Cause', 'Snapshots', 'Example')), ...rows] : [],
    how.length > 0 ? [styles.dim(`Tried with ${how.join(', ')}.${another}`)] : [],
  ];
}

export function otherFailureLines({ otherFailures }: Varied, styles: Styles): string[] {
  const lines = otherFailures.map((causes) => {
    const { file, test, message } = [...causes.values()][0]!;
    const title = [file && shortPath(file), test].filter(Boolean).join(' › ') || 'The run';
    const labels = Array.from(causes.keys(), (cause) => LABELS[cause]).join(', ');
    return `  ${visible(title)} (${labels})    ${styles.dim(clip(visible(message), 120))}`;
  });
  return lines.length > 0 ? [styles.bold('Would fail for another reason'), ...lines] : [];
}

/** For the causes that have a mask of their own. */
export function masksForVaried(varied: Varied): Advised[] {
  return byCause(varied).flatMap(([cause, snapshots]) => {
    const call = MASKS[cause]?.mask;
    if (!call) return [];
    const serializers = [{ call, steady: 0 }];
    return snapshots.map((snapshot): Advised => ({
      snapshot,
      advice: [{ where: snapshot.matcher ? 'assertion' : 'setup', serializers }],
    }));
  });
}

/** For the other causes, and for what no suggested mask makes steady. */
export function tipsForVaried(
  varied: Varied,
  diagnoses: readonly Diagnosis[],
  runner: RunnerName,
): Suggestion[] {
  const masked = new Set(diagnoses.flatMap((one) => (one.verdict === 'noise' ? one.snapshot : [])));
  const causes = new Map(byCause(varied));
  const of = (cause: Cause): Mismatch[] => causes.get(cause) ?? [];
  const unmasked = (cause: Cause): Mismatch[] => of(cause).filter((one) => !masked.has(one));
  // Snapshots are numbered in the order in which the tests of one name run.
  const namesakes = [
    ...groupBy(
      unmasked('order'),
      ({ project, file, test }) => `${project}\0${file}\0${test}`,
    ).values(),
  ]
    .filter((same) => new Set(same.map(({ attempt }) => attempt?.[0])).size > 1)
    .flat();
  const api = runner === 'jest' ? 'jest' : 'vi';
  const minute = new Date().toISOString().slice(0, 16);
  return [
    ...tipFor(
      unmasked('order').filter((one) => !namesakes.includes(one)),
      'These depend on the tests before them. Reset the state that they share in beforeEach:',
    ),
    ...tipFor(namesakes, 'Tests with the same name swap their snapshots. Give each its own name:'),
    ...tipFor(
      unmasked('chance'),
      'These differ between plain runs, and no ready mask makes them agree. Try replaceText(), or make the value steady:',
    ),
    ...tipFor(
      of('zone'),
      `Pin the time zone at the top of your ${runner}.config file. A setup file is too late:`,
      `process.env.TZ = '${Intl.DateTimeFormat().resolvedOptions().timeZone}';`,
    ),
    ...localeTip(of('locale'), runner),
    ...tipFor(
      of('clock'),
      'These hold the date. Fix the clock in their tests, or mask it with replaceText():',
      `beforeEach(() => { ${api}.useFakeTimers({ now: new Date('${minute}Z') }); });`,
      `afterEach(() => { ${api}.useRealTimers(); });`,
    ),
  ];
}

/** Entries for the lists of the doctor's JSON. */
export function variedAsJson(report: Varied): {
  noise: object[];
  otherFailures: object[];
  varied: object;
} {
  return {
    noise: report.snapshots.map((causes) => {
      return {
        ...entryOf([...causes.values()][0]!),
        kinds: Array.from(causes.keys(), (cause) => LABELS[cause]),
        likely: false,
        causes: [...causes.keys()],
        differences: [...causes.values()].flatMap(differencesOf),
      };
    }),
    otherFailures: report.otherFailures.map((causes) => {
      const { file, test, message } = [...causes.values()][0]!;
      return { file: file && shortPath(file), test, message, causes: [...causes.keys()] };
    }),
    varied: {
      passed: report.passed,
      causes: report.variations.map(({ cause }) => cause),
      seed: seedOf(report),
    },
  };
}
