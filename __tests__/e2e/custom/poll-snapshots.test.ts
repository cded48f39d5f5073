import { ALL_RUNNERS, isJest, isMain, MAIN_RUNNERS, type Runner } from '../../support/project';
import { edit, flat, NO_SNAPSHOTS, projectWith, report, RUNNERS, storedIn } from './support';

const setup = `
const { Snapshots, captureCallSite } = snapsmith;
expect.extend({
  toMatchStateSnapshot(received) {
    const result = Snapshots.toMatchSnapshot.call(this, received.state);
    return { ...result, message: () => 'The state changed. ' + result.message() };
  },
  async toMatchStateInlineSnapshot(received, inline) {
    captureCallSite(this);
    await null;
    return Snapshots.toMatchInlineSnapshot.call(this, received.state, inline);
  },
  toMatchStateFile(received, path) {
    return Snapshots.toMatchFileSnapshot.call(this, received.state, path);
  },
  toMatchTwice(received) {
    const first = Snapshots.toMatchSnapshot.call(this, 'constant');
    return first.pass ? Snapshots.toMatchSnapshot.call(this, received.state) : first;
  },
});

// One object that changes in place with each poll, and then stays as it is.
globalThis.live = (...states) => {
  const object = {};
  return () => Object.assign(object, states.length > 0 && { state: states.shift() });
};
globalThis.quick = { interval: 1, timeout: Number(process.env.TIMEOUT ?? 20000) };
`;

const source = `const job = () => live(...process.env.STATES.split(' '));
test('domain', async () => {
  await expect.poll(job(), quick).toMatchKeyValueSnapshot();
});
test('domain inline', async () => {
  await expect.poll(job(), quick).toMatchKeyValueInlineSnapshot();
});
test('own', async () => {
  await expect.poll(job(), quick).toMatchStateSnapshot();
  expect('next').toMatchSnapshot();
});
test('own inline', async () => {
  await expect.poll(job(), quick).toMatchStateInlineSnapshot();
});
test('own file', async () => {
  await expect.poll(job(), quick).toMatchStateFile('state.txt');
});
test('twice', async () => {
  await expect.poll(job(), quick).toMatchTwice();
});
`;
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

  if (isMain(runner)) {
    const stalls = report(project, { env: { STATES: 'a a a a b b done' }, ci: true });
    expect(stalls).toMatchObject({ status: 0, counts: { ...NO_SNAPSHOTS, matched: 8 } });
  }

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

test.each(MAIN_RUNNERS)('a poll copes with empty and restless values in %s', (runner) => {
  const cases = `
    const value = () => JSON.parse(process.env.VALUE);
    test('empty', () => expect.poll(value, quick).toMatchKeyValueSnapshot());
    test('empty inline', () => expect.poll(value, quick).toMatchKeyValueInlineSnapshot());
    test('restless', async () => {
      let n = 0;
      const count = () => ({ fixed: 1, n: process.env.RESTLESS ? n++ : 0 });
      await expect.poll(count, quick).toMatchKeyValueSnapshot();
    });
    test('late', async () => {
      const states = [null, null, { ready: true }];
      await expect.poll(() => (states.length > 1 ? states.shift() : states[0]), quick).toMatchKeyValueSnapshot();
    });
    test('side by side', async () => {
      await Promise.all([
        expect.poll(live(1, 2, 3, 4, 'slow'), quick).toMatchKeyValueSnapshot(),
        expect.poll(live('fast'), quick).toMatchKeyValueSnapshot(),
      ]);
    });
  `;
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

test.each(ALL_RUNNERS)('a poll whose function throws starts over in %s', (runner) => {
  const cases = `
    function interrupted(states = ['a', null, 'a', 'b']) {
      return () => ({ state: (states.length > 1 ? states.shift() : states[0]).toUpperCase() });
    }
    test('json', () => expect.poll(interrupted(), quick).toJsonSnapshot());
  `;
  const composed = `
    test('throws', () => expect.poll(interrupted(), quick).toMatchKeyValueSnapshot());
    test('file', () => expect.poll(interrupted(), quick).toMatchStateFile('state.txt'));
    test('rejects', ${isJest(runner) ? '()' : '({ expect })'} => {
      const next = interrupted();
      return expect.poll(async () => next(), quick).toMatchStateSnapshot();
    });
  `;
  const canCompose = RUNNERS.includes(runner);
  const files = { 'a.test.js': canCompose ? cases + composed : cases };
  const project = projectWith(runner, files, { setup });
  expect(report(project).status).toBe(0);
  expect(JSON.parse(project.read('snapshots/json'))).toEqual({ state: 'B' });
  if (!canCompose) return;
  expect(storedIn(project, 'a.test.js')).toEqual({ 'throws 1': 'state=B', 'rejects 1': '"B"' });
  expect(project.read('state.txt')).toBe('B');
});

test.each(RUNNERS.filter(isJest))(
  "a poll works with Jest's own snapshots in %s",
  (runner: Runner) => {
    const cases = `
    let calls = 0;
    test('stored', () => expect.poll(live('a', 'b', 'done'), quick).toMatchSnapshot('hint'));
    test('inline', () => expect.poll(() => Math.min(++calls, 3), quick).toMatchInlineSnapshot());
    test('properties', () => {
      return expect.poll(live('a', 'a', 1, 2, 3), quick).toMatchSnapshot({ state: expect.any(Number) });
    });
    test('interrupted', async () => {
      const states = ['a', null, 'a', 'b'];
      const next = () => (states.length > 1 ? states.shift() : states[0]).toUpperCase();
      await expect.poll(next, quick).toMatchSnapshot();
    });
  `;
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
