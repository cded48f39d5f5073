import { failuresOf, fileProject, filesIn } from '../support/file-project';
import { ALL_RUNNERS, expectStatus, isJest, WITH_BABEL, type Project } from '../support/project';

const PASSING = `PRELUDE
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
test('spied fs', async () => {
  const names = ['readFileSync', 'writeFileSync', 'mkdirSync', 'renameSync', 'openSync', 'statSync'];
  const spies = names.map((name) => mocks.spyOn(fs, name).mockImplementation(() => { throw new Error('mocked'); }));
  try {
    await expect(1).toYamlSnapshot();
    expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
    expect(() => fs.readFileSync('x')).toThrow('mocked');
  } finally {
    spies.forEach((spy) => spy.mockRestore());
  }
});
test('resolves', async () => {
  await expect(Promise.resolve(1)).resolves.toJsonSnapshot();
  await expect(Promise.reject(2)).rejects.toMatchJsonFile();
});
test('fake timers', async () => {
  mocks.useFakeTimers();
  try { await expect([new Date()]).toYamlSnapshot(); } finally { mocks.useRealTimers(); }
});
describe('at once', () => {
  concurrent('slow', async (expect) => { await sleep(40); await expect('slow').toYamlSnapshot(); });
  concurrent('quick', async (expect) => { await sleep(5); await expect('quick').toYamlSnapshot(); });
});
failing('known bug', async () => { await expect('wrong').toYamlSnapshot(); });
failing('known bug without a file', async () => { await expect('wrong').toYamlSnapshot(); });
test('poll settles', async () => {
  let calls = 0;
  await expect.poll(() => Math.min(++calls, 3), { interval: 5, timeout: 20000 }).toJsonSnapshot();
});
test('poll waits', async () => {
  let calls = 0;
  await expect.poll(() => (++calls < 5 ? 'loading' : 'done'), { interval: 5, timeout: 20000 }).toYamlSnapshot();
});
test('options', async () => {
  const user = { id: 'c56a4180-65aa-42ec-a945-5fd21dec0538', name: 'Al', at: new Date(0), no: null };
  await expect(user).toJsonSnapshot({ args: [10], indent: 0, filters: ['.name', new lib.NullFilter(), '.at', '.no'], redactions: [] });
  await expect(user).toJsonSnapshot({ name: '../用户 列表', dir: 'snapshots/in', indent: 0, filters: ['.id'], redactions: [lib.replaceProperty({ property: 'id', placeholder: '[ID]' }), { apply: (value) => [value] }] });
  expect(user.at).toEqual(new Date(0));
});
test('configured', () => {
  setup.configure({ validationDir: 'golden', outputDir: 'seen', indentSize: 1, resolveFilePath: setup.resolveNameAsFileSuffix });
  const normalizers = [(value) => (value instanceof Date ? '[DATE]' : value), lib.removeProperty({ property: 'secret' })];
  expect({ date: new Date(), secret: 1 }).toMatchJsonFile({ name: 'a b', normalizers });
  expect('a').toMatchTextFile({ fileExtension: 'csv', normalizers: [(text) => text + 'b', { apply: (text) => text + 'c' }] });
});
`;

const RETRIED = `
globalThis.jest?.retryTimes(1);
let attempts = 0;
test('retried', async () => { await expect(++attempts).toJsonSnapshot(); });
`;

const FAILING = `PRELUDE
test('x < 1', async () => { await expect('less').toJsonSnapshot(); });
test('x > 1', async () => { await expect('more').toJsonSnapshot(); });
test('twice', () => { expect('a').toMatchTextFile({ name: 'A' }); expect('b').toMatchTextFile({ name: 'a' }); });
test('negated', async () => { await expect(1).not.toJsonSnapshot(); });
test('misspelt', async () => { await expect(1).toJsonSnapshot({ fileExtention: 'json' }); });
test('uncalled', async () => { await expect(1).toJsonSnapshot({ redactions: [lib.replaceProperty] }); });
test('promise', () => expect(Promise.resolve(1)).toJsonSnapshot());
test('async normalizer', () => expect({}).toMatchJsonFile({ normalizers: [async (value) => value] }));
test('iterator', () => expect(new Set([1]).values()).toMatchJsonFile());
test('escaping', () => { expect('a').toMatchTextFile({ fileExtension: '/../../x' }); });
test('not text', () => { expect(1).toMatchTextFile(); });
test('half a character', () => { expect('a\\ud83d').toMatchTextFile(); });
test('same folders', () => {
  setup.configure({ outputDir: 'data/test/validation' });
  try { expect(1).toMatchJsonFile(); } finally { setup.configure({ outputDir: undefined }); }
});
`;

const MISMATCHING = `PRELUDE
const options = { name: 'stored' };
test('unawaited', () => { expect(2).toJsonSnapshot(options); });
concurrent('unawaited at once', async (expect) => { expect(2).toJsonSnapshot(options); });
concurrent('innocent', async () => {});
test('soft', async () => {
  await expect.soft(2).toJsonSnapshot(options);
  await expect.soft(2).toYamlSnapshot({ name: 'other' });
});
test('poll times out', async () => { await expect.poll(() => 2, { interval: 5, timeout: 300 }).toJsonSnapshot(options); });
test('poll never settles', async () => {
  let calls = 0;
  await expect.poll(() => ++calls, { interval: 5, timeout: 100 }).toJsonSnapshot();
});
test('large', async () => {
  await expect(Array.from({ length: 5000 }, (_, n) => (n % 2 ? -n : n))).toYamlSnapshot();
}, 60000);
test('last', () => {});
`;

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
        'differs/snapshots/large': Array.from({ length: 5000 }, (_, n) => `- ${n}\n`).join(''),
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
      large: [expect.stringContaining('… shortened: 5000 lines are stored')],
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
