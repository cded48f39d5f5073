import fs from 'node:fs';
import { failuresOf, filesIn } from '../../support/file-project';
import { expectStatus, Project } from '../../support/project';
import { CONFIG_MODULES, fixture, installed } from './support';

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
    const source = `${prelude}
      for (const [title, assertion] of ${LATE_CODE}) test(title, assertion);
      test('the project is mocked', () => expect(require('./own').one()).toBeUndefined());
      test.each(${JSON.stringify(CONFIG_MODULES)})('%s', (name) => {
        expect(require(name).test(null)).toBe(false);
        expect(require(name).default.apply(1)).toBe(1);
      });
      test('the other entries', () => {
        expect(require('snapsmith/print').printer()([1])).toBe('[\\n  1,\\n]');
        document.body.innerHTML = '<h1>Hi</h1>';
        expect(require('snapsmith/aria').ariaSnapshot(document.body)).toBe('- heading "Hi" [level=1]');
        expect(() => require('snapsmith/jest').configure({ nope: 1 })).toThrow('no option "nope"');
      });`;
    const files = {
      'a.test.js': source,
      'late-code.js': fixture('late-code.js'),
      'own.js': 'exports.one = () => 1;',
    };
    expectLateCodeToWork(new Project(runner, files, { config: { ...SETUP, ...config } }));
  });
});

// Jest itself can automock an ES module only from Node 24.9.
test.each([
  ['jest29', 'without automock', process.execPath],
  ['jest30', 'without automock', process.execPath],
  ['jest30', 'under automock', installed('other-runners', 'node/bin/node')],
] as const)('%s: loads as ES modules %s', (runner, mode, node) => {
  const source = `
    import { maskUuids } from 'snapsmith';
    import { configure } from 'snapsmith/jest';
    import paths from 'snapsmith/serializers/paths';
    expect.addSnapshotSerializer(maskUuids());
    expect.addSnapshotSerializer(paths);
    configure({ indentSize: 4 });
    test('a', () => {
      expect(crypto.randomUUID() + ' ' + process.cwd()).toMatchInlineSnapshot(\`"[UUID_1] <root>"\`);
      expect([1]).toMatchJsonFile();
    });`;
  const config = { automock: mode === 'under automock', testMatch: ['**/*.mjs'] };
  const project = Object.assign(new Project(runner, { 'a.test.mjs': source }, { config }), {
    node,
  });
  expectStatus(project.test({ env: { NODE_OPTIONS: '--experimental-vm-modules' } }), 0);
  expect(Object.values(filesIn(project, 'data/test/validation'))).toEqual(['[\n    1\n]\n']);
});

test('loads whatever a test has done to fs, to eval and to the module registry', () => {
  const source = `
    const fs = require('node:fs');
    const works = () => expect(require('snapsmith').replaceProperty('id', 'x').apply({ id: 1 })).toStrictEqual({ id: 'x' });
    afterEach(() => { jest.restoreAllMocks(); jest.resetModules(); });
    test('a spy', () => {
      const spy = jest.spyOn(fs, 'readFileSync').mockReturnValue('');
      works();
      expect(spy).not.toHaveBeenCalled();
    });
    test('a stub that is no spy', () => {
      const { readFileSync } = fs;
      fs.readFileSync = () => '{}';
      try { works(); } finally { fs.readFileSync = readFileSync; }
    });
    test('undisturbed, which is remembered', works);
    test('no eval', () => {
      jest.spyOn(globalThis, 'eval').mockImplementation(() => { throw new EvalError(); });
      works();
    });
    test('a stack names our file', () => {
      expect.assertions(1);
      try { require('snapsmith').stable(1); } catch ({ stack }) {
        expect(stack).toMatch(/at \\S*stable \\(\\S+node_modules.snapsmith.dist.serializers-library\\.cjs:\\d+/);
      }
    });
    test('a mocked module', () => { jest.doMock('fs'); jest.doMock('path'); works(); });`;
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
