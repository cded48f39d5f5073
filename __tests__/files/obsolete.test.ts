import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { INDEX_NAME } from '../../src/files/snapshot-index';
import { judgeRun } from '../../src/files/judge-run';
import { temporaryFolder } from '../support/project';

let root: string;
const at = (name) => join(root, name);
const write = (name, content: string | Buffer = '') => {
  fs.mkdirSync(dirname(at(name)), { recursive: true });
  fs.writeFileSync(at(name), content);
};
const index = () => JSON.parse(fs.readFileSync(at(INDEX_NAME), 'utf8'));

interface Options {
  skipped?: Record<string, string[]>;
  todo?: Record<string, string[]>;
  /** Test files and projects that don't record. */
  silent?: string[];
  projects?: string[];
  isWhole?: boolean;
  hasAllProjects?: boolean;
}

/** `tests` lists, for each test file that ran, the snapshots it used. */
function run(
  tests: Record<string, string[]>,
  policy,
  { skipped = {}, todo = {}, silent = [] as string[], projects = [''], ...summary } = {} as Options,
) {
  const names = Object.keys(tests);
  const testFiles = projects.flatMap((project) =>
    names.map((name) => ({
      ...{ path: at(name), project, passed: ['passes'] },
      ...{ skipped: skipped[name] ?? [], todo: todo[name] ?? [] },
    })),
  );
  const usages = Object.entries(tests).flatMap(([name, files]) =>
    files.map((file) => ({ testFile: at(name), test: `uses ${file}`, file: at(file) })),
  );
  const recordings = testFiles
    .filter(({ path, project }) => !silent.some((name) => path === at(name) || name === project))
    .map(({ path }) => ({ testFile: path, failing: [] }));
  const whole = { root, isWhole: true, hasAllProjects: true, testFiles, ...summary };
  return judgeRun(whole, { usages, recordings }, policy);
}

beforeEach(() => {
  root = join(temporaryFolder(), 'project');
  ['a.js', 'b.js', 's/one', 's/two'].forEach((name) => write(name));
  run({ 'a.js': ['s/two', 's/one'], 'b.js': [] }, 'warn');
});

test('the index is sorted, and forgets a file once it is gone', () => {
  expect(JSON.stringify(index())).toBe('{"a.js":{"s/one":"uses s/one","s/two":"uses s/two"}}');
  fs.rmSync(at('s/two'));
  expect(run({ 'a.js': ['s/one'] }, 'fail')).toEqual({ text: '', fails: false });
  expect(index()).toEqual({ 'a.js': { 's/one': 'uses s/one' } });
});

test.each<[string, Parameters<typeof run>]>([
  ['its test moved to another file', [{ 'a.js': ['s/one'], 'b.js': ['s/two'] }, 'delete']],
  [
    'its test moved and is skipped',
    [{ 'a.js': ['s/one'], 'b.js': [] }, 'delete', { skipped: { 'b.js': ['uses s/two'] } }],
  ],
  [
    'its test file skipped a test',
    [{ 'a.js': ['s/one'] }, 'delete', { skipped: { 'a.js': ['other'] } }],
  ],
  ['its suite is a todo', [{ 'a.js': [] }, 'delete', { todo: { 'a.js': ['uses'] } }]],
  ['its test file belongs to another config', [{ 'b.js': [] }, 'delete']],
  ['the run was not whole', [{ 'a.js': ['s/one'] }, 'delete', { isWhole: false }]],
])('a snapshot is kept when %s', (_, args) => {
  expect(run(...args).text).toBe('');
  expect(fs.existsSync(at('s/two'))).toBe(true);
});

test('a skipped test elsewhere does not hide an obsolete file', () => {
  const { text } = run({ 'a.js': ['s/one'], 'b.js': [] }, 'warn', {
    skipped: { 'b.js': ['other'] },
  });
  expect(text).toMatch(/1 obsolete snapshot file\..*\n {2}s\/two\n$/);
});

test('the snapshots of a deleted test file are obsolete', () => {
  fs.rmSync(at('a.js'));
  expect(run({ 'b.js': [] }, 'delete').text).toContain('deleted 2 obsolete snapshot files');
  expect(fs.readdirSync(at('s'))).toEqual([]);
});

