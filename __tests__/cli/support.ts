import { format, plugins, type Plugin } from 'pretty-format';
import { hintsOf } from '../../src/cli/sources/in-runner/hints';
import { diagnose } from '../../src/cli/diagnosis/diagnose';
import { differencesOf } from '../../src/cli/report/doctor/differences';
import { labelsOf } from '../../src/cli/report/doctor/report';
import { suggestionsFor } from '../../src/cli/report/doctor/suggestions';
import type { Failing } from '../../src/cli/sources/snapshot';

/** As the runners print a snapshot. */
export const print = (value: unknown, own: unknown[] = []) =>
  format(value, {
    escapeString: false,
    printBasicPrototype: false,
    printFunctionName: false,
    plugins: [...(own as Plugin[]), ...Object.values(plugins)],
  });

export const uuid = (n: number) => `${String(n).padStart(8, '0')}-9d4a-4c6b-8e7f-1a2b3c4d5e6f`;
export const day = (n: number) => new Date(Date.UTC(2031, 2, n));
/** The value for a run. The last serves all later runs. */
export const pick = <T>(run: number, ...values: T[]) => values[Math.min(run, values.length - 1)]!;

/** `valueIn(0)` is stored, and the two runs receive `valueIn(1)` and `valueIn(2)`. */
export function failing(valueIn: (run: number) => unknown, more: Partial<Failing> = {}): Failing {
  const [stored, first, second] = [0, 1, 2].map(valueIn);
  return {
    file: 'a.test.js',
    test: 'a',
    name: 'a 1',
    format: 'printed',
    expected: print(stored),
    actual: print(first),
    again: print(second),
    hints: hintsOf(first),
    ...more,
  };
}

export function examine(...snapshots: Failing[]) {
  const findings = diagnose(snapshots);
  const suggestions = suggestionsFor(findings, { requires: false });
  const [first] = findings;
  return {
    verdicts: findings.map(({ verdict, doubt }) => doubt ?? verdict),
    kinds: [...new Set(first!.removed.flatMap(({ noise }) => labelsOf(noise)))],
    likely: first!.removed.some(({ noise }) => noise.likely),
    changes: findings
      .filter(({ verdict }) => verdict === 'real')
      .flatMap(differencesOf)
      .map(({ path, from, to }) => `${path}: ${from} → ${to}`),
    code: suggestions.flatMap(({ lines }) =>
      lines.slice(1).map((line) => line.replace(/^expect.addSnapshotSerializer\((.*)\);$/, '$1')),
    ),
    headings: suggestions.map(({ heading }) => heading),
  };
}
