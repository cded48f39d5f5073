import { isJest, WITH_BABEL } from '../../support/project';
import { fixture, projectWith, report, RUNNERS } from './support';

const common = fixture('poll.test.js');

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

const jestOnly = fixture('poll-timers.test.js');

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
