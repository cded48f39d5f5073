import { isJest, WITH_BABEL } from '../../support/project';
import { projectWith, report, RUNNERS } from './support';

const common = `const timers = typeof jest === 'undefined' ? vi : jest;
const counter = (n = 0) => () => ++n;
const patient = { interval: 1, timeout: 20000 };
const brief = { interval: 5, timeout: 100 };
afterEach(() => void timers.useRealTimers());

test('sync', () => expect.poll(counter(), patient).toBe(3));
test('async', () => {
  const next = counter();
  return expect.poll(async () => next(), patient).not.toBeLessThan(3);
});
test('throws at first', () => {
  const items = [null, null, { ready: true }];
  return expect.poll(() => items.shift().ready, patient).toBe(true);
});
test('counts once', async () => {
  expect.assertions(1);
  await expect.poll(counter(), patient).toBe(3);
});
test('fake timers', async () => {
  timers.useFakeTimers();
  let done = false;
  setTimeout(() => (done = true), 5);
  await expect.poll(() => done, patient).toBe(true);
});
test('last failure', async () => {
  const states = ['first', 'last'];
  const next = () => (states.length > 1 ? states.shift() : states[0]);
  await expect.poll(next, { interval: 1, timeout: 500, message: 'the job' }).toBe('done');
});
test('always throws', () => expect.poll(() => JSON.parse('{'), brief).toBe(1));
test('times out under fake timers', () => {
  timers.useFakeTimers();
  return expect.poll(() => 1, brief).toBe(2);
});
test('unawaited', () => {
  expect.poll(() => 1).not.toBe(2);
});
test('resolves', () => expect.poll(async () => 1).resolves.toBe(1));
test('toThrow', () => expect.poll(() => 1).toThrow());
test('unreachable', () => expect.unreachable('the catch'));
test('small matchers', () => {
  expect(1n).toBeTypeOf('bigint');
  expect(null).toBeTypeOf('object');
  expect('1').not.toBeTypeOf('number');
  expect(3).toSatisfy((n) => n % 2);
  expect(4).not.toSatisfy((n) => n % 2);
  expect({ n: 3 }).toEqual({ n: expect.toSatisfy((n) => n > 2) });
});
test('wrong type', () => expect('1').toBeTypeOf('number'));
test('unsatisfied', () => expect(17).toSatisfy((age) => age >= 18, 'an adult'));
`;

const lineOf = (text: string) => common.split('\n').findIndex((line) => line.includes(text)) + 1;

