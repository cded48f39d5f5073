import { readFileSync } from 'node:fs';
import { decode } from '../../../files/stored-text';
import { MASKS_OPTION } from '../../file-matchers';
import type { Finding, Scope } from '../../diagnosis/diagnose';
import type { Remedy } from '../../diagnosis/advice/remedies';
import type { RunnerName } from '../../sources/test-run/find-runner';
import type { Failing } from '../../sources/snapshot';
import { shortPath, titleOf, type Suggestion } from './report';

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

const EFFECTS: Remedy['effect'][] = ['mask', 'replace', 'sort'];

function inOrder({ chosen }: Scope): Remedy[] {
  return EFFECTS.flatMap((effect) => [...chosen].filter((remedy) => remedy.effect === effect));
}

/** The code for the setup file first, then that for single test files and assertions. */
export function suggestionsFor(findings: readonly Finding[], style: ModuleStyle): Suggestion[] {
  const suggestions = new Map<unknown, Suggestion>();
  for (const { snapshot, uses } of findings) {
    for (const scope of uses) {
      if (scope.where !== 'assertion') {
        if (!suggestions.has(scope)) suggestions.set(scope, registration(scope, snapshot, style));
        continue;
      }
      const suggestion = forAssertion(inOrder(scope), snapshot, style);
      const key = suggestion.lines.join('\n');
      if (!suggestions.has(key)) suggestions.set(key, suggestion);
      suggestions.get(key)!.tests.push(titleOf(snapshot));
    }
  }
  return [...suggestions.values()].sort((a, b) => Number(b.isSetup) - Number(a.isSetup));
}

function registration(scope: Scope, { file }: Failing, style: ModuleStyle): Suggestion {
  const remedies = inOrder(scope);
  const isSetup = scope.where === 'setup';
  const factories = remedies.map(({ factory }) => factory);
  return {
    heading: isSetup
      ? 'Add to your setup file, then update your snapshots once:'
      : `Add to ${shortPath(file)} only, since it would hide a real change in another file:`,
    tests: [],
    isSetup,
    lines: [
      ...(isSetup && style.expectFrom ? [importLine(['expect'], style.expectFrom, style)] : []),
      importLine(factories, 'snapsmith', style),
      ...remedies.map(({ code }) => `expect.addSnapshotSerializer(${code});`),
    ],
  };
}

function forAssertion(remedies: Remedy[], snapshot: Failing, style: ModuleStyle): Suggestion {
  const matcher = snapshot.matcher!;
  const option = MASKS_OPTION[matcher];
  const names = remedies.map(({ factory }) => factory);
  let steps = remedies.map(({ code }) => code);
  // Steps in a list run one after another, but a sort has to see the items as they are masked.
  if (steps.length > 1 && (!option || remedies.some(({ effect }) => effect !== 'mask'))) {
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
    tests: [],
    isSetup: false,
    lines: [
      importLine(names, 'snapsmith', style),
      option
        ? `.${matcher}({ ${option}: [${steps.join(', ')}] })`
        : `expect(${steps[0]}.apply(text))`,
    ],
  };
}
