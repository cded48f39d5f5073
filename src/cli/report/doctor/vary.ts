// What `doctor --vary` adds to the report: the causes, and what to do about each.
import { groupBy } from '../../../core/lists';
import { LATEST_EDITION } from '../../../core/options/edition';
import { padToWidth } from '../../../core/print/width';
import { groupChanges } from '../../compare/group/group-changes';
import type { Varied } from '../../doctor/vary';
import { MASKS_OPTION } from '../../file-matchers';
import type { Mismatch } from '../../sources/snapshot';
import type { RunnerName } from '../../sources/test-run/find-runner';
import type { Cause } from '../../sources/test-run/variations';
import { tally } from '../change-lines';
import { placeOf } from '../edit-text';
import { clip } from '../rows';
import { shortPath } from '../short-path';
import { visible, type Styles } from '../terminal';
import { titleOf, type Suggestion } from './report';
import { importLine, type ModuleStyle } from './suggestions';

export interface VaryReport extends Varied {
  runner: RunnerName;
  style: ModuleStyle;
  /** Those that vary by order or by chance, and that no suggested mask makes steady. */
  unmasked: ReadonlySet<Mismatch>;
}

const LABELS: Record<Cause, string> = {
  order: 'test order',
  zone: 'time zone',
  locale: 'locale',
  clock: 'clock',
  folders: 'folders',
  colours: 'colours',
  chance: 'chance',
};
const MAX_LISTED = 10;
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

const seedOf = ({ variations }: Varied): number | undefined =>
  variations.find((one) => one.cause === 'order')?.seed;

/** The summary and the table of causes. */
export function causeLines(report: VaryReport, styles: Styles): string[][] {
  const { passed, snapshots, otherFailures, runner } = report;
  const summary = `${tally(passed, 'snapshot')} ${passed === 1 ? 'passes' : 'pass'} here. ${snapshots.length || 'None'} would fail elsewhere.`;
  const others = `${tally(otherFailures.length, 'test')} would fail for another reason.`;
  const row = (cause: string, count: string, example: string): string =>
    `${padToWidth(cause, 13)}  ${padToWidth(count, 9)}  ${example}`;
  const rows = byCause(report).map(([cause, same]) => {
    const { path = '.', from = '', to = '' } = differencesOf(same[0]!)[0] ?? {};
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
  const { TZ, LANG } = Object.assign({}, ...report.variations.map(({ env }) => env));
  const how = [
    seed !== undefined && `the order of "${shuffle}"`,
    TZ && `TZ=${TZ}`,
    LANG && `LANG=${LANG}`,
  ].filter(Boolean);
  return [
    [styles.bold(summary), ...(otherFailures.length > 0 ? [others] : [])],
    rows.length > 0 ? [styles.bold(row('Cause', 'Snapshots', 'Example')), ...rows] : [],
    how.length > 0 ? [styles.dim(`Tried with ${how.join(', ')}.`)] : [],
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

/** The advice that doesn't come from the doctor's analysis of the texts. */
export function adviceFor(report: VaryReport): Suggestion[] {
  const { runner, style, unmasked } = report;
  const { timeZone, locale } = Intl.DateTimeFormat().resolvedOptions();
  const { language, region } = new Intl.Locale(locale).maximize();
  const api = runner === 'jest' ? 'jest' : 'vi';
  const advice = (
    heading: string,
    snapshots: readonly Mismatch[],
    ...lines: string[]
  ): Suggestion[] => {
    const tests = [...new Set(snapshots.map(titleOf))];
    if (tests.length > MAX_LISTED)
      tests.splice(
        MAX_LISTED,
        Infinity,
        `… and ${tests.length - MAX_LISTED} more, which --json lists`,
      );
    return tests.length > 0 ? [{ heading, tests, lines, isSetup: false }] : [];
  };

  /** Registered serializers don't reach JSON files, or a string in `toMatchFileSnapshot`. */
  function mask(name: string, call: string, snapshots: readonly Mismatch[]): Suggestion[] {
    const imported = importLine([name], 'snapsmith', style);
    return [...groupBy(snapshots, ({ matcher }) => matcher)].flatMap(([matcher, same]) => {
      if (matcher) {
        const option = MASKS_OPTION[matcher];
        const code = option
          ? `.${matcher}({ ${option}: [${call}] })`
          : `expect(${call}.apply(text))`;
        return advice(
          `Serializers don't reach this ${matcher}(). Mask there, then update once:`,
          same,
          imported,
          code,
        );
      }
      const expectFrom = style.expectFrom ? [importLine(['expect'], style.expectFrom, style)] : [];
      const lines = [...expectFrom, imported, `expect.addSnapshotSerializer(${call});`];
      return {
        heading: 'Add to your setup file, then update your snapshots once:',
        tests: [],
        lines,
        isSetup: true,
      };
    });
  }

  const adviceByCause: Record<Cause, (snapshots: Mismatch[]) => Suggestion[]> = {
    order: (all) =>
      advice(
        'These depend on the tests before them. Reset the state that they share in beforeEach, and give each test its own name:',
        all.filter((one) => unmasked.has(one)),
      ),
    chance: (all) =>
      advice(
        'These differ between plain runs, and no ready mask makes them agree. Try replaceText(), or make the value steady:',
        all.filter((one) => unmasked.has(one)),
      ),
    zone: (all) =>
      advice(
        `Pin the time zone at the top of your ${runner}.config file. A setup file is too late:`,
        all,
        `process.env.TZ = '${timeZone}';`,
      ),
    locale: (all) =>
      advice(
        'Node reads the locale as it starts, so pin it in the "test" script, or name it in the code:',
        all,
        `"test": "LC_ALL=${language}_${region}.UTF-8 ${runner}"`,
      ),
    clock: (all) =>
      advice(
        'These hold the date. Fix the clock in their tests, or mask it with replaceText():',
        all,
        `${api}.useFakeTimers({ now: new Date('${new Date().toISOString().slice(0, 16)}Z') });`,
      ),
    folders: (all) => mask('maskPaths', `maskPaths({ edition: ${LATEST_EDITION} })`, all),
    colours: (all) => mask('stripAnsi', 'stripAnsi()', all),
  };
  return byCause(report).flatMap(([cause, snapshots]) => adviceByCause[cause](snapshots));
}

/** Makes one block of those for the setup file, with one import for each module. */
export function withOneSetup(suggestions: readonly Suggestion[], style: ModuleStyle): Suggestion[] {
  const setups = suggestions.filter(({ isSetup }) => isSetup);
  if (setups.length === 0) return [...suggestions];
  const lines = [...new Set(setups.flatMap((one) => one.lines))];
  // `import { a, b } from 'snapsmith';` or `const { a, b } = require('snapsmith');`
  const namesIn = (line: string): string[] | undefined =>
    /^\w+ \{ (.*) \} .*'snapsmith'/.exec(line)?.[1]!.split(', ');
  const ours = importLine(
    lines.flatMap((line) => namesIn(line) ?? []),
    'snapsmith',
    style,
  );
  const merged = [...new Set(lines.map((line) => (namesIn(line) ? ours : line)))];
  return [{ ...setups[0]!, lines: merged }, ...suggestions.filter(({ isSetup }) => !isSetup)];
}

/** Entries for the lists of the doctor's JSON. */
export function variedAsJson(report: Varied): {
  noise: object[];
  otherFailures: object[];
  varied: object;
} {
  return {
    noise: report.snapshots.map((causes) => {
      const { file, test, project, name, path } = [...causes.values()][0]!;
      return {
        ...{ file: shortPath(file), test, project, snapshot: path ? shortPath(path) : name },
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
