// How Node starts the runner for one run. The modules that we hand to it carry the plan in their
// text, since a project's setup may replace `process.env`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { JestHooks } from '../in-runner/jest-hooks';
import type { Plan } from '../protocol';
import type { Runner } from './find-runner';
import { runnerArguments } from './runner-arguments';

type Draft = Omit<Plan, 'probe'>;

/** The built file of a module in `runner-entries/`. */
export const entry = (name: string): string => join(__dirname, `cli-${name}.cjs`);
const literal = JSON.stringify;

function writeModule(folder: string, name: string, ...lines: string[]): string {
  writeFileSync(join(folder, name), lines.join('\n'));
  return join(folder, name);
}

/** Writes the modules into the plan's folder, and gives Node's arguments and variables. */
export function runnerCommand(
  runner: Runner,
  given: readonly string[],
  draft: Draft,
  temporary?: string,
): { args: string[]; env?: NodeJS.ProcessEnv } {
  const args = runnerArguments(runner.name, given, { isRerun: draft.only !== undefined });
  const env = temporary ? { TMPDIR: temporary, TMP: temporary, TEMP: temporary } : {};
  // Jest's cache lies in the temporary folder, so that moves only once Jest has found it.
  return runner.name === 'jest'
    ? { args: jestCommand(runner, args, draft, env) }
    : { args: vitestCommand(runner, args, draft), env };
}

function jestCommand(
  { bin, major }: Runner,
  args: string[],
  draft: Draft,
  lateEnv: NodeJS.ProcessEnv,
): string[] {
  const plan: Plan = { ...draft, probe: entry('jest-probe') };
  const { folder, only, seed } = plan;
  const filtered = major < 30 ? only?.map((test) => ({ test })) : only;
  const filter =
    filtered &&
    writeModule(folder, 'filter.cjs', `module.exports = async () => (${literal({ filtered })});`);
  const hooks: JestHooks = {
    plan,
    bin,
    lateEnv,
    nodeOption: `--require=${join(folder, 'hooks.cjs')}`,
    overrides: {
      reporters: [[entry('jest-reporter'), plan]],
      // The project's own must not see the altered results.
      testResultsProcessor: null,
      ...(filter && { filter, skipFilter: false }),
      ...(seed !== undefined && { randomize: true, seed }),
    },
  };
  const code = `require(${literal(entry('jest-hooks'))}).hookIntoJest(${literal(hooks)});`;
  writeModule(folder, 'hooks.cjs', code);
  return [hooks.nodeOption, bin, ...args];
}

function vitestCommand({ bin }: Runner, [command, ...args]: string[], draft: Draft): string[] {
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
  const reporter = writeModule(folder, 'reporter.mjs', ...loading('vitest-reporter'), reporting);
  return [bin, command!, `--reporter=${reporter}`, ...args];
}
