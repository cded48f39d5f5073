import { readFileSync } from 'node:fs';
import { fileMatcher } from '../../../files/formats';
import { decode } from '../../../files/stored-text';
import { codeOf } from '../../doctor/masks/calls';
import type { Advice, Diagnosis } from '../../doctor/diagnose';
import type { RunnerName } from '../../sources/test-run/find-runner';
import type { Failing } from '../../sources/snapshot';
import { tally } from '../change-lines';
import { shortPath } from '../short-path';
import { titleOf, type Suggestion } from './report';

export interface ModuleStyle {
  runner: RunnerName;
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
  if (runner === 'vitest') return { runner, requires: false, expectFrom: 'vitest' };
  const isScript = testFile !== undefined && /\.c?jsx?$/.test(testFile);
  const requires = isScript && !/^\ufeff?import[\s{'"*]/m.test(decode(readFileSync(testFile)));
  return { runner, requires, expectFrom: hasGlobals ? undefined : '@jest/globals' };
}

export function importLine(names: string[], module: string, { requires }: ModuleStyle): string {
  const order = (a: string, b: string): number => (a.toLowerCase() < b.toLowerCase() ? -1 : 1);
  const list = `{ ${[...new Set(names)].sort(order).join(', ')} }`;
  return requires ? `const ${list} = require('${module}');` : `import ${list} from '${module}';`;
}

/** The code for the setup file first, then that for single projects, test files and assertions. */
export function suggestionsFor(diagnoses: readonly Diagnosis[], style: ModuleStyle): Suggestion[] {
  const suggestions = new Map<string, Suggestion>();
  const seen = new Set<Advice>();
  for (const { snapshot, advice } of diagnoses) {
    for (const one of advice.filter((own) => own.where === 'assertion' || !seen.has(own))) {
      seen.add(one);
      const { tests, ...suggestion } = (one.where === 'assertion' ? forAssertion : registration)(
        one,
        snapshot,
        style,
      );
      const key = [suggestion.heading, ...suggestion.lines].join('\n');
      if (!suggestions.has(key)) suggestions.set(key, { ...suggestion, tests: [] });
      suggestions.get(key)!.tests.push(...tests);
    }
  }
  const ofLocale = diagnoses.filter((one) => one.ofLocale.length > 0 || one.doubt === 'locale');
  return [
    ...[...suggestions.values()].sort((a, b) => Number(b.isSetup) - Number(a.isSetup)),
    ...(ofLocale.length > 0
      ? [
          pinLocale(
            style.runner,
            ofLocale.map(({ snapshot }) => titleOf(snapshot)),
          ),
        ]
      : []),
  ];
}

export function pinLocale(runner: RunnerName, tests: string[]): Suggestion {
  const { language, region } = new Intl.Locale(
    Intl.DateTimeFormat().resolvedOptions().locale,
  ).maximize();
  return {
    heading:
      'Node reads the locale as it starts, so pin it in the "test" script, or name it in the code:',
    tests,
    lines: [`"test": "LC_ALL=${language}_${region}.UTF-8 ${runner}"`],
    isSetup: false,
  };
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
      ? 'Add to your setup file, then update your snapshots once:'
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
