import { isJest } from '../../support/project';
import {
  edit,
  fixture,
  flat,
  NO_SNAPSHOTS,
  projectWith,
  report,
  RUNNERS,
  storedIn,
  WITH_AND_WITHOUT_PRETTIER,
} from './support';

const SNAP = '__snapshots__/a.test.js.snap';

const setup = fixture('domain-setup.js');

const source = fixture('domain.test.js');
const TITLES = Array.from(source.matchAll(/test\('(.+?)'/g), (match) => match[1]);
const as = (name, score) => ({ USER_JSON: JSON.stringify({ name, score }) });

const TRICKY = 'path="C:\\\\new\\\\"\ncode=`a` ${b} \\n\nname=';
const TRICKY_SOURCE = 'path="C:\\\\\\\\new\\\\\\\\"\ncode=\\`a\\` \\${b} \\\\n\nname=';

test.each(WITH_AND_WITHOUT_PRETTIER)('patterns survive -u in %s, %s', (runner, _name, config) => {
  const project = projectWith(runner, { 'a.test.js': source }, { setup, config });
  const inlineSnapshots = () =>
    Array.from(
      flat(project.read('a.test.js')).matchAll(/InlineSnapshot\(\s*`((?:\\.|[^`\\])*)`/g),
      (match) => match[1],
    );

  expect(report(project, { ci: true, env: as('Alice', 1) }).failed).toEqual(TITLES);
  expect([project.read('a.test.js'), project.exists(SNAP)]).toEqual([source, false]);

  const first = report(project, { env: as('Alice', 1) });
  expect(first).toMatchObject({ status: 0, counts: { ...NO_SNAPSHOTS, added: 7 } });
  expect(storedIn(project, 'a.test.js')).toEqual({
    'stored 1': '\nname=Alice\nscore=1\n',
    'tricky stored 1': `\n${TRICKY}Alice\n`,
    'empty stored 1': '',
  });
  expect(inlineSnapshots()).toEqual([
    '\nname=Alice\nscore=1\n',
    `\n${TRICKY_SOURCE}Alice\n`,
    'dir="Alice\\\\\\\\"',
    '',
  ]);
  // Prettier's default is double quotes.
  expect(project.read('a.test.js').includes('test("stored"')).toBe('prettierPath' in config);

  for (const file of [SNAP, 'a.test.js']) edit(project, file, 'score=1', 'score=/\\\\d+/');
  const edited = [project.read(SNAP), project.read('a.test.js')];
  const again = report(project, { env: as('Alice', 42), update: true });
  expect(again).toMatchObject({ status: 0, counts: { ...NO_SNAPSHOTS, matched: 7 } });

  const changed = report(project, { env: as('Bob', 7) });
  expect(changed).toMatchObject({ failed: TITLES, counts: { ...NO_SNAPSHOTS, unmatched: 7 } });
  expect(flat(changed.output)).toContain('\n- name=Alice\n+ name=Bob\nscore=/\\d+/\n');
  expect(flat(changed.output)).not.toMatch(/^[-+] score/m);
  expect([project.read(SNAP), project.read('a.test.js')]).toEqual(edited);

  const updated = report(project, { env: as('Bob', 7), update: true });
  expect(updated).toMatchObject({ status: 0, counts: { ...NO_SNAPSHOTS, updated: 7 } });
  expect(storedIn(project, 'a.test.js')).toEqual({
    'stored 1': '\nname=Bob\nscore=/\\d+/\n',
    'tricky stored 1': `\n${TRICKY}Bob\n`,
    'empty stored 1': 'appeared=true',
  });
  expect(inlineSnapshots()).toEqual([
    '\nname=Bob\nscore=/\\\\d+/\n',
    `\n${TRICKY_SOURCE}Bob\n`,
    'dir="Bob\\\\\\\\"',
    'appeared=true',
  ]);
});

test.each(RUNNERS)('adapters are held to their contract in %s', (runner) => {
  const cases = fixture('domain-contract.test.js');
  const project = projectWith(runner, { 'a.test.js': cases }, { setup });
  expect(report(project).failed).toEqual(['no text', 'no adapter']);
  expect(storedIn(project, 'a.test.js')).toMatchObject({
    'verbatim 1': '\n  "a"\n\n\\b\n\n',
    'framed 1': '\na\nb\n',
    'framed empty 1': '',
    'numbered 1': 'a',
    'numbered 2': 'claimed',
    'numbered 3': 'c',
  });

  edit(project, SNAP, 'b=2', 'b');
  edit(project, SNAP, '[`reason 1`] = `a`', '[`reason 1`] = `z`');
  edit(
    project,
    'a.test.js',
    `inline', () => expect('a').toMatchText()`,
    `inline', () => expect('a').toMatchInlineText('a')`,
  );
  const { failures, failed, counts } = report(project);
  const broken = ['beyond update', 'unreadable', 'async match', 'no text', 'no adapter'];
  expect(failed).toEqual(['reason', ...broken]);
  expect(counts.obsolete).toBe(isJest(runner) ? 1 : 0);
  expect(failures.reason![0]).toContain('The texts differ.');
  expect(failures.unreadable![0]).toContain(`can't read line 2 of the key-value snapshot, "b".`);
  expect(failures['async match']![0]).toContain(
    'match() of the adapter "identity" must return { pass: true or false }, but gave an instance of Promise.',
  );
  expect(failures['no text']![0]).toContain(
    'render() of the adapter "identity" must return a string, but gave 1.',
  );
  expect(failures['no adapter']![0]).toContain('needs "adapter.render" to be a function');

  expect(report(project, { update: true }).failed).toEqual(broken);
  expect(storedIn(project, 'a.test.js')).toMatchObject({
    'reason 1': 'a',
    'unreadable 1': '\na=1\nb\n',
  });
});

