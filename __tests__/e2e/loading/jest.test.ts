import fs from 'node:fs';
import { failuresOf, filesIn } from '../../support/file-project';
import { expectStatus, Project } from '../../support/project';
import { CONFIG_MODULES, expectEsModulesToLoad, fixture } from './support';

const SETUP = {
  testEnvironment: 'jsdom',
  setupFilesAfterEnv: ['snapsmith/jest'],
  snapshotSerializers: ['snapsmith/serializers/stable'],
};

const LATE_CODE = `Object.entries(jest.requireActual('./late-code')(require('snapsmith')))`;

/** The stored text shows that each assertion did its work, and a change is then explained. */
function expectLateCodeToWork(project: Project) {
  expectStatus(project.test(), 0);
  expect(Object.keys(filesIn(project, 'snapshots'))).toEqual(['json', 'markdown', 'yaml']);
  expect(Object.keys(filesIn(project, 'data/test/validation'))).toHaveLength(2);
  const stored = project.read('__snapshots__/a.test.js.snap');
  expect(stored).toContain('| name   |');
  expect(stored).toContain('title="[UUID_1]"');
  const { failures } = failuresOf(project, { ci: true, env: { TEXT: 'two' } });
  expect(failures).toEqual({ raw: [expect.stringMatching(/- one\n.*\+ two/)] });
}

describe.each(['jest29', 'jest30'] as const)('%s', (runner) => {
  test('runs code on first use in a concurrent test, after another has ended', () => {
    const source = `
      test.concurrent('empty', async () => {});
      for (const [title, assertion] of ${LATE_CODE}) {
        test.concurrent(title, () => new Promise((resolve) => setTimeout(resolve, 20)).then(assertion));
      }`;
    const files = { 'a.test.js': source, 'late-code.js': fixture('late-code.js') };
    expectLateCodeToWork(new Project(runner, files, { config: { ...SETUP, maxConcurrency: 20 } }));
  });

  test.each([
    ['automock: true', { automock: true }, ''],
    ['jest.enableAutomock()', {}, 'jest.enableAutomock();'],
  ])('works under %s', (_, config, prelude) => {
    const files = {
      'a.test.js': prelude + fixture('automock.test.js'),
      'config-modules.json': JSON.stringify(CONFIG_MODULES),
      'late-code.js': fixture('late-code.js'),
      'own.js': 'exports.one = () => 1;',
    };
    expectLateCodeToWork(new Project(runner, files, { config: { ...SETUP, ...config } }));
  });
});

test.each(['jest29', 'jest30'] as const)('%s: loads as ES modules', (runner) => {
  expectEsModulesToLoad(runner);
});

test('loads whatever a test has done to fs, to eval and to the module registry', () => {
  const source = fixture('disturbed.test.js');
  const project = new Project('jest30', { 'a.test.js': source });
  expectStatus(project.test(), 0);
});

test('reaches built-in modules on a Node without process.getBuiltinModule', () => {
  const use = `console.log(maskPaths().apply(tmpdir() + '/a'))`;
  const project = new Project(
    'jest30',
    {
      'old-node.cjs': 'delete process.getBuiltinModule;',
      'a.cjs': `const { maskPaths } = require('snapsmith'), { tmpdir } = require('os'); ${use}`,
      'a.mjs': `import { maskPaths } from 'snapsmith'; import { tmpdir } from 'os'; ${use}`,
      'a.test.js': `test('a', () => expect(1).toJsonSnapshot());`,
    },
    { config: { setupFilesAfterEnv: ['snapsmith/jest'] } },
  );
  const env = { NODE_OPTIONS: '--require ./old-node.cjs' };
  expect(['a.cjs', 'a.mjs'].map((file) => project.exec([file], env).output)).toEqual([
    '<tmp>/a\n',
    '<tmp>/a\n',
  ]);
  expectStatus(project.test({ env }), 0);
  expect(fs.readdirSync(project.path('snapshots'))).toEqual(['a']);
});

test.each([
  [
    'vitest4',
    { setupFiles: ['snapsmith/jest'] },
    'This is Vitest: put "snapsmith/vitest" in setupFiles.',
  ],
  [
    'jest30',
    { setupFilesAfterEnv: ['snapsmith/vitest'] },
    'This is Jest: put "snapsmith/jest" in setupFilesAfterEnv.',
  ],
  ['jest30', { setupFiles: ['snapsmith/jest'] }, 'Move it from setupFiles to setupFilesAfterEnv.'],
] as const)('%s with %j says what to use', (runner, config, remedy) => {
  const run = new Project(runner, { 'a.test.js': `test('a', () => {});` }, { config }).test();
  expectStatus(run, 1);
  expect(run.output).toContain(remedy);
});
