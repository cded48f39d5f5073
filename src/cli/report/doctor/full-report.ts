// The doctor's findings, together with broken `.snap` files and what `--vary` has found.
import type { Finding } from '../../diagnosis/diagnose';
import type { Varied } from '../../doctor/vary';
import type { Failing } from '../../sources/snapshot';
import type { RunnerName } from '../../sources/test-run/find-runner';
import type { Run } from '../../sources/test-run/run-tests';
import { paragraphs } from '../diff-text';
import { snapFileLines, snapFilesAsJson } from '../review/snap-files';
import type { Styles } from '../terminal';
import { asJson } from './json';
import { moduleStyleOf, suggestionsFor } from './suggestions';
import { asText, codeBlock } from './text';
import { adviceFor, causeLines, otherFailureLines, variedAsJson, withOneSetup } from './vary';

interface Results extends Run {
  runner: RunnerName;
  /** Those that fail here. `findings` may be about varied ones too. */
  failing: readonly Failing[];
  findings: readonly Finding[];
  varied?: Varied;
}

export function fullReport(results: Results): {
  asText(styles: Styles, width?: number): string;
  asJson(): string;
} {
  const { runner, hasGlobals, snapFiles, varied, otherFailures, unwritten } = results;
  const failsHere = new Set(results.failing);
  const findings = results.findings.filter(({ snapshot }) => failsHere.has(snapshot));
  const example = results.failing[0] ?? [...(varied?.snapshots[0]?.values() ?? [])][0];
  const style = moduleStyleOf(runner, hasGlobals, example?.file);
  const unmasked = new Set(
    results.findings.flatMap((one) => (one.verdict === 'noise' ? [] : one.snapshot)),
  );
  const varyReport = varied && { ...varied, runner, style, unmasked };
  const advice = varyReport ? adviceFor(varyReport) : [];
  const suggestions = withOneSetup([...suggestionsFor(results.findings, style), ...advice], style);
  const report = { ...results, findings, suggestions };

  return {
    asText(styles, width) {
      // "No snapshot fails." would mislead below a conflict, and add nothing to --vary's summary.
      const isBroken = snapFiles.some(({ conflict, unreadable }) => conflict ?? unreadable);
      const isSilent =
        (varied || isBroken) && findings.length + otherFailures.length + unwritten === 0;
      const here = isSilent
        ? ''
        : asText(varied ? { ...report, suggestions: [] } : report, styles, width);
      return paragraphs([
        snapFileLines(snapFiles, width),
        here ? [here.trimEnd()] : [],
        ...(varyReport
          ? [
              ...causeLines(varyReport, styles),
              ...suggestions.map((suggestion) => codeBlock(suggestion, report, styles)),
              otherFailureLines(varyReport, styles),
            ]
          : []),
      ]);
    },
    asJson() {
      const json = { ...JSON.parse(asJson(report)), ...snapFilesAsJson(snapFiles) };
      if (varied) {
        const more = variedAsJson(varied);
        const noisy = findings.filter(({ verdict }) => verdict === 'noise');
        noisy.forEach(({ snapshot: { actual, again = actual, later = [] } }, at) => {
          json.noise[at].causes = [again, ...later].some((text) => text !== actual)
            ? ['chance']
            : [];
        });
        json.noise.push(...more.noise);
        json.otherFailures.push(...more.otherFailures);
        json.varied = more.varied;
      }
      return `${JSON.stringify(json, null, 2)}\n`;
    },
  };
}
