import type { Finding } from '../../diagnosis/diagnose';
import { addressOf } from '../../diagnosis/differences';
import { differencesOf } from './differences';
import { shortPath } from '../short-path';
import { labelsOf, noteOn, type Report } from './report';
import { visible } from '../terminal';

function entryOf({ snapshot: { file, test, project, name, path } }: Finding): object {
  return { file: shortPath(file), test, project, snapshot: path ? shortPath(path) : name };
}

function noiseEntry(finding: Finding): object {
  const noise = finding.removed;
  return {
    ...entryOf(finding),
    kinds: [...new Set(noise.flatMap(labelsOf))],
    likely: noise.some(({ likely }) => likely),
    differences: noise.map(({ place, from, to }) => ({ path: addressOf(place) || '.', from, to })),
  };
}

function realEntry(finding: Finding): object {
  return {
    ...entryOf(finding),
    unclear: finding.verdict === 'unclear',
    note: noteOn(finding),
    differences: differencesOf(finding).map(({ path, from, to }) => ({ path, from, to })),
  };
}

export function asJson({ findings, suggestions, otherFailures, unwritten }: Report): string {
  const result = {
    noise: findings.filter(({ verdict }) => verdict === 'noise').map(noiseEntry),
    real: findings.filter(({ verdict }) => verdict !== 'noise').map(realEntry),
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
