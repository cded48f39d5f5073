import { failuresOf, setupConfig } from '../support/file-project';
import { ALL_RUNNERS, isJest, Project, fixturesIn } from '../support/project';

const CASES = fixturesIn(__dirname)('with-rules.js');

const IN_JEST = `const { test, expect } = require('@jest/globals'), lib = require('snapsmith'), fs = require('fs');
  const cases = require('./cases.cjs');
  const concurrent = (title, body) => test.concurrent(title, () => body(expect));`;
const IN_VITEST = `import { test, expect } from 'vitest'; import * as lib from 'snapsmith'; import fs from 'fs';
  import cases from './cases.cjs';
  const concurrent = (title, body) => test.concurrent(title, ({ expect }) => body(expect));`;
const CALL = `cases({ test, expect, concurrent, lib, read: (file) => fs.readFileSync(file, 'utf8') });`;

test.each(ALL_RUNNERS)('withRules and withoutRules in %s, without globals', (runner) => {
  const [prelude, config] = isJest(runner)
    ? [IN_JEST, { injectGlobals: false }]
    : [IN_VITEST, { globals: false }];
  const project = new Project(
    runner,
    { 'cases.cjs': CASES, 'a.test.js': `${prelude}\n${CALL}` },
    { config: { ...config, ...setupConfig(runner) } },
  );
  const saying = (text) => [expect.stringContaining(text)];

  const refused = saying('wrap an object around it');
  expect(failuresOf(project).failures).toEqual({
    'fails: a property that differs': [expect.stringMatching(/properties|mismatched/)],
    'fails: matchers for a wrapped list': refused,
    'fails: a matcher for a wrapped date': saying('drop the wrapper'),
    'fails: a selector with a typing mistake': saying('The nearest path is .total'),
    'fails: a step of my own before a rule': saying('Put your step last'),
  });
  const printed = '{\n  "due": 2031-05-01T00:00:00.000Z,\n  "id": "[UUID_1]",\n}';
  const stored = project.read('__snapshots__/a.test.js.snap');
  expect(stored).toContain(printed);
  expect(stored.match(/thrown \d`\] = `.*no 3f2b8c1e-/g)).toHaveLength(2);
  for (const name of ['one', 'two']) {
    expect(stored).toContain(`concurrent ${name} 1\`] = \`\n{\n  "name": "${name}",`);
  }
  expect(project.read('raw.txt')).toBe('"[UUID_1]"');
  expect(project.read('printed.txt')).toBe(printed);
});
