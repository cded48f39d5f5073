// The modules that one run hands to the runner. They carry the plan, since a project's setup may
// replace `process.env`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plan } from '../protocol';
import type { Runner } from './find-runner';
import type { Additions } from './runner-arguments';

const entry = (name: string): string => join(__dirname, `cli-${name}.cjs`);
const literal = JSON.stringify;

function writeModule(folder: string, name: string, ...lines: string[]): string {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

export function writeRunnerModules(runner: Runner, plan: Omit<Plan, 'probe'>): Additions {
  return runner.name === 'jest' ? forJest(runner, plan) : forVitest(plan);
}

function forJest({ major }: Runner, draft: Omit<Plan, 'probe'>): Additions {
  const plan: Plan = { ...draft, probe: entry('jest-probe') };
  const { folder, only } = plan;
  const filtered = major < 30 ? only?.map((test) => ({ test })) : only;
  return {
    reporter: writeModule(
      folder,
      'reporter.cjs',
      `const Reporter = require(${literal(entry('jest-reporter'))}).default;`,
      `module.exports = class extends Reporter { constructor(config) { super(${literal(plan)}, config); } };`,
    ),
    resultsProcessor: writeModule(folder, 'results.cjs', 'module.exports = (results) => results;'),
    filter:
      filtered &&
      writeModule(folder, 'filter.cjs', `module.exports = async () => (${literal({ filtered })});`),
  };
}

function forVitest(draft: Omit<Plan, 'probe'>): Additions {
  const { folder } = draft;
  const plan: Plan = { ...draft, probe: join(folder, 'probe.mjs') };
  const loading = (name: string): string[] => [
    "import { createRequire } from 'node:module';",
    `const path = ${literal(entry(name))};`,
    'const entry = createRequire(path)(path);',
  ];
  // Vitest runs a setup file from a package only once in each worker, but this one for each file.
  const probing = `entry.probeVitest(globalThis, ${literal({ ...plan, only: undefined })});`;
  writeModule(folder, 'probe.mjs', ...loading('vitest-probe'), probing);
  const reporting = `export default class extends entry.default { constructor() { super(${literal(plan)}); } }`;
  return {
    reporter: writeModule(folder, 'reporter.mjs', ...loading('vitest-reporter'), reporting),
  };
}
