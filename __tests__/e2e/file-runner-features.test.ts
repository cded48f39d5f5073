import { failuresOf, fileProject, filesIn } from '../support/file-project';
import {
  ALL_RUNNERS,
  expectStatus,
  isJest,
  WITH_BABEL,
  type Project,
  fixturesIn,
} from '../support/project';

const PASSING = fixturesIn(__dirname)('files/passing.js');

const RETRIED = `
globalThis.jest?.retryTimes(1);
let attempts = 0;
test('retried', async () => { await expect(++attempts).toJsonSnapshot(); });
`;

const FAILING = fixturesIn(__dirname)('files/failing.js');

const MISMATCHING = fixturesIn(__dirname)('files/mismatching.js');

describe.each(ALL_RUNNERS)('in %s', (runner) => {
  let project: Project;
  beforeAll(() => {
    const mock = isJest(runner) ? 'jest.mock' : 'vi.mock';
    project = fileProject(
      runner,
      {
        'pass/a.test.js': PASSING,
        'pass/mocked.test.js': `${mock}('node:fs', () => ({})); ${mock}('node:path', () => ({}));
        test('mocked fs', async () => { await expect(1).toYamlSnapshot(); });`,
        'pass/retried.test.js': isJest(runner)
          ? RETRIED.replace('globalThis.jest?', 'jest')
          : RETRIED.replace("'retried',", "'retried', { retry: 1 },"),
        'pass/snapshots/retried': '2',
        'pass/snapshots/known-bug': 'right\n',
        'pass/snapshots/poll-waits': 'done\n',
        'refused/a.test.js': FAILING,
        'differs/a.test.js': MISMATCHING,
        'differs/snapshots/stored': '1\n',
        'differs/snapshots/other': '1\n',
        'differs/snapshots/large': Array.from({ length: 50_000 }, (_, n) => `- ${n}\n`).join(''),
      },
      WITH_BABEL,
    );
  });

  test('mocks, promises, timers, concurrency, retries, polls and options work', () => {
    const run = failuresOf(project, { args: ['pass/'] });
    expect(run.failures).toEqual({});
    expectStatus(run, 0);
    expect(run.counts).toMatchObject({ added: 12, matched: 2, unmatched: 0 });
    expect(filesIn(project, 'pass/snapshots')).toEqual({
      'spied-fs': '1\n',
      'mocked-fs': '1\n',
      resolves: '1\n',
      'fake-timers': '- "[Date_1]"\n',
      'at-once-slow': 'slow\n',
      'at-once-quick': 'quick\n',
      'known-bug': 'right\n',
      retried: '2',
      'poll-settles': '3\n',
      'poll-waits': 'done\n',
      'options-10': '{"name":"Al","at":"1970-01-01T00:00:00.000Z"}\n',
      'in/用户-列表': '[{"id":"[ID]"}]\n',
    });
    expect(filesIn(project, 'data/test/validation')).toEqual({ 'pass/a/resolves.json': '2\n' });
    expect(filesIn(project, 'golden')).toEqual({
      'pass/a/configured_a_b.json': '{\n "date": "[DATE]"\n}\n',
      'pass/a/configured.csv': 'abc\n',
    });
    expect(filesIn(project, 'seen')).toEqual(filesIn(project, 'golden'));
  });

  test('clashing names and bad input fail, also under -u', () => {
    const { failures } = failuresOf(project, { args: ['refused/'], update: true });
    const says = (text) => [expect.stringContaining(text)];
    expect(failures).toEqual({
      'x > 1': says(
        'refused/snapshots/x-1 is claimed by the test "x > 1" and before that by the test "x < 1", with different content. Give each its own "name" option, or rename a test.',
      ),
      twice: says('twice/a.txt is claimed twice by the test "twice", as data/test/'),
      negated: says("toJsonSnapshot() can't be used with .not"),
      misspelt: says('has no option "fileExtention". Did you mean "fileExtension"?'),
      uncalled: says('needs "redactions" to be an array (each item a mask such as maskUuids()'),
      promise: says(
        "received a promise, and can't see its value. Await it first, or use .resolves.",
      ),
      'async normalizer': says('got a promise from a normalizer'),
      iterator: says('received an iterator'),
      escaping: says('needs "fileExtension" to be an extension'),
      'not text': says('toMatchTextFile() needs a string, but received 1.'),
      'half a character': says('at index 1 it has half of a surrogate pair'),
      'same folders': says('as both "validationDir" and "outputDir"'),
    });
    expect(filesIn(project, 'refused/snapshots')).toEqual({ 'x-1': '"less"\n' });
  });

  test('no mismatch is lost, or booked on another test', () => {
    const { failures, counts } = failuresOf(project, { args: ['differs/'] });
    const diff = expect.stringContaining('- 1\n+ 2');
    // Vitest 3 reports the last failure of a poll as a cause, which its JSON leaves out.
    const polled = (message) =>
      runner === 'vitest3' ? expect.stringContaining('in time') : message;
    expect(failures).toEqual({
      unawaited: [diff],
      'unawaited at once': [diff],
      soft: [diff, diff],
      'poll times out': [polled(diff)],
      'poll never settles': [polled(expect.stringContaining('did not settle'))],
      large: [expect.stringContaining('… shortened: 50000 lines are stored')],
    });
    expect(counts).toMatchObject({ unmatched: 6, added: 0 });
  });
});

test('Vitest is not left to guess the name of a concurrent test', () => {
  const project = fileProject('vitest4', {
    'a.test.js': `
      test.concurrent('unnamed', async () => { await expect(1).toJsonSnapshot(); });
      test.concurrent('named', async () => { await expect(1).toJsonSnapshot({ name: 'one' }); });`,
  });
  expect(failuresOf(project).failures).toEqual({
    unnamed: [expect.stringContaining('use its own expect')],
  });
  expect(filesIn(project, 'snapshots')).toEqual({ one: '1\n' });
});

test.each(['jest29', 'jest30'] as const)('all formats load under jsdom in %s', (runner) => {
  const source = `test('a', async () => {
    await expect([Buffer.from('a')]).toYamlSnapshot({ name: 'yaml' });
    await expect('用').toMarkdownSnapshot({ name: 'markdown' });
    await expect(document.createElement('p')).toMatchFileSnapshot('snapshots/raw');
  });`;
  const project = fileProject(runner, { 'a.test.js': source }, { testEnvironment: 'jsdom' });
  expectStatus(project.test(), 0);
  expect(filesIn(project, 'snapshots')).toEqual({
    yaml: '- $type: Buffer\n  values:\n    - 97\n',
    markdown: '| value |\n| ----- |\n| 用    |\n',
    raw: '<p />',
  });
});
