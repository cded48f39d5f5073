import {
  ALL_RUNNERS,
  expectStatus,
  fixturesIn,
  isJest,
  MAIN_RUNNERS,
  Project,
} from '../../support/project';
import { doctor, prelude, runsOf, setupOption, stateOf } from './support';

const fixture = fixturesIn(__dirname);
const HERE = { TZ: 'UTC', LANG: 'en_US.UTF-8' };

function varied(project: Project, status: number, env: object = HERE) {
  const run = doctor(project, ['--vary', '--json'], env);
  expectStatus(run, status);
  return JSON.parse(run.stdout);
}

const causesOf = (entries: { test: string; causes: string[] }[]) =>
  Object.fromEntries(entries.map(({ test, causes }) => [test.replace(' >', ''), causes.join()]));

describe.each(ALL_RUNNERS)('%s', (runner) => {
  test('--vary names the cause of each snapshot that would fail, and writes nothing', () => {
    const config = setupOption(runner, isJest(runner) ? 'snapsmith/jest' : 'snapsmith/vitest');
    const files = {
      'a.test.js': fixture('varying.test.js'),
      'b.test.js': fixture('counter.test.js'),
      'c.test.js': fixture('shared-state.test.js'),
      'steady.test.js': `${prelude('steady')} test('one', () => expect(1).toMatchSnapshot());`,
    };
    const project = new Project(runner, files, { config });
    expectStatus(project.test({ env: HERE }), 0);
    const before = stateOf(project);
    const { noise, real, otherFailures, suggestions, varied: summary } = varied(project, 1);

    expect(causesOf(noise)).toEqual({
      'first id': 'order',
      'second id': 'order',
      'cart lists': 'order',
      day: 'zone',
      price: 'locale',
      'day and locale': 'zone,locale',
      year: 'clock',
      'year of a fake clock': 'clock',
      'year of a program': 'clock',
      temporary: 'folders',
      project: 'folders',
      coloured: 'colours',
    });
    expect(causesOf(otherFailures)).toEqual({ 'asserts a day': 'zone' });
    expect([real, summary.passed]).toEqual([[], 16]);
    expect(stateOf(project)).toEqual(before);
    // To store, plain, and with everything varied.
    expect(runsOf(project, 'steady')).toBe(3);

    const code = suggestions.filter((line: string) => line.startsWith('expect.add'));
    expect(code.join().match(/(?<=Serializer\()\w+/g)).toEqual([
      'maskGeneratedIds',
      'maskPaths',
      'stripAnsi',
    ]);
    expect(suggestions.join('\n')).toMatch(/tests before them.*\n.* › cart (> )?lists\n/);
    expect(suggestions).toContain(
      '// .toJsonSnapshot({ redactions: [maskPaths({ edition: 3 })] })',
    );
  }, 600_000);
});

describe.each(MAIN_RUNNERS)('%s', (runner) => {
  const name = isJest(runner) ? 'jest' : 'vitest';
  const source = `${prelude('a')}
    const instant = new Date(0);
    test('day', () => expect(instant.toLocaleString()).toMatchSnapshot());`;

  test('its advice pins the zone and the locale, and a steady suite takes two runs', () => {
    const project = new Project(runner, { 'a.test.js': source });
    expectStatus(project.test({ env: HERE }), 0);
    const { stdout } = doctor(project, ['--vary'], HERE);
    expect(stdout).toMatch(
      /^1 snapshot passes here\. 1 would fail elsewhere\.\n\nCause +Snapshots +Example\ntime zone +1 /,
    );
    expect(stdout).toMatch(/--(sequence\.)?seed=\d+/);

    const [zone] = /process\.env\.TZ = .*/.exec(stdout)!;
    const [script] = /"test": .*/.exec(stdout)!;
    const config = isJest(runner)
      ? project.read('jest.config.json')
      : '{ test: { globals: true } }';
    require('node:fs').rmSync(project.path('jest.config.json'), { force: true });
    project.write(`${name}.config.mjs`, `${zone}\nexport default ${config};`);
    project.write('package.json', `{ "scripts": { ${script} } }`);
    const runs = runsOf(project, 'a');
    expect(doctor(project, ['--vary'], { TZ: 'Asia/Tokyo', LANG: 'fr_FR.UTF-8' })).toMatchObject({
      status: 0,
      output: expect.stringMatching(
        /^1 snapshot passes here\. None would fail elsewhere\.\n\nTried.*\n$/,
      ),
    });
    expect(runsOf(project, 'a')).toBe(runs + 2);
  }, 600_000);
});

test('chance is told from two causes at once, and colours are also turned off', () => {
  const env = { ...HERE, NO_COLOR: undefined };
  const project = new Project('jest30', { 'a.test.js': fixture('rarely-varying.test.js') });
  expectStatus(project.test({ env }), 0);
  const { noise, suggestions } = varied(project, 1, env);
  expect(causesOf(noise)).toEqual({
    'now and then': 'chance',
    'needs two': 'zone,locale',
    'always coloured': 'colours',
  });
  expect(suggestions).toContain("expect.addSnapshotSerializer(replaceProperty('retries'));");
}, 600_000);

test("Vitest's config can pin the order", () => {
  const source = `let n = 0; test.each(['a', 'b'])('%s', () => expect(n++).toMatchSnapshot());`;
  const config = { sequence: { shuffle: false } };
  const project = new Project('vitest4', { 'a.test.js': source }, { config });
  expectStatus(project.test(), 0);
  expect(varied(project, 0).noise).toEqual([]);
});

test('the report shows the line that varies, tests of one name, and a clock that is put back', () => {
  const source = `test('year', () => expect('Since ' + new Date().getUTCFullYear()).toMatchSnapshot());`;
  const project = new Project('jest30', {
    'a.test.js': source,
    'b.test.js': "test.each([1, 2])('row', (n) => expect(n).toMatchSnapshot());",
  });
  expectStatus(project.test(), 0);
  const { stdout } = doctor(project, ['--vary']);
  expect(stdout).toMatch(/\nclock +1 +"Since \d+" → "Since \d+"\n/);
  expect(stdout).toContain('add: -- --seed=7');
  expect(stdout).toContain('Tests with the same name swap their snapshots');
  expect(stdout).toContain('afterEach(() => { jest.useRealTimers(); });');
});
