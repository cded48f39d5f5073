import { ALL_RUNNERS, expectStatus, fixturesIn, isJest, Project } from '../../support/project';
import { diagnosis, prelude, setupOption } from './support';

const REPORTER = `module.exports = class {
  constructor() { require('node:fs').writeFileSync('reported', ''); }
};`;

const SHARED = `
test('side', () => expect(globalThis.side && (process.env.OLD ? 1 : 2)).toMatchSnapshot());
`;

const MARKUP = prelude('markup') + fixturesIn(__dirname)('markup.test.js');

describe.each(ALL_RUNNERS)('%s', (runner) => {
  test('several projects keep their setup files, and their reporters stay out', () => {
    const project = new Project(runner, {
      'shared.test.js': SHARED,
      'markup.test.js': MARKUP,
      'side.js': "globalThis.side = 'set up';",
      'setup.js': '',
      'reporter.cjs': REPORTER,
    });
    const projectOf = (name: string, environment: string, files: string[]) => {
      const setup = setupOption(runner, './side.js', './setup.js');
      const cacheDirectory = project.path('node_modules/.cache');
      const testMatch = files.map((file) => `<rootDir>/${file}`);
      return isJest(runner)
        ? {
            displayName: name,
            testEnvironment: environment,
            testMatch,
            cacheDirectory,
            transform: {},
            ...setup,
          }
        : { test: { name, environment, include: files, globals: true, ...setup } };
    };
    const projects = [
      projectOf('server', 'node', ['shared.test.js']),
      projectOf('client', 'jsdom', ['shared.test.js', 'markup.test.js']),
    ];
    project.configure({ projects });
    expectStatus(project.test({ env: { OLD: '1' } }), 0);
    project.configure({ projects, reporters: [project.path('reporter.cjs')] });
    const { noise, real, suggestions, otherFailures } = diagnosis(project, [
      '--',
      '--maxWorkers=2',
    ]);

    expect(project.exists('reported')).toBe(false);
    expect(otherFailures).toEqual([]);
    expect(noise).toMatchObject([
      { test: 'dom', kinds: ['generated ids', 'nonce, on every run'], likely: true },
      { test: 'react', kinds: ['seed, on every run'], likely: false },
    ]);
    expect(real).toMatchObject([
      { project: 'client', test: 'properties', note: "Its property matchers don't hold." },
      { project: 'client', test: 'side', differences: [{ from: '1', to: '2' }] },
      { project: 'server', test: 'side', differences: [{ from: '1', to: '2' }] },
    ]);

    project.configure({ projects });
    project.write('setup.js', suggestions.join('\n'));
    const env = { MENDED: '1' };
    expectStatus(project.test({ update: true, env, args: ['markup'] }), 0);
    expectStatus(project.test({ ci: true, env, args: ['markup'] }), 0);
  });
});

describe.each(ALL_RUNNERS.filter((runner) => !isJest(runner)))('%s', (runner) => {
  test('each file is watched where one worker runs several', () => {
    const source = `test('a', () => expect({ n: Math.random() }).toMatchSnapshot());`;
    const project = new Project(runner, { 'a.test.js': source, 'b.test.js': source });
    expectStatus(project.test(), 0);
    const pools = [['--pool=threads', '--no-isolate'], ['--pool=vmThreads']];
    for (const pool of pools) {
      const { noise, real } = diagnosis(project, ['--', ...pool, '--no-file-parallelism']);
      expect([noise.length, real]).toEqual([2, []]);
    }
  });
});

test('two projects that share a JSON snapshot are judged apart', () => {
  const project = new Project('jest30', {
    'a.test.js': `test('order', () => expect({ id: crypto.randomUUID(), total: globalThis.total }).toJsonSnapshot());`,
    'steady.js': 'globalThis.total = 40;',
    'changed.js': 'globalThis.total = 45;',
  });
  const projectOf = (displayName: string) => ({
    displayName,
    transform: {},
    ...setupOption('jest30', 'snapsmith/jest', `./${displayName}.js`),
  });
  project.configure(projectOf('steady'));
  expectStatus(project.test(), 0);
  project.configure({ projects: ['steady', 'changed'].map(projectOf) });

  const { noise, real, suggestions } = diagnosis(project, ['--', '--runInBand']);
  expect(noise).toMatchObject([{ project: 'steady', kinds: ['UUIDs'] }]);
  expect(real).toMatchObject([{ project: 'changed', differences: [{ from: '40', to: '45' }] }]);
  expect(suggestions.at(-1)).toBe(
    '// .toJsonSnapshot({ redactions: [maskUuids({ edition: 3 })] })',
  );
});
