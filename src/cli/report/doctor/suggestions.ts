// The advice as code to paste.
import { readFileSync } from 'node:fs';
import { distinct, groupBy } from '../../../core/lists';
import { fileMatcher } from '../../../files/formats';
import { decode } from '../../../files/stored-text';
import { codeOf } from '../../doctor/masks/calls';
import type { Advice, Diagnosis } from '../../doctor/diagnose';
import type { RunnerName } from '../../sources/test-run/find-runner';
import { manifestIn } from '../../sources/test-run/packages';
import { scriptSettings } from '../../sources/test-run/test-script';
import type { Failing, Mismatch } from '../../sources/snapshot';
import { tally } from '../change-lines';
import { shortPath } from '../short-path';
import { titleOf } from './wording';

/** Code for one place. */
export interface Suggestion {
  /** Says where it goes. */
  heading: string;
  /** The tests whose assertions it is for. */
  tests: string[];
  lines: string[];
  isSetup: boolean;
}

export interface ModuleStyle {
  /** Plain Jest can't load an `import`. */
  requires: boolean;
  /** The module to take `expect` from, where it may not be a global. */
  expectFrom?: string;
}

export function moduleStyleOf(
  runner: RunnerName,
  hasGlobals: boolean,
  testFile?: string,
): ModuleStyle {
  if (runner === 'vitest') return { requires: false, expectFrom: 'vitest' };
  const isScript = testFile !== undefined && /\.c?jsx?$/.test(testFile);
  const requires = isScript && !/^\ufeff?import[\s{'"*]/m.test(decode(readFileSync(testFile)));
  return { requires, expectFrom: hasGlobals ? undefined : '@jest/globals' };
}

function importLine(names: string[], module: string, { requires }: ModuleStyle): string {
  const order = (a: string, b: string): number => (a.toLowerCase() < b.toLowerCase() ? -1 : 1);
  const list = `{ ${[...new Set(names)].sort(order).join(', ')} }`;
  return requires ? `const ${list} = require('${module}');` : `import ${list} from '${module}';`;
}

/** Serializers for one snapshot. */
export type Advised = Pick<Diagnosis, 'snapshot' | 'advice'>;

/** The code for the setup file first, then that for single projects, test files and assertions. */
export function suggestionsFor(all: readonly Advised[], style: ModuleStyle): Suggestion[] {
  const uses = all.flatMap(({ snapshot, advice }) =>
    advice.map((one) => ({ snapshot, advice: one })),
  );
  // Many snapshots share the advice for a scope, and the setup file gets all of its advice at once.
  const byScope = groupBy(uses, (use) => {
    const { where } = use.advice;
    return where === 'assertion' ? use : where === 'setup' ? where : use.advice;
  });
  const suggestions = Array.from(byScope.values(), (same) => {
    const {
      snapshot,
      advice: { where },
    } = same[0]!;
    const serializers = distinct(same.map(({ advice }) => advice)).flatMap(
      (one) => one.serializers,
    );
    const once = [...groupBy(serializers, ({ call }) => codeOf(call)).values()].map(
      ([one]) => one!,
    );
    return (where === 'assertion' ? forAssertion : registration)(
      { where, serializers: once },
      snapshot,
      style,
    );
  });
  const equal = groupBy(suggestions, ({ heading, lines }) => [heading, ...lines].join('\n'));
  return Array.from(equal.values(), (same) => ({
    ...same[0]!,
    tests: same.flatMap(({ tests }) => tests),
  })).sort((a, b) => Number(b.isSetup) - Number(a.isSetup));
}

const MAX_LISTED = 10;

/** Advice that is no serializer. Nothing if it is for no snapshot. */
export function tipFor(
  snapshots: readonly Mismatch[],
  heading: string,
  ...lines: string[]
): Suggestion[] {
  const all = distinct(snapshots.map(titleOf));
  const more =
    all.length > MAX_LISTED ? [`… and ${all.length - MAX_LISTED} more, which --json lists`] : [];
  const tests = [...all.slice(0, MAX_LISTED), ...more];
  return tests.length > 0 ? [{ heading, tests, lines, isSetup: false }] : [];
}

/** `locale` is the one that the snapshots were stored in. By default it is this machine's. */
export function localeTip(
  snapshots: readonly Mismatch[],
  runner: RunnerName,
  locale?: string,
): Suggestion[] {
  if (snapshots.length === 0) return [];
  const { language, region } = new Intl.Locale(
    locale ?? Intl.DateTimeFormat().resolvedOptions().locale,
  ).maximize();
  const script = testScriptWith(`LC_ALL=${language}_${region}.UTF-8`, runner);
  return tipFor(
    snapshots,
    'Pin the locale that these were stored in. Node reads it as it starts, so do that in the "test" script, or name it in the code:',
    `"test": ${JSON.stringify(script)}`,
  );
}

/** `tsc && jest --ci` gives `tsc && LC_ALL=… jest --ci`. */
function testScriptWith(pin: string, runner: RunnerName): string {
  const own = scriptSettings(runner) && manifestIn(process.cwd())?.scripts?.test;
  if (typeof own !== 'string') return `${pin} ${runner === 'jest' ? 'jest' : 'vitest run'}`;
  const commands = own.replace(/\bLC_ALL=\S+ /g, '').split(' && ');
  const at = commands.findLastIndex((command) => command.includes(runner));
  return commands.with(at, `${pin} ${commands.at(at)}`).join(' && ');
}

function warning({ call, steady }: Advice['serializers'][number]): string[] {
  const values = `${tally(steady, 'value')} that ${steady === 1 ? 'was' : 'were'} steady`;
  const verb = call.name.startsWith('Sorted') ? 'sorts' : 'masks';
  return steady > 0 ? [`// This ${call.name}() also ${verb} ${values}:`] : [];
}

function registration(
  { where, serializers }: Advice,
  { file, project }: Failing,
  style: ModuleStyle,
): Suggestion {
  const isSetup = where === 'setup';
  const place =
    where === 'project'
      ? `a setup file that only the project ${project} loads`
      : `${shortPath(file)} only`;
  return {
    heading: isSetup
      ? 'Add to your setup file, then run npx snapsmith review:'
      : `Add to ${place}, since elsewhere it would hide a real change or a steady value:`,
    tests: [],
    isSetup,
    lines: [
      ...(where !== 'test-file' && style.expectFrom
        ? [importLine(['expect'], style.expectFrom, style)]
        : []),
      importLine(
        serializers.map(({ call }) => call.name),
        'snapsmith',
        style,
      ),
      ...serializers.flatMap((one) => [
        ...warning(one),
        `expect.addSnapshotSerializer(${codeOf(one.call)});`,
      ]),
    ],
  };
}

function forAssertion({ serializers }: Advice, snapshot: Failing, style: ModuleStyle): Suggestion {
  const matcher = snapshot.matcher!;
  const option = fileMatcher(matcher)?.masksOption;
  const names = serializers.map(({ call }) => call.name);
  let steps = serializers.map(({ call }) => codeOf(call));
  // Steps in a list run one after another, but the serializers were tried together, on one text.
  if (steps.length > 1) {
    steps = [`combine(${steps.join(', ')})`];
    names.push('combine');
  }
  if (option === 'redactions' && /\[Date_\d+\]/.test(snapshot.actual)) {
    steps.push("new ValueRedaction(isDate, '[Date]')");
    names.push('isDate', 'ValueRedaction');
  }
  const replaces = option === 'redactions' ? ' A list replaces the default one.' : '';
  return {
    heading: option
      ? `Serializers don't reach ${matcher}(). Add to its ${option}, then update once.${replaces}`
      : `Serializers don't reach a string in ${matcher}(). Mask the string, then update once:`,
    tests: [titleOf(snapshot)],
    isSetup: false,
    lines: [
      importLine(names, 'snapsmith', style),
      ...serializers.flatMap(warning),
      option
        ? `.${matcher}({ ${option}: [${steps.join(', ')}] })`
        : `expect(${steps[0]}.apply(text))`,
    ],
  };
}
