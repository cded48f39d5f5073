// Puts together all that the doctor reports.
import type { Diagnosis } from '../../doctor/diagnose';
import type { Varied } from '../../doctor/vary';
import type { Failing } from '../../sources/snapshot';
import type { RunnerName } from '../../sources/test-run/find-runner';
import type { Run } from '../../sources/test-run/run-tests';
import { localeTip, moduleStyleOf, suggestionsFor, type Suggestion } from './suggestions';
import { masksForVaried, tipsForVaried } from './vary';

export interface Results extends Pick<
  Run,
  'hasGlobals' | 'hasSetupFile' | 'otherFailures' | 'snapFiles' | 'unwritten'
> {
  runner: RunnerName;
  /** Those that fail here. */
  failing: readonly Failing[];
  /** Of these, and of those that fail under `--vary` by their order or by chance. */
  diagnoses: readonly Diagnosis[];
  varied?: Varied;
}

/** Its `diagnoses` are only of what fails here. */
export interface Report extends Results {
  suggestions: Suggestion[];
}

export function reportOf(results: Results): Report {
  const { runner, hasGlobals, varied } = results;
  const failsHere = new Set(results.failing);
  const diagnoses = results.diagnoses.filter(({ snapshot }) => failsHere.has(snapshot));
  const advised = [...results.diagnoses, ...(varied ? masksForVaried(varied) : [])];
  const ofLocale = diagnoses.filter((one) => one.ofLocale.length > 0 || one.doubt === 'locale');
  const { locale } =
    ofLocale.flatMap((one) => [...one.ofLocale, ...one.changes]).find((one) => one.locale) ?? {};
  const suggestions = [
    ...suggestionsFor(advised, moduleStyleOf(runner, hasGlobals, advised[0]?.snapshot.file)),
    ...localeTip(
      ofLocale.map(({ snapshot }) => snapshot),
      runner,
      locale,
    ),
    ...(varied ? tipsForVaried(varied, results.diagnoses, runner) : []),
  ];
  return { ...results, diagnoses, suggestions };
}
