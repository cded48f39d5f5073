import { distinct } from '../../../core/lists';
import { addressOf } from '../../doctor/classify/findings';
import type { Diagnosis } from '../../doctor/diagnose';
import { snapFilesAsJson } from '../review/snap-files';
import { shortPath } from '../short-path';
import { visible } from '../terminal';
import type { Report } from './report';
import { variedAsJson } from './vary';
import { differencesOf, entryOf, knownNoiseIn, labelsOf, noteOn } from './wording';

function noiseEntry(diagnosis: Diagnosis, hasCauses: boolean): object {
  const noise = knownNoiseIn(diagnosis);
  const causes = [
    ...(noise.some(({ likely }) => !likely) ? ['chance'] : []),
    ...(diagnosis.ofLocale.length > 0 ? ['locale'] : []),
  ];
  return {
    ...entryOf(diagnosis.snapshot),
    kinds: distinct(noise.flatMap(labelsOf)),
    likely: noise.some(({ likely }) => likely),
    ...(hasCauses && { causes }),
    differences: noise.map(({ place, from, to }) => ({ path: addressOf(place) || '.', from, to })),
  };
}

function realEntry(diagnosis: Diagnosis): object {
  return {
    ...entryOf(diagnosis.snapshot),
    unclear: diagnosis.verdict === 'unclear',
    note: noteOn(diagnosis),
    differences: differencesOf(diagnosis).map(({ path, from, to }) => ({ path, from, to })),
  };
}

export function asJson(report: Report): string {
  const { diagnoses, suggestions, otherFailures, unwritten, snapFiles } = report;
  const elsewhere = report.varied && variedAsJson(report.varied);
  const noise = diagnoses.filter(({ verdict }) => verdict === 'noise');
  const result = {
    noise: [...noise.map((one) => noiseEntry(one, !!elsewhere)), ...(elsewhere?.noise ?? [])],
    real: diagnoses.filter(({ verdict }) => verdict !== 'noise').map(realEntry),
    // What belongs elsewhere is in comments, so that the lines together are a setup file.
    suggestions: suggestions.flatMap(({ isSetup, heading, tests, lines }) =>
      isSetup ? lines : [heading, ...tests, ...lines].map((line) => `// ${visible(line)}`),
    ),
    otherFailures: [
      ...otherFailures.map(({ file, test, message }) => ({
        file: file && shortPath(file),
        test,
        message,
      })),
      ...(elsewhere?.otherFailures ?? []),
    ],
    unwritten,
    ...snapFilesAsJson(snapFiles),
    varied: elsewhere?.varied,
  };
  return `${JSON.stringify(result, null, 2)}\n`;
}