test.each(RUNNERS.filter(isJest))('test.failing neither counts nor writes in %s', (runner) => {
  const cases = `
    test.failing('differs', () => expect({ a: 1 }).toMatchKeyValueInlineSnapshot('a=2'));
    test.failing('missing', () => expect({ a: 1 }).toMatchKeyValueSnapshot());
  `;
  const project = projectWith(runner, { 'a.test.js': cases });
  expect(report(project, { update: true })).toMatchObject({ status: 0, counts: NO_SNAPSHOTS });
  expect([project.read('a.test.js'), project.exists(SNAP)]).toEqual([cases, false]);
});

test.each(RUNNERS.filter(isJest))('an ES module builds on the CommonJS setup in %s', (runner) => {
  const module = `import { keyValueAdapter, Snapshots } from 'snapsmith/jest';
    expect.extend({
      toMatchPairs(received, inline) {
        return Snapshots.toMatchDomainInlineSnapshot.call(this, keyValueAdapter, received, inline);
      },
    });
    test('plain', () => expect({ a: 1 }).toMatchPairs());
    test('polled', () => expect.poll(() => ({ b: 2 })).toMatchPairs());
  `;
  const config = { testMatch: ['**/*.test.mjs'] };
  const project = projectWith(runner, { 'a.test.mjs': module }, { config });
  const env = { NODE_OPTIONS: '--experimental-vm-modules' };
  expect(report(project, { env }).counts).toEqual({ ...NO_SNAPSHOTS, added: 2 });
  expect(project.read('a.test.mjs').match(/toMatchPairs\(`.*`\)/g)).toEqual([
    'toMatchPairs(`a=1`)',
    'toMatchPairs(`b=2`)',
  ]);
});

test.each(RUNNERS)("snapsmith's serializers leave a domain snapshot alone in %s", (runner) => {
  const cases = `
    const { maskUuids, normalizeWhitespace, replaceText, stable } = require('snapsmith');
    const rules = [stable(), maskUuids(), normalizeWhitespace(), replaceText('Alice', 'someone')];
    for (const rule of rules) expect.addSnapshotSerializer(rule);
    const user = { name: 'Alice  A', id: process.env.ID };
    test('stored', () => expect(user).toMatchKeyValueSnapshot());
    test('inline', () => expect(user).toMatchKeyValueInlineSnapshot());
    test('polled', () => expect.poll(() => user, { timeout: 500 }).toMatchKeyValueSnapshot());
    test('ordinary', () => expect(user.id).toMatchSnapshot());
  `;
  const [one, other] = ['1', '2'].map((digit) => `${digit}b9d6bcd-bbfd-4b2d-9b5d-ab8dfbbd4bed`);
  const project = projectWith(runner, { 'a.test.js': cases });
  expect(report(project, { env: { ID: one } }).status).toBe(0);
  const text = `\nname=Alice  A\nid=${one}\n`;
  expect(storedIn(project, 'a.test.js')).toEqual({
    'stored 1': text,
    'polled 1': text,
    'ordinary 1': expect.not.stringContaining(one!),
  });
  expect(flat(project.read('a.test.js'))).toContain(text);
  expect(report(project, { env: { ID: one } }).counts).toEqual({ ...NO_SNAPSHOTS, matched: 4 });
  expect(report(project, { env: { ID: other } }).failed).toEqual(['stored', 'inline', 'polled']);
});
