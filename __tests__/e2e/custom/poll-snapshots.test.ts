import { ALL_RUNNERS, isJest, type Runner } from '../../support/project';
import {
  edit,
  fixture,
  flat,
  NO_SNAPSHOTS,
  projectWith,
  report,
  RUNNERS,
  storedIn,
} from './support';

const setup = fixture('poll-snapshots-setup.js');

const source = fixture('poll-snapshots.test.js');
const TITLES = ['domain', 'domain inline', 'own', 'own inline', 'own file', 'twice'];

function expectWritten(project, state) {
  expect(storedIn(project, 'a.test.js')).toEqual({
    'domain 1': `state=${state}`,
    'own 1': `"${state}"`,
    'own 2': '"next"',
    'twice 1': '"constant"',
    'twice 2': `"${state}"`,
  });
  expect(project.read('a.test.js')).toContain(`toMatchKeyValueInlineSnapshot(\`state=${state}\`)`);
  expect(project.read('a.test.js')).toContain(`toMatchStateInlineSnapshot(\`"${state}"\`)`);
  expect(project.read('state.txt')).toBe(state);
}

test.each(RUNNERS)('a poll records one snapshot of the settled value in %s', (runner) => {
  const project = projectWith(runner, { 'a.test.js': source }, { setup });

  const first = report(project, { env: { STATES: 'a b c done' } });
  expect(first).toMatchObject({ status: 0, counts: { ...NO_SNAPSHOTS, added: 8 } });
  expectWritten(project, 'done');

  const stalls = report(project, { env: { STATES: 'a a a a b b done' }, ci: true });
  expect(stalls).toMatchObject({ status: 0, counts: { ...NO_SNAPSHOTS, matched: 8 } });

  // The stored value flashes by, which is not enough.
  const wrong = report(project, { env: { STATES: 'a done lost', TIMEOUT: '400' } });
  expect(wrong).toMatchObject({ failed: TITLES, counts: { unmatched: 6, matched: 1 } });
  expect(wrong.failures.own).toEqual([expect.stringContaining('The state changed. ')]);
  expect(flat(wrong.output)).toMatch(/state=done"?\n.*state=lost/);
  expectWritten(project, 'done');

  const updated = report(project, { env: { STATES: 'a b over' }, update: true });
  expect(updated).toMatchObject({ status: 0, counts: { ...NO_SNAPSHOTS, updated: 6, matched: 2 } });
  expectWritten(project, 'over');
});

test.each(RUNNERS)('a poll copes with empty and restless values in %s', (runner) => {
  const cases = fixture('poll-restless.test.js');
  const project = projectWith(runner, { 'a.test.js': cases }, { setup });
  const stored = {
    'empty 1': '',
    'restless 1': '\nfixed=1\nn=0\n',
    'late 1': 'ready=true',
    'side by side 1': 'state=slow',
    'side by side 2': 'state=fast',
  };
  expect(report(project, { env: { VALUE: '{}' } }).status).toBe(0);
  expect(storedIn(project, 'a.test.js')).toEqual(stored);

  const env = { VALUE: '{}', RESTLESS: '1', TIMEOUT: '500' };
  const restless = report(project, { env, update: true });
  expect(restless).toMatchObject({ failed: ['restless'], counts: { ...NO_SNAPSHOTS, matched: 5 } });
  expect(restless.failures.restless![0]).toMatch(
    /did not settle.*Line 2 last changed from "n=\d+" to "n=\d+"/,
  );
  expect(storedIn(project, 'a.test.js')).toEqual(stored);

  const appeared = report(project, { env: { VALUE: '{"a":1}', TIMEOUT: '500' } });
  expect(appeared.failed).toEqual(['empty', 'empty inline']);
});

describe('a poll whose function throws starts over', () => {
  const interrupted = `
    function interrupted(states = ['a', null, 'a', 'b']) {
      return () => ({ state: (states.length > 1 ? states.shift() : states[0]).toUpperCase() });
    }`;

  test.each(ALL_RUNNERS)('for a file matcher in %s', (runner) => {
    const cases = `${interrupted}
      test('json', () => expect.poll(interrupted(), quick).toJsonSnapshot());`;
    const project = projectWith(runner, { 'a.test.js': cases }, { setup });
    expect(report(project).status).toBe(0);
    expect(JSON.parse(project.read('snapshots/json'))).toEqual({ state: 'B' });
  });

  test.each(RUNNERS)('for a custom matcher in %s', (runner) => {
    const cases = `${interrupted}
      test('throws', () => expect.poll(interrupted(), quick).toMatchKeyValueSnapshot());
      test('file', () => expect.poll(interrupted(), quick).toMatchStateFile('state.txt'));
      test('rejects', ${isJest(runner) ? '()' : '({ expect })'} => {
        const next = interrupted();
        return expect.poll(async () => next(), quick).toMatchStateSnapshot();
      });`;
    const project = projectWith(runner, { 'a.test.js': cases }, { setup });
    expect(report(project).status).toBe(0);
    expect(storedIn(project, 'a.test.js')).toEqual({ 'throws 1': 'state=B', 'rejects 1': '"B"' });
    expect(project.read('state.txt')).toBe('B');
  });
});

test.each(RUNNERS.filter(isJest))(
  "a poll works with Jest's own snapshots in %s",
  (runner: Runner) => {
    const cases = fixture('poll-jest-snapshots.test.js');
    const project = projectWith(runner, { 'a.test.js': cases }, { setup });
    expect(report(project)).toMatchObject({ status: 0, counts: { ...NO_SNAPSHOTS, added: 4 } });
    expect(storedIn(project, 'a.test.js')).toEqual({
      'stored: hint 1': '\n{\n  "state": "done",\n}\n',
      'properties 1': '\n{\n  "state": Any<Number>,\n}\n',
      'interrupted 1': '"B"',
    });
    expect(project.read('a.test.js')).toContain('toMatchInlineSnapshot(`3`)');

    edit(project, 'a.test.js', "'done'", "'lost'");
    const { failures, counts } = report(project, { env: { TIMEOUT: '500' } });
    expect(counts).toEqual({ ...NO_SNAPSHOTS, matched: 3, unmatched: 1 });
    expect(failures.stored![0]).toContain('Snapshot name: `stored: hint 1`');
    expect(failures.stored![0]).toContain('-   "state": "done",\n+   "state": "lost",');
  },
);

test.each(RUNNERS.filter((runner) => !isJest(runner)))(
  'a matcher that takes the polling over is left to it in %s',
  (runner) => {
    const cases = `
      import { keyValueAdapter, toMatchDomainSnapshot } from 'snapsmith/vitest';
      function toMatchPairs(received) {
        return toMatchDomainSnapshot.call(this, keyValueAdapter, received);
      }
      expect.extend({ toMatchPairs: Object.assign(toMatchPairs, { __vitest_poll_takeover__: true }) });
      test('a', () => expect.poll(live('a', 'b', 'done'), { interval: 1 }).toMatchPairs());
    `;
    const project = projectWith(runner, { 'a.test.js': cases }, { setup });
    expect(report(project).status).toBe(0);
    expect(storedIn(project, 'a.test.js')).toEqual({ 'a 1': 'state=done' });
  },
);
