import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import {
  ALL_RUNNERS,
  expectStatus,
  fixturesIn,
  isJest,
  Project,
  REPOSITORY,
} from '../support/project';

const fixture = fixturesIn(__dirname);

describe.each(ALL_RUNNERS)('%s', (runner) => {
  const jsdom = isJest(runner) ? { testEnvironment: 'jsdom' } : { environment: 'jsdom' };
  const load = (names) =>
    isJest(runner)
      ? `const { ${names} } = require('snapsmith');`
      : `import { ${names} } from 'snapsmith';`;

  test('prints what no rule names byte for byte, under any format', () => {
    const files = { 'identity.test.js': fixture('identity.test.js') };
    const packages = ['fast-check', 'immutable', 'react'];
    expectStatus(new Project(runner, files, { config: jsdom, packages }).test({ ci: true }), 0);
  });

  test('applies serializers from the config and from the test together', () => {
    const snapshotSerializers = [
      'snapsmith/serializers/test-ids',
      'snapsmith/serializers/todo',
      './own.js',
    ];
    const project = new Project(
      runner,
      {
        'own.js': `${load('combine, removeProperty, maskDates')}
          ${isJest(runner) ? 'module.exports =' : 'export default'} combine(removeProperty('password'), maskDates());`,
        'a.test.js': load('replaceProperty') + fixture('with-config.test.js'),
      },
      { config: { ...jsdom, snapshotSerializers } },
    );
    expectStatus(project.test({ env: { WHO: 'Ada' } }), 0);
    expect(project.read('__snapshots__/a.test.js.snap')).toContain(`
{
  "at": "[Date]",
  "field": <input
    data-testid="[removed]"
    id="email"
  />,
  "name": "Ada",
  "owner": {
    "id": "[ID_1]",
  },
  "state": One ✅
  Two ❌,
  "token": Any<String>,
  "users": [
    {
      "id": "[ID_2]",
    },
    {
      "id": "[ID_1]",
    },
  ],
}`);
    expectStatus(project.test({ ci: true, env: { WHO: 'Ada' } }), 0);

    const changed = project.test({ ci: true, env: { WHO: 'Bob' } });
    expectStatus(changed, 1);
    expect(changed.output.match(/^\s*[-+] +".*/gm)!.map((line) => line.trim())).toEqual([
      '-   "name": "Ada",',
      '+   "name": "Bob",',
    ]);
  });

  test('loads every config module', () => {
    const snapshotSerializers = readdirSync(join(REPOSITORY, 'src/serializers')).map(
      (file) => `snapsmith/serializers/${file.replace('.ts', '')}`,
    );
    const source = `test('a', () => expect([{ id: require('node:crypto').randomUUID() }]).toMatchSnapshot());`;
    const project = new Project(
      runner,
      { 'a.test.js': source },
      { config: { snapshotSerializers } },
    );
    expectStatus(project.test(), 0);
    expect(project.read('__snapshots__/a.test.js.snap')).toContain(
      '| id       |\n| -------- |\n| [UUID_1] |',
    );
  });
});

test.each(['jest29', 'jest30'] as const)('copies of the package work together in %s', (runner) => {
  const source = `
    const add = (property) => expect.addSnapshotSerializer(
      require('snapsmith').replaceProperty({ property, placeholder: '[ID]', numbered: true }));
    test('a', async () => {
      add('a');
      jest.isolateModules(() => add('b'));
      await jest.isolateModulesAsync(async () => add('c'));
      jest.resetModules();
      add('d');
      expect({ a: 'x', b: 'y', c: 'x', d: 'z' }).toMatchSnapshot();
    });`;
  const project = new Project(runner, { 'a.test.js': source });
  expectStatus(project.test(), 0);
  expect(project.read('__snapshots__/a.test.js.snap')).toContain(
    '"a": "[ID_1]",\n  "b": "[ID_2]",\n  "c": "[ID_1]",\n  "d": "[ID_3]",',
  );
});

test('the generated ids of React 18 are masked in jest29', () => {
  const source = fixture('react-18-ids.test.js');
  const packages = ['react', 'react-dom', 'react-test-renderer', 'jsdom'];
  const project = new Project('jest29', { 'a.test.js': source }, { packages });
  expectStatus(project.test(), 0);
  expect(project.read('__snapshots__/a.test.js.snap').match(/\w+="[^"]*"/g)).toEqual([
    'htmlFor="id-1"',
    'id="id-1"',
    'for="id-2"',
    'id="id-2"',
  ]);
});
