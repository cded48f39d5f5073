import { createHash } from 'node:crypto';
import { format, plugins, type Plugin } from 'pretty-format';
import * as snapsmith from '../../../src';
import { diagnose } from '../../../src/cli/doctor/diagnose';
import { groupedLines } from '../../../src/cli/report/doctor/real-changes';
import { reportOf } from '../../../src/cli/report/doctor/report';
import {
  differencesOf,
  knownNoiseIn,
  labelsOf,
  noteOn,
} from '../../../src/cli/report/doctor/wording';
import { hintsOf } from '../../../src/cli/sources/in-runner/hints';
import type { Failing, Passing } from '../../../src/cli/sources/snapshot';

const styles = { bold: String, dim: String, red: String, green: String };

/** As the runners print a snapshot. */
export const print = (value: unknown, own: unknown[] = []) =>
  format(value, {
    escapeString: false,
    printBasicPrototype: false,
    printFunctionName: false,
    plugins: [...(own as Plugin[]), ...Object.values(plugins)],
  });

export const uuid = (n: number) =>
  createHash('md5')
    .update(`${n}`)
    .digest('hex')
    .replace(/(.{8})(.{4}).(.{3}).(.{3})/, '$1-$2-4$3-8$4-');
export const day = (n: number) => new Date(Date.UTC(2031, 2, n));
/** The value for a run. The last serves all later runs. */
export const pick = <T>(run: number, ...values: T[]) => values[Math.min(run, values.length - 1)]!;

export function html(markup: string) {
  const box = document.createElement('div');
  box.innerHTML = markup;
  return box;
}

/** `valueIn(0)` is stored, and the runs receive `valueIn(1)`, `valueIn(2)` and so on. */
export function failing(
  valueIn: (run: number) => unknown,
  more: Partial<Failing> = {},
  runs = 2,
): Failing {
  const values = Array.from({ length: runs + 1 }, (_, run) => valueIn(run));
  const [expected, actual, again, ...later] = values.map((value) => print(value)) as [
    string,
    string,
  ];
  return { ...passing(values[1]), expected, actual, again, later, ...more };
}

export function passing(value: unknown, more: Partial<Passing> = {}): Passing {
  const names = { file: 'a.test.js', test: 'a', name: 'a 1' };
  return { ...names, format: 'printed', actual: print(value), hints: hintsOf(value), ...more };
}

export function examine(...snapshots: (Failing | Passing)[]) {
  const failing = snapshots.filter((one) => 'expected' in one);
  const diagnoses = diagnose(failing, { passing: snapshots.filter((one) => !('expected' in one)) });
  const run = {
    hasGlobals: true,
    hasSetupFile: true,
    otherFailures: [],
    snapFiles: [],
    unwritten: 0,
  };
  const { suggestions } = reportOf({ ...run, runner: 'vitest', failing, diagnoses });
  const lines = suggestions.flatMap(({ lines }) =>
    lines.filter((line) => !/^(import |"test")/.test(line)),
  );
  const code = lines
    .filter((line) => !line.startsWith('//'))
    .map((line) => line.replace(/^expect.addSnapshotSerializer\((.*)\);$/, '$1'));
  const [first] = diagnoses;
  return {
    verdicts: diagnoses.map(({ verdict, doubt }) => doubt ?? verdict),
    kinds: [...new Set(knownNoiseIn(first!).flatMap(labelsOf))],
    likely: knownNoiseIn(first!).some(({ likely }) => likely),
    note: noteOn(first!),
    changes: diagnoses
      .filter(({ verdict }) => verdict === 'real')
      .flatMap(differencesOf)
      .map(({ path, from, to }) => `${path}: ${from} → ${to}`),
    /** The lines under "Real changes", without the headings. */
    listed: () =>
      groupedLines(diagnoses, styles)
        .filter((line) => line.startsWith(' '))
        .map((line) => line.trim()),
    suggestions,
    code,
    warnings: lines.filter((line) => line.startsWith('//')),
    headings: suggestions.map(({ heading }) => heading),
    /** Prints a value with the suggested code, as it would run in a setup file. */
    printer() {
      const serializers = new Function(...Object.keys(snapsmith), `return [${code.toReversed()}]`);
      const made: unknown[] = serializers(...Object.values(snapsmith));
      return (value: unknown) => print(value, made);
    },
  };
}
