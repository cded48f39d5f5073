import fs from 'node:fs';
import {
  expectStatus,
  MAIN_RUNNERS,
  Project,
  WITH_BABEL,
  type Runner,
} from '../../support/project';
import { CLI, diagnosis } from '../doctor/support';
import { CHANGED, listing } from './support';

const reasons = (project: Project) =>
  listing(project, ['--accept', 'all']).skipped!.map(({ reason }) => reason);

describe.each<Runner>(['jest29', 'jest30'])('%s', (runner) => {
  test('nothing is written where a transformer has shifted the lines', () => {
    const files = {
      'other-matcher.test.js': `test('a', () => {
        expect(40).toMatchInlineSnapshot();
        expect(10).toBe(10);
      });`,
      'next-snapshot.test.js': `test('a', () => {
        expect(40).toMatchInlineSnapshot();
        expect(50).toMatchInlineSnapshot();
      });`,
    };
    const shift = "module.exports = { process: (code) => ({ code: '\\n' + code }) };";
    const config = { transform: { 'test\\.js$': './shift.cjs' } };
    const project = new Project(runner, { ...files, 'shift.cjs': shift }, { config });
    expect(reasons(project)).toEqual(
      Array(3).fill(expect.stringMatching(/^toMatchInlineSnapshot\(\) isn't where.*source maps/)),
    );
    for (const [name, source] of Object.entries(files)) expect(project.read(name)).toBe(source);
  });

  test('nor where U+2028 has', () => {
    const source = `test('a', () => {
      const text = 'a\u2028b';
      expect(40).toMatchInlineSnapshot();
      expect(text.length).toBe(3);
    });`;
    const project = new Project(runner, { 'a.test.js': source }, { config: WITH_BABEL });
    expect(reasons(project)).toEqual([expect.stringContaining('U+2028')]);
    expect(project.read('a.test.js')).toBe(source);
  });
});

describe.each<Runner>(['jest29', 'jest30.0', 'jest30'])('%s', (runner) => {
  test('the commands use the transform cache of a plain run, and add nothing to it', () => {
    const project = new Project(
      runner,
      {
        'a.test.js':
          "test('a', () => expect({ n: process.env.CHANGED ?? Math.random() }).toMatchSnapshot());",
        'b.test.js': "test('b', () => expect(process.execArgv).toMatchSnapshot());",
        'count.cjs': `module.exports = {
          process: (code) => (require('node:fs').appendFileSync('transformed', '.'), { code }),
        };`,
      },
      { config: { transform: { 'test\\.js$': './count.cjs' } } },
    );
    expectStatus(project.test(), 0);
    expect(diagnosis(project, ['--', '--maxWorkers=2'])).toMatchObject({
      noise: [{ test: 'a' }],
      real: [],
    });
    listing(project, ['--accept', 'all'], 0);
    expect(project.read('transformed')).toBe('..');
  });
});

describe.each(MAIN_RUNNERS)('%s', (runner) => {
  test('a file keeps its hard links', () => {
    const source =
      "test('a', () => expect(process.env.CHANGED ?? '0').toMatchInlineSnapshot(`\"0\"`));";
    const project = new Project(runner, { 'a.test.js': source });
    fs.linkSync(project.path('a.test.js'), project.path('link'));
    listing(project, ['--accept', 'all'], 0);
    expect(project.read('link')).toBe(source.replace('"0"', '"1"'));
  });
});

test('an inline snapshot in a .vue file is written', () => {
  const source = (literal: string) =>
    `<template><p>{{ a < b }}</p></template>\n<script>\ntest('a', () => expect(1).toMatchInlineSnapshot(${literal}));\n</script>\n`;
  const script = "module.exports = { process: (code) => ({ code: code.replace(/^<.*/gm, '') }) };";
  const config = {
    moduleFileExtensions: ['js', 'vue'],
    testMatch: ['**/*.vue'],
    transform: { vue$: './script.cjs' },
  };
  const project = new Project('jest30', { 'a.vue': source(''), 'script.cjs': script }, { config });
  listing(project, ['--accept', 'all'], 0);
  expect(project.read('a.vue')).toBe(source('`1`'));
  expectStatus(project.test({ ci: true, env: CHANGED }), 0);
});

test("the test script's locale holds, whatever the machine's is", () => {
  const project = new Project('jest30', {
    'a.test.js': "test('a', () => expect((1234.5).toLocaleString()).toMatchSnapshot());",
    'package.json': '{ "scripts": { "test": "LC_ALL=en_US.UTF-8 jest" } }',
  });
  const run = project.exec([CLI, 'review', '--accept', 'all'], { LANG: 'de_DE.UTF-8' });
  expect(run).toMatchObject({ status: 0, output: '1 accepted. Wrote 1 snapshot in 1 file.\n' });
  expect(project.read('__snapshots__/a.test.js.snap')).toContain('"1,234.5"');
});
