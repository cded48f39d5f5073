// Tries the doctor on real libraries with no mask registered, and then tries its advice.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serverProject, serverTests, type ServerCase } from '../servers/stacks';
import { cleanEnvironment, Project, REPOSITORY } from '../../support/project';
import { CLI } from './support';

type Environment = Record<string, string>;

export interface Suite {
  project: Project;
  /** For every run. */
  base?: Environment;
  /** Adds noise to that which each run has anyway. */
  noise?: Environment;
  /** Plants a change in each test: one for the doctor to find, and another once its advice is in. */
  planted: [Environment, Environment];
}

export interface Verdicts {
  right: string[];
  wrong: string[];
  unclear: string[];
}

const config = { setupFilesAfterEnv: ['./setup.js'], testTimeout: 600_000 };

export function servers(cases: ServerCase[]): Suite {
  const project = serverProject(
    'jest30',
    { 'a.test.js': serverTests(cases), 'setup.js': '' },
    config,
  );
  return { project, planted: [{ CHANGED: '1' }, { CHANGED: '1' }] };
}

export function tools(): Suite {
  const source = readFileSync(join(__dirname, '../fixtures/tools.test.js'));
  return {
    project: new Project('jest30', { 'a.test.js': source, 'setup.js': '' }, { config }),
    base: { MODULES: join(REPOSITORY, 'node_modules') },
    planted: [{ CHANGE: 'name' }, { CHANGE: 'name' }],
  };
}

/** The components take turns at the kinds of change. Each is stored as a DOM and as a string. */
const COMPONENT_TESTS = `/** @jest-environment jsdom */
const { stacks } = require('./stacks.cjs');
const { EARLIER, TURN } = process.env;
let count = 0;
describe.each(Object.keys(stacks))('%s', (name) => {
  const { components, changes, render } = stacks[name];
  if (EARLIER) beforeAll(async () => (await render(components[0])).unmount());
  describe.each(components)('%s', (component) => {
    const change = TURN && changes[(count++ + Number(TURN)) % changes.length];
    let mounted;
    beforeAll(async () => (mounted = await render(component, change)));
    afterAll(() => mounted.unmount());
    test('DOM', () => expect(mounted.element).toMatchSnapshot());
    test('HTML', () => expect(mounted.html()).toMatchSnapshot());
  });
});`;

export async function components(names: string[]): Promise<Suite> {
  const project = new Project(
    'jest30',
    { 'a.test.js': COMPONENT_TESTS, 'setup.js': '' },
    { config },
  );
  await require('../../packages/components/bundle.cjs').bundle(names, project.path('stacks.cjs'));
  return { project, noise: { EARLIER: '1' }, planted: [{ TURN: '0' }, { TURN: '2' }] };
}

export function tryDoctor({ project, base, noise, planted }: Suite) {
  function json(args: string[], env: Environment) {
    const options = {
      cwd: project.root,
      env: cleanEnvironment({ ...base, ...env }),
      maxBuffer: Infinity,
    };
    const { stdout, stderr } = spawnSync(project.node, [...args, '--json'], options);
    if (stdout.length === 0) throw new Error(String(stderr));
    return JSON.parse(String(stdout));
  }
  function run(flag: string, env: Environment = {}) {
    const results: { fullName: string; status: string }[] = json(
      ['node_modules/jest/bin/jest.js', flag],
      env,
    ).testResults[0].assertionResults;
    const having = (wanted: string) =>
      results.filter(({ status }) => status === wanted).map((one) => one.fullName);
    return { passed: having('passed'), failed: having('failed') };
  }
  function diagnose(env: Environment, truthOf: (test: string) => string) {
    const report = json([CLI, 'doctor'], env);
    const verdicts: Verdicts = { right: [], wrong: [], unclear: [] };
    for (const verdict of ['noise', 'real']) {
      for (const { test, unclear } of report[verdict]) {
        verdicts[unclear ? 'unclear' : verdict === truthOf(test) ? 'right' : 'wrong'].push(test);
      }
    }
    return { verdicts, advice: report.suggestions as string[] };
  }

  const stored = run('--ci=false');
  if (stored.failed.length > 0) throw new Error(`These fail from the start: ${stored.failed}`);
  // A change that no snapshot shows, as one in a style sheet, is none for the doctor to find.
  const unseen = planted.map((change) => (noise ? run('--ci', change).passed : []));
  const { verdicts: noiseAlone, advice } = diagnose({ ...noise }, () => 'noise');
  const { verdicts: withChanges } = diagnose({ ...noise, ...planted[0] }, (test) =>
    unseen[0]!.includes(test) ? 'noise' : 'real',
  );
  project.write('setup.js', advice.join('\n'));
  run('--updateSnapshot');
  const unsteady = run('--ci', noise).failed;
  const missed = run('--ci', planted[1]).passed.filter((test) => !unseen[1]!.includes(test));
  return {
    snapshots: stored.passed.length,
    unseen,
    noiseAlone,
    withChanges,
    advice,
    unsteady,
    missed,
  };
}
