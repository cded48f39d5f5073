// With `obsolete: 'delete'`, a file goes only on the word of the test file that owned it.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { fileProject, filesIn, setupConfig } from '../support/file-project';
import { expectStatus, isJest, type Project, type Runner } from '../support/project';

const reporters = ['default', ['snapsmith/reporter', { obsolete: 'delete' }]];
const names = (project: Project) => Object.keys(filesIn(project, 'snapshots')).sort();
const inBand = (runner: Runner) => (isJest(runner) ? ['-i'] : ['--no-isolate', '--maxWorkers=1']);

describe.each<Runner>(['jest30', 'vitest4'])('in %s', (runner) => {
  const setup = setupConfig(runner);

  describe('one project', () => {
    let project: Project;
    const STORED = ['own', 'raw.txt', 'unsettled.txt'];
    const run = (config = {}, args: string[] = [], env = {}) => {
      project.configure({ ...setup, reporters, ...config });
      return project.test({ args: [...args, ...inBand(runner)], env });
    };
    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=', ...args], {
        cwd: project.root,
        env: { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1' },
      });
    const unsettled = isJest(runner) ? 'test.concurrent.failing' : 'test.concurrent.todo';

    beforeAll(() => {
      project = fileProject(runner, {
        'own.test.js': `test('own', async () => {
          if (process.env.BROKEN) throw new Error('broken');
          await expect(1).toJsonSnapshot?.();
        });`,
        'raw.test.js': `test('raw', () => expect('a').toMatchFileSnapshot('snapshots/raw.txt'));`,
        'unsettled.test.js': `
          (process.env.UNSETTLED ? ${unsettled} : test.concurrent)('unsettled', async (${isJest(runner) ? '' : '{ expect }'}) => {
            if (process.env.UNSETTLED) throw new Error('bug');
            await expect('a').toMatchFileSnapshot('snapshots/unsettled.txt');
          });
          test('other', () => {});`,
        'clear-env.js': `process.env = { NODE_ENV: 'test' };`,
        '.gitignore': 'node_modules',
      });
      expectStatus(run(), 0);
    });
    afterEach(() => expect(names(project)).toEqual(STORED));

    test('a setup file replaces process.env', () => {
      const [[option, files]] = Object.entries(setup);
      const cleared = run({ [option]: ['./clear-env.js', ...files] });
      expectStatus(cleared, 0);
      expect(cleared.output).toContain("3 test files that didn't say what was used");
    });

    test(`a test becomes ${unsettled}`, () => expectStatus(run({}, [], { UNSETTLED: '1' }), 0));

    if (!isJest(runner)) {
      test('the setup file is taken out', () => {
        const own = project.read('own.test.js');
        project.write('own.test.js', `test('own', () => {});`);
        expectStatus(run({ setupFiles: [] }), 0);
        project.write('own.test.js', own);
      });
    }

    test('a failing suite is cut short', () => {
      expectStatus(run({}, ['--bail=1'], { BROKEN: '1' }), 1);
    });

    (isJest(runner) ? test : test.skip)('only the files that failed run again', () => {
      expectStatus(run({}, [], { BROKEN: '1' }), 1);
      expectStatus(run({}, ['--onlyFailures'], { BROKEN: '1' }), 1);
      expect(run({}, ['--onlyFailures']).output).toContain('1 passed, 1 total');
    });

    test('a test file is renamed, and a run that Git narrows leaves it out', () => {
      fs.renameSync(project.path('raw.test.js'), project.path('renamed.test.js'));
      const change = () => fs.appendFileSync(project.path('own.test.js'), '\n');
      git('init', '-q');
      git('add', '.');
      git('commit', '-qm', 'First');
      change();
      git('commit', '-qam', 'Second');
      change();
      for (const flag of isJest(runner) ? ['--onlyChanged', '--lastCommit'] : ['--changed']) {
        expect(run({}, [flag]).output).toMatch(/Tests:? +1 passed/);
      }
    });

    test('the next whole run deletes what is obsolete', () => {
      project.write('added.test.js', `test('added', () => expect(1).toJsonSnapshot());`);
      expectStatus(run(), 0);
      project.write('added.test.js', `test('added', () => {});`);
      expect(run().output).toContain('deleted 1 obsolete snapshot file:\n  snapshots/added\n');
    });
  });

  test('two projects run one test file', () => {
    const [[option, files]] = Object.entries(setup);
    const configOf = (name) => ({ [option]: [...files, `./${name}-setup.js`], reporters });
    const project = fileProject(runner, {
      'a.test.js': `test('in', async () => {
        if (!process.env.REMOVED) await expect(1).toJsonSnapshot({ args: [globalThis.place] });
      });`,
      ...Object.fromEntries(
        ['node', 'dom'].flatMap((name) => [
          [`${name}-setup.js`, `globalThis.place = '${name}';`],
          isJest(runner)
            ? [`${name}.js`, `module.exports = ${JSON.stringify(configOf(name))};`]
            : [
                `${name}.mjs`,
                `export default ${JSON.stringify({ test: { globals: true, ...configOf(name) } })};`,
              ],
        ]),
      ),
    });
    const projects = ['node', 'dom'].map((name) =>
      isJest(runner) ? `./${name}.js` : { test: { name, globals: true, ...configOf(name) } },
    );
    project.configure({ projects, reporters });
    const keepsBoth = (run) => {
      expectStatus(run, 0);
      expect(names(project)).toEqual(['in-dom', 'in-node']);
      return run.output;
    };
    keepsBoth(project.test({ args: inBand(runner) }));
    const narrowed = isJest(runner)
      ? project.test({ args: ['--config', 'jest.config.json', '--projects', 'node.js'] })
      : project.exec(['node_modules/vitest/vitest.mjs', 'related', 'node-setup.js', '--run']);
    keepsBoth(narrowed);
    const index = project.read('.snapsmith-files.json');

    // The same two as configs of their own.
    const extension = isJest(runner) ? 'js' : 'mjs';
    fs.rmSync(project.path('.snapsmith-files.json'));
    keepsBoth(project.test({ args: [`--config=dom.${extension}`] }));
    expect(keepsBoth(project.test({ args: ['-c', `node.${extension}`] }))).toContain(
      `snapshots/in-dom: dom.${extension}\n`,
    );

    project.write('.snapsmith-files.json', index);
    expectStatus(project.test({ args: inBand(runner), env: { REMOVED: '1' } }), 0);
    expect(names(project)).toEqual([]);
  });
});
