// File snapshots store nothing that can't fail, and neither hang nor litter.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { failuresOf, fileProject, filesIn } from '../support/file-project';
import {
  cleanEnvironment,
  isJest,
  type Project,
  type Runner,
  fixturesIn,
} from '../support/project';

const TESTS = fixturesIn(__dirname)('files/safety.js');

const DEEP_DOM = `/** @jest-environment jsdom */
  test('deep', () => {
    let node = document.createElement('p');
    for (let level = 0; level < 5000; level++) {
      const parent = document.createElement('div');
      parent.append(node);
      node = parent;
    }
    return expect(node).toJsonSnapshot();
  }, 100_000);`;

describe.each<Runner>(['jest30', 'vitest4'])('in %s', (runner) => {
  const temporary = (pid: number) => `.snapsmith-${pid}-0123456789ab.tmp`;
  let project: Project;
  let failure: (title: string) => string | undefined;
  beforeAll(() => {
    const ended = spawnSync(process.execPath, ['-e', '']).pid;
    project = fileProject(runner, {
      'a.test.js': TESTS,
      'b.test.js': DEEP_DOM,
      'snapshots/status': '{\n  "status": 200\n}\n',
      [`snapshots/${temporary(ended)}`]: 'half',
      [`snapshots/${temporary(process.pid)}`]: 'half',
    });
    const { failures } = failuresOf(project, { args: ['--maxWorkers=1'] });
    failure = (title) => failures[title]?.join('\n');
  });

  test('an include that selects nothing fails', () => {
    expect(failure('typo')).toMatch(/"\.totl" selects nothing[^]*The nearest path is \.total/);
  });

  test('a getter that a selector names is checked', () => {
    expect(failure('status')).toMatch(/- +"status": 200\n.*\+ +"status": 404/);
  });

  test('a removed header is not written', () => {
    expect(project.read('snapshots/headers')).toMatch(/values:\n {2}- - accept\n {4}- a\n$/);
  });

  test('linked objects are stored once cut, and refused whole', () => {
    expect(JSON.parse(project.read('snapshots/cut'))).toEqual({ id: 0, friends: '[F]' });
    expect(failure('enormous')).toContain('would repeat over 1,000,000 values');
  });

  test('a DOM that is too deep gets a clear error', () => {
    expect(failure('deep')).toMatch(/snapsmith: .*<div> is nested too deeply/);
  });

  test('only Jest refuses the ending .snap', () => {
    const refusal = (remedy) => (isJest(runner) ? expect.stringContaining(remedy) : undefined);
    expect(failure('snap path')).toEqual(refusal('Give the path another ending'));
    expect(failure('snap extension')).toEqual(refusal('Give "fileExtension" another ending'));
    expect(project.exists('other/snap-extension.snap')).toBe(!isJest(runner));
  });

  test('refusals store nothing, and only a temporary file whose writer lives is left', () => {
    const names = Object.keys(filesIn(project, 'snapshots')).sort();
    expect(names).toEqual([temporary(process.pid), 'cut', 'headers', 'status']);
  });
});

test.each<Runner>(['jest29', 'jest30'])(
  '%s comes to rest in watch mode after a failure',
  async (runner) => {
    const source = `test('now', () => expect({ t: Date.now() }).toMatchJsonFile());`;
    const project = fileProject(runner, {
      'a.test.js': source,
      'data/test/validation/a/now.json': '{}\n',
      'data/test/output/a/now.json': '{}\n',
    });
    const jest = spawn(
      project.node,
      ['node_modules/jest/bin/jest.js', '--watchAll', '-i', '--watchman=false'],
      {
        cwd: project.root,
        env: cleanEnvironment(),
      },
    );
    const exit = once(jest, 'exit');
    let output = '';
    jest.stdout.resume();
    jest.stderr.on('data', (data) => (output += data));
    const runs = () => output.split('Ran all test suites').length - 1;
    const ends = async (count: number) => {
      while (runs() < count && jest.exitCode === null) await sleep(50);
      // Long enough for another run to end, also on a busy machine.
      await sleep(1000 + 1000 * Number(/Time: +([\d.]+) s/.exec(output)?.[1] ?? 0));
      return project.read('data/test/output/a/now.json');
    };
    try {
      const first = await ends(1);
      expect([runs(), first]).toEqual([1, expect.stringContaining('"t": ')]);
      // In one step, which the watcher can't take for two changes.
      project.write('edited.txt', `${source}\n`);
      fs.renameSync(project.path('edited.txt'), project.path('a.test.js'));
      expect(await ends(2)).not.toBe(first);
      expect(runs()).toBe(2);
    } finally {
      jest.kill();
      await exit;
    }
  },
);
