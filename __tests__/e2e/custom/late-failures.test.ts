import { isJest } from '../../support/project';
import { NO_SNAPSHOTS, projectWith, report, RUNNERS } from './support';

const unawaited = `
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let release, calls = 0;
const released = new Promise((resolve) => (release = resolve));
async function waitFor(fn) {
  await expect.poll(fn, { interval: 1, timeout: 60000 }).toMatchKeyValueSnapshot();
}

test('soft that fails late', () => void expect.soft(released).resolves.toBe(2));
test('soft that never settles', () => void expect.soft(new Promise(() => {})).resolves.toBe(2));
test('poll in a helper', () => void waitFor(() => ({ calls: Math.min(++calls, 5) })));
test('stray', () => void released.then(() => expect.soft('stray').toBe(1)));
test('bystander', async () => {
  const before = calls;
  release(1);
  await pause(50);
  expect(calls).toBe(before);
});
`;

const retried = `
jest.retryTimes(1);
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
let release, tries = 0;
const released = new Promise((resolve) => (release = resolve));

describe('concurrent', () => {
  test.concurrent('always fails', async () => {
    await pause(20);
    expect.soft('always').toBe(1);
  });
});
test('outlived by its first attempt', async () => {
  if (++tries === 1) return void expect.soft(released).resolves.toBe(2);
  expect.soft(1).toBe(1);
  release(1);
  await pause(20);
});
test('fails twice', () => expect.soft('twice').toBe(1));
`;

describe.each(RUNNERS.filter(isJest))('in %s', (runner) => {
  test('an assertion that outlives its test fails that test alone', () => {
    const { failures, counts } = report(projectWith(runner, { 'a.test.js': unawaited }));
    const unfinished = (written: string) =>
      expect.stringContaining(`${written} had not finished when its test ended`);
    // Jest 29 can't tell which test left a callback behind.
    const strayOwner = runner === 'jest29' ? 'bystander' : 'stray';
    expect(failures).toEqual({
      'soft that fails late': [
        unfinished('expect.soft(…).resolves.toBe()'),
        expect.stringContaining('Received: 1'),
      ],
      'soft that never settles': [unfinished('expect.soft(…).resolves.toBe()')],
      'poll in a helper': [unfinished('expect.poll(…).toMatchKeyValueSnapshot()')],
      stray: [],
      bystander: [],
      [strayOwner]: [expect.stringContaining('"stray"')],
    });
    expect(counts).toEqual(NO_SNAPSHOTS);
  });

  test('each attempt of a retried test has its own failures', () => {
    expect(report(projectWith(runner, { 'a.test.js': retried })).failures).toEqual({
      'always fails': [expect.stringContaining('"always"')],
      'outlived by its first attempt': [],
      'fails twice': [expect.stringContaining('"twice"')],
    });
  });
});