test('a test file that does not record keeps its snapshots, and is named', () => {
  expect(run({ 'a.js': [], 'b.js': [] }, 'delete', { silent: ['a.js', 'b.js'] })).toEqual({
    text: expect.stringMatching(/1 test file that didn't say what was used.*\n {2}a\.js\n$/),
    fails: false,
  });
  expect(fs.readdirSync(at('s'))).toEqual(['one', 'two']);
});

test('a test file that was renamed and does not record keeps its snapshots', () => {
  write(INDEX_NAME, '{ "old.js": { "s/one": "passes", "s/two": "removed" } }');
  run({ 'a.js': [] }, 'delete', { silent: ['a.js'] });
  expect(fs.readdirSync(at('s'))).toEqual(['one']);
});

describe('with two projects', () => {
  const both = ['node', 'dom'];
  beforeEach(() => void run({ 'a.js': ['s/one', 's/two'] }, 'warn', { projects: both }));

  test('each file has one line, with its owners', () => {
    expect(fs.readFileSync(at(INDEX_NAME), 'utf8')).toContain(
      '\n    "s/one": {"test":"uses s/one","projects":["dom","node"]},\n',
    );
  });

  test('one alone deletes nothing, and leaves the index as it is', () => {
    const before = index();
    expect(run({ 'a.js': ['s/one'] }, 'fail', { projects: ['node'] })).toEqual({
      text: expect.stringMatching(/projects that didn't run.*\n {2}s\/two: dom\n$/),
      fails: false,
    });
    expect(index()).toEqual(before);
  });

  test.each([
    [['dom'], ['one', 'two']],
    [[], ['one']],
  ])('while %j are silent, %j are left', (silent, left) => {
    run({ 'a.js': ['s/one'] }, 'delete', { projects: both, silent });
    expect(fs.readdirSync(at('s'))).toEqual(left);
  });

  test('the files of a deleted test file wait until their owners run', () => {
    fs.rmSync(at('a.js'));
    const deletes = (projects) =>
      run({ 'b.js': [] }, 'delete', { projects, hasAllProjects: false }).text.includes('deleted 2');
    expect([deletes(['node']), deletes(both)]).toEqual([false, true]);
  });

  test('the default config becomes an owner too', () => {
    run({ 'a.js': ['s/two'] }, 'warn');
    run({ 'a.js': ['s/one'] }, 'delete', { projects: both });
    expect(index()['a.js']['s/two'].projects).toEqual(['', 'dom', 'node']);
  });
});

test('a named project deletes no file whose owner an older index left open', () => {
  const { text } = run({ 'a.js': ['s/one'] }, 'delete', { projects: ['node'] });
  expect(text).toContain('  s/two: the default config, or an older index\n');
  expect(fs.readdirSync(at('s'))).toEqual(['one', 'two']);
});

test('a file that is in use under another name is kept', () => {
  fs.symlinkSync(at('s'), at('linked'), 'junction');
  run({ 'a.js': ['linked/one', 'linked/two'] }, 'delete');
  expect(fs.readdirSync(at('s'))).toEqual(['one', 'two']);
});

test('nothing outside the project is deleted, nor a folder, whatever the index says', () => {
  write('../outside/x');
  fs.symlinkSync(at('../outside'), at('linked'), 'junction');
  const files = ['../outside/x', at('../outside/x'), 'linked/x', 's'];
  write(INDEX_NAME, JSON.stringify({ 'a.js': Object.fromEntries(files.map((f) => [f, 't'])) }));
  expect(run({ 'a.js': [] }, 'delete').text).toBe('');
  expect(fs.existsSync(at('../outside/x'))).toBe(true);
});

test('an index in UTF-16 with CRLF is read, and left alone', () => {
  const text = fs.readFileSync(at(INDEX_NAME), 'utf8').replaceAll('\n', '\r\n');
  const bytes = Buffer.from(`\ufeff${text}`, 'utf16le');
  write(INDEX_NAME, bytes);
  expect(run({ 'a.js': ['s/one'] }, 'fail').fails).toBe(true);
  expect(fs.readFileSync(at(INDEX_NAME))).toEqual(bytes);
});

test.each(['<<<<<<< HEAD', '[]', '{"a.js":["x"]}', '{"a.js":{"x":{"test":"t","projects":[1]}}}'])(
  'the index %p is refused',
  (text) => {
    write(INDEX_NAME, text);
    expect(() => run({}, 'delete')).toThrow('Mend it, or delete it to start a new one.');
  },
);

test('a path that two test files claim, in any case, is listed', () => {
  const tests = { 'a.js': ['s/one', 's/two'], 'b.js': ['s/ONE'] };
  expect(run(tests, 'warn')).toEqual({
    text: expect.stringContaining('  s/one: a.js, b.js\n'),
    fails: false,
  });
  expect(run(tests, 'fail').fails).toBe(true);
});