describe.each(RUNNERS)('polling and small assertions in %s', (runner) => {
  let failures: Record<string, string[]>;
  let failed: string[];
  beforeAll(() => {
    ({ failures, failed } = report(
      projectWith(runner, { 'a.test.js': common }, { config: WITH_BABEL }),
    ));
  });

  test('pass and fail where they should', () => {
    expect(failed).toEqual([
      'last failure',
      'always throws',
      'times out under fake timers',
      'unawaited',
      'resolves',
      'toThrow',
      'unreachable',
      'wrong type',
      'unsatisfied',
    ]);
  });

  test.each([
    ['last failure', /the job: [^]*["']last["']/, 'the job'],
    ['always throws', /JSON/, 'always throws'],
    ['times out under fake timers', /Expected: 2|to be 2/, 'brief).toBe(2)'],
    ['unawaited', /\.not\.toBe\(\) was not awaited/, '.not.toBe(2)'],
    ['resolves', /expect\.poll\(\) .* with \.resolves/, "'resolves'"],
    ['toThrow', /expect\.poll\(\) .* with \.toThrow\(\)/, "'toThrow'"],
    ['unreachable', /expected "the catch" not to be reached/, 'the catch'],
    [
      'wrong type',
      /Expected type: "number"\nReceived type: "string"|type of 'number'/,
      'wrong type',
    ],
    ['unsatisfied', /to satisfy:\san adult\s+Received:\s17/, 'an adult'],
  ])('explain "%s" at its line', (title, message, line) => {
    expect(failures[title]).toEqual([expect.stringMatching(message)]);
    expect(failures[title]![0]).toContain(`a.test.js:${lineOf(line)}:`);
  });
});

const jestOnly = `
const timers = require('node:timers');
const never = () => new Promise(() => {});
const brief = { interval: 5, timeout: 100 };
const pause = (ms) => new Promise((resolve) => timers.setTimeout(resolve, ms));

test('times out when the function or the matcher hangs', async () => {
  expect.extend({ toHang: never });
  await expect(expect.poll(never, brief).toBe(1)).rejects.toThrow('its function took over 100 ms');
  await expect(expect.poll(() => 1, brief).toHang()).rejects.toThrow('its matcher took over 100 ms');
});
test('shows the failure before a hang', async () => {
  const steps = [() => 7, never];
  await expect(expect.poll(() => steps.shift()(), brief).toBe(1)).rejects.toThrow('Received: 7');
});
test('says where the function threw', async () => {
  function lookUp() {
    throw new Error('not there');
  }
  const failure = await expect.poll(lookUp, brief).toBe(1).catch((error) => error);
  expect(failure.message).toBe('not there');
  expect(failure.cause.stack).toMatch(/^Error: It was thrown here.\\n +at lookUp /);
  await expect(expect.poll(() => Promise.reject('text'), brief).toBe(1)).rejects.toThrow('text');
});
test('leaves no timer', async () => {
  // Only the poll's own: Jest's reporter starts timers in this process at any moment.
  const timers = require('node:timers');
  const [set, clear] = [jest.spyOn(timers, 'setTimeout'), jest.spyOn(timers, 'clearTimeout')];
  await expect.poll(() => 1, { timeout: 60001 }).toBe(1);
  await expect.poll(() => 1, { interval: 60001, timeout: 200 }).toBe(2).catch(() => {});
  const long = set.mock.results.filter((_, call) => set.mock.calls[call][1] === 60001);
  const cleared = long.map(({ value }) => clear.mock.calls.some(([timer]) => timer === value));
  jest.restoreAllMocks();
  expect(cleared).toEqual([true, true]);
});
test('stops calling after the time-out', async () => {
  const fn = jest.fn(() => pause(60));
  await expect(expect.poll(fn, { interval: 1, timeout: 20 }).toBe(1)).rejects.toThrow();
  await pause(150);
  expect(fn).toHaveBeenCalledTimes(1);
});
test.each([{}, { legacyFakeTimers: true }])('advances fake timers by the interval, %j', async (options) => {
  jest.useRealTimers();
  jest.useFakeTimers(options);
  let ticks = 0;
  const ticker = setInterval(() => ticks++, 10);
  const seen = [];
  await expect.poll(() => seen.push(ticks), { timeout: 20000 }).toBe(3);
  clearInterval(ticker);
  expect(seen).toEqual([0, 5, 10]);
  expect(jest.getTimerCount()).toBe(0);
});
test('says why a function that waits for a fake timer hangs', async () => {
  jest.useFakeTimers();
  const sleep = () => new Promise((resolve) => setTimeout(resolve, 1));
  await expect(expect.poll(sleep, brief).toBe(1)).rejects.toThrow('Fake timers stand still');
});
test('refuses bad input', () => {
  expect(() => expect.poll(1)).toThrow('expect.poll() needs "fn" to be a function, but got 1.');
  expect(() => expect.poll(never, { timout: 1 })).toThrow('Did you mean "timeout"?');
  expect(() => expect.poll(never, { timeout: Infinity })).toThrow('from 0 to 2147483647, but got Infinity');
  expect(() => expect.poll(never, { interval: NaN })).toThrow('needs "interval" to be');
  expect(() => expect.soft(1, 2)).toThrow('expect.soft() needs "message" to be a string');
  expect(() => expect(1).not.toBeTypeOf('array')).toThrow('but got "array"');
  expect(() => expect(1).toSatisfy(async () => false)).toThrow('but got an instance of Promise');
});
test('is on the expect of @jest/globals', async () => {
  const { expect: imported } = require('@jest/globals');
  imported.soft(1).toBeTypeOf('number');
  await imported.poll(() => 1).toSatisfy(Boolean);
  expect(() => imported.unreachable()).toThrow('expected not to be reached');
});
test('a matcher that outlasts the time-out records nothing', async () => {
  const waits = [0, 400];
  expect.extend({
    async toMatchSlowly(received) {
      await pause(waits.shift());
      return require('snapsmith/jest').toMatchSnapshot.call(this, received);
    },
  });
  const { added } = expect.getState().snapshotState;
  await expect(expect.poll(() => 1, brief).toMatchSlowly()).rejects.toThrow();
  await pause(500);
  expect(expect.getState().snapshotState.added).toBe(added);
});
test('a second copy changes nothing', () => {
  const { soft } = expect;
  jest.isolateModules(() => require('snapsmith/jest'));
  expect(expect.soft).toBe(soft);
  expect({ a: 1 }).toMatchKeyValueInlineSnapshot('a=1');
});
`;

const concurrent = `
test.concurrent('bystander', () => new Promise((resolve) => require('node:timers').setTimeout(resolve, 20)));
test.concurrent('awaits', () => expect.poll(() => 1).toBe(1));
test.concurrent('forgets', async () => void expect.poll(() => 1).toBe(1));
test.concurrent('differs', async () => expect({ a: 1 }).toMatchKeyValueInlineSnapshot('a=2'));
`;

describe.each(RUNNERS.filter(isJest))('in %s alone', (runner) => {
  test.each([
    ['node', {}],
    [
      'jsdom with global fake timers',
      { testEnvironment: 'jsdom', fakeTimers: { enableGlobally: true } },
    ],
  ])('a poll minds its timers under %s', (_name, config) => {
    const files = { 'a.test.js': jestOnly, 'b.test.js': concurrent };
    const { failed, output } = report(projectWith(runner, files, { config }));
    expect({ failed: failed.sort(), output }).toMatchObject({ failed: ['differs', 'forgets'] });
    expect(output).not.toContain('console.warn');
  });

  test("another library's assertions stay in place", () => {
    const files = {
      'other.js': `
        const theirs = () => ({ pass: false, message: () => 'theirs' });
        expect.extend({ toSatisfy: theirs, toBeTypeOf: theirs });
        expect.soft = expect.poll = expect.unreachable = () => 'theirs';`,
      'a.test.js': `test('theirs', () => {
        expect(() => expect(1).toSatisfy(Boolean)).toThrow('theirs');
        expect(() => expect(1).toBeTypeOf('number')).toThrow('theirs');
        expect([expect.soft(), expect.poll(), expect.unreachable()]).toEqual(Array(3).fill('theirs'));
      });`,
    };
    const config = { setupFilesAfterEnv: ['./other.js', 'snapsmith/jest'] };
    expect(report(projectWith(runner, files, { config })).failures).toEqual({ theirs: [] });
  });
});
