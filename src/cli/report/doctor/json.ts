import type { Diagnosis } from '../../doctor/diagnose';
import { addressOf } from '../../doctor/classify/findings';
import { differencesOf } from './differences';
import { shortPath } from '../short-path';
import { knownNoiseIn, labelsOf, noteOn, type Report } from './report';
import { visible } from '../terminal';

function entryOf({ snapshot: { file, test, project, name, path } }: Diagnosis): object {
  return { file: shortPath(file), test, project, snapshot: path ? shortPath(path) : name };
}

function noiseEntry(diagnosis: Diagnosis): object {
  const noise = knownNoiseIn(diagnosis);
  return {
    ...entryOf(diagnosis),
    kinds: [...new Set(noise.flatMap(labelsOf))],
    likely: noise.some(({ likely }) => likely),
    differences: noise.map(({ place, from, to }) => ({ path: addressOf(place) || '.', from, to })),
  };
}

function realEntry(diagnosis: Diagnosis): object {
  return {
    ...entryOf(diagnosis),
    unclear: diagnosis.verdict === 'unclear',
    note: noteOn(diagnosis),
    differences: differencesOf(diagnosis).map(({ path, from, to }) => ({ path, from, to })),
  };
}

export function asJson({ diagnoses, suggestions, otherFailures, unwritten }: Report): string {
  const result = {
    noise: diagnoses.filter(({ verdict }) => verdict === 'noise').map(noiseEntry),
    real: diagnoses.filter(({ verdict }) => verdict !== 'noise').map(realEntry),
    // What belongs elsewhere is in comments, so that the lines together are a setup file.
    suggestions: suggestions.flatMap(({ isSetup, heading, tests, lines }) =>
      isSetup ? lines : [heading, ...tests, ...lines].map((line) => `// ${visible(line)}`),
    ),
    otherFailures: otherFailures.map(({ file, test, message }) => ({
      file: file && shortPath(file),
      test,
      message,
    })),
    unwritten,
  };
  return `${JSON.stringify(result, null, 2)}\n`;
}
