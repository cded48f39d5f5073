import { fileProject, filesIn, setupConfig } from '../support/file-project';
import {
  ALL_RUNNERS,
  expectStatus,
  isJest,
  type Project,
  temporaryFolder,
} from '../support/project';

const FILES = {
  'a.test.js': `PRELUDE
    test('kept', async () => { await expect(1).toJsonSnapshot(); });
    if (!process.env.REMOVED) {
      test('removed', async () => {
        await expect(1).toJsonSnapshot();
        await expect('a').toMatchFileSnapshot('snapshots/raw.txt');
        expect(1).toMatchJsonFile();
      });
    }
    if (process.env.FAIL) test('broken', () => { throw new Error('broken'); });
    test.todo('later');
    if (process.env.REMOVED) test.todo('postponed');
    else test('postponed', () => expect(1).toJsonSnapshot());`,
  'b.test.js': `
    (process.env.REMOVED ? test.skip : test)('skipped', async () => { await expect(1).toJsonSnapshot(); });
    test('other', async () => {
      if (process.env.CLASH) await expect(2).toJsonSnapshot({ name: 'kept' });
    });`,
  'c.test.js': `PRELUDE
    (process.env.REMOVED ? failing : test)('known bug', async () => {
      if (process.env.REMOVED) throw new Error('bug');
      await expect(1).toJsonSnapshot();
    });`,
  'snapshots/notes.md': 'Not a snapshot.',
};
const LIST = '  data/test/validation/a/removed.json\n  snapshots/raw.txt\n  snapshots/removed\n';
const KEPT = ['kept', 'known-bug', 'notes.md', 'postponed', 'skipped'];

describe.each(ALL_RUNNERS)('in %s', (runner) => {
  let project: Project;
  const names = () => Object.keys(filesIn(project, 'snapshots')).sort();
  const run = (obsolete, { env = {}, ...options }: Parameters<Project['test']>[0] = {}) => {
    const reporter = obsolete ? ['snapsmith/reporter', { obsolete }] : 'snapsmith/reporter';
    project.configure({ ...setupConfig(runner), reporters: ['default', reporter] });
    return project.test({ ...options, env: { REMOVED: '1', ...env } });
  };
  beforeAll(() => {
    project = fileProject(runner, FILES);
    const args = isJest(runner) ? ['--maxWorkers=2', '--no-cache'] : [];
    expectStatus(run('fail', { args, env: { REMOVED: '' } }), 0);
  });

  test('warns by default', () => {
    const warned = run(undefined);
    expectStatus(warned, 0);
    expect(warned.output).toContain('snapsmith: 3 obsolete snapshot files.');
    expect(warned.output).toContain(LIST);
  });

  test('fails when told to', () => {
    const failed = run('fail', { ci: true });
    expectStatus(failed, 1);
    expect(failed.output).toContain(LIST);
  });

  const narrowed: [string, object][] = [
    ['filtered by file', { args: ['a.test'] }],
    ['filtered by title', { args: ['-t', 'kept'] }],
    [
      'without some files',
      { args: [isJest(runner) ? '--testPathIgnorePatterns=b.test' : '--exclude=b.test.js'] },
    ],
    ['sharded', { args: ['--shard=1/2'] }],
    ['failed', { env: { FAIL: '1' } }],
    ["the doctor's", { env: { SNAPSMITH_DOCTOR_DIR: temporaryFolder() } }],
  ];
  test.each(narrowed)('a run that is %s judges nothing', (_, how) => {
    const { output } = run('delete', how);
    expect(output).toContain('passed');
    expect(output).not.toContain('obsolete');
    expect(names()).toEqual([...KEPT, 'raw.txt', 'removed'].sort());
  });

  test('deletes the obsolete files and no other', () => {
    const deleted = run('delete');
    expectStatus(deleted, 0);
    expect(deleted.output).toContain(`deleted 3 obsolete snapshot files:\n${LIST}`);
    expect(names()).toEqual(KEPT);
    expect(filesIn(project, 'data/test/validation')).toEqual({});
  });

  test('listed twice, it still knows which files are in use', () => {
    const reporter = ['snapsmith/reporter', { obsolete: 'delete' }];
    project.configure({ ...setupConfig(runner), reporters: [reporter, 'default', reporter] });
    expectStatus(project.test({ env: { REMOVED: '1' } }), 0);
    expect(names()).toEqual(KEPT);
  });

  test('two test files that overwrite each other fail the run', () => {
    const clash = run('warn', { update: true, env: { CLASH: '1' } });
    expectStatus(clash, 1);
    expect(clash.output).toContain('snapshots/kept: a.test.js, b.test.js (with different content)');
  });
});

test.each([{ isolate: false, fileParallelism: false }, { pool: 'vmThreads' }])(
  'with %j, Vitest tells of the files of custom matchers too',
  (config) => {
    const source = (name) => `PRELUDE
      expect.extend({
        toBeFiled(received) { return setup.Snapshots.toMatchFileSnapshot.call(this, received, '${name}.txt'); },
      });
      test('${name}', async () => {
        await expect('text').toBeFiled();
        await expect(1).toYamlSnapshot();
      });`;
    const project = fileProject(
      'vitest4',
      { 'a.test.js': source('a'), 'b.test.js': source('b') },
      { ...config, reporters: ['default', 'snapsmith/reporter'] },
    );
    expectStatus(project.test(), 0);
    expect(JSON.parse(project.read('.snapsmith-files.json'))).toEqual({
      'a.test.js': { 'a.txt': 'a', 'snapshots/a': 'a' },
      'b.test.js': { 'b.txt': 'b', 'snapshots/b': 'b' },
    });
  },
);

test('Vitest judges no test file that it only type-checked', () => {
  const reporters = ['default', ['snapsmith/reporter', { obsolete: 'delete' }]];
  const files = {
    'a.test.ts': `declare const test: any, expect: any; test('a', () => expect(1).toJsonSnapshot());`,
    'tsconfig.json':
      '{ "compilerOptions": { "types": [], "lib": ["es5"] }, "files": ["a.test.ts"] }',
  };
  const project = fileProject('vitest4', files, {
    reporters,
    typecheck: { checker: require.resolve('typescript/bin/tsc'), include: ['a.test.ts'] },
  });
  expectStatus(project.test(), 0);
  expectStatus(project.test({ args: ['--typecheck.only'] }), 0);
  expect(filesIn(project, 'snapshots')).toEqual({ a: '1\n' });
});
