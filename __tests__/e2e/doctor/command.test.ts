import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { cleanEnvironment, expectStatus, isJest, Project } from '../../support/project';
import { temporaryFolder, type Runner } from '../../support/project';
import { CLI, diagnosis, doctor, prelude, setupOption, testsOf } from './support';

const AS_TERMINAL = 'process.stdout.isTTY = process.stderr.isTTY = true;';

test('--help, --version and wrong arguments', () => {
  const project = new Project('jest30');
  expect(doctor(project, ['--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--runner <jest|vitest>'),
  });
  const { version } = JSON.parse(project.read('node_modules/snapsmith/package.json'));
  expect(project.exec([CLI, '--version'])).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(project.read(CLI)).toMatch(/^#!\/usr\/bin\/env node\n/);
  for (const [args, message] of [
    [[], 'a command is missing'],
    [['docter'], '"docter" is no command'],
    [['doctor', '-t', 'x'], 'goes after "--"'],
    [['doctor', '--runner', 'mocha'], '--runner needs "jest" or "vitest", but got "mocha"'],
    [['doctor', '--runner=vitest'], "Vitest isn't installed"],
  ] as const) {
    const run = project.exec([CLI, ...args]);
    expect(run).toMatchObject({ status: 2, stdout: '', output: expect.stringContaining(message) });
  }
});

test('the report', () => {
  const project = new Project(
    'jest30',
    {
      'setup.js': '',
      'a.test.js': `${prelude('a')}
        test('creates a user', () => expect({ id: run + 'f2b8c1e-9d4a-4c6b-8e7f-1a2b3c4d5e6f' }).toMatchSnapshot());
        test('lists users', () => expect([randomUUID()]).toMatchSnapshot());
        test('times', () => expect({ durationMs: 44 - 3 * run }).toMatchSnapshot());
        test('totals a cart', () => expect({ total: old ? 40 : 45 }).toMatchSnapshot());
        test('logs', () => expect(rotated(['Ada', 'Bo', 'Cy'])[0]).toMatchSnapshot());
        test('breaks', () => { if (!old) throw new Error('no \\x07 database'); });`,
    },
    { config: setupOption('jest30', './setup.js') },
  );
  expectStatus(project.test(), 0);
  const run = doctor(project);
  expectStatus(run, 1);
  expect(run.output.replace(/^[\da-f]{8}(?= {2}1 snapshot)/m, '<id>'))
    .toBe(`5 snapshots fail. 3 differ only by noise; 1 has a real change; 1 is unclear.
1 failure is not about snapshots.

Noise                       Snapshots  Example
UUIDs                       2          1f2b8c1e-9d4a-4c6b-8e7f-… → 2f2b8c1e-9d4a-4c6b-8e7f-…
"durationMs", on every run  1          41 → 38

Add to your setup file, then run npx snapsmith review:
  const { maskUuids, replaceProperty } = require('snapsmith');
  expect.addSnapshotSerializer(maskUuids({ edition: 3 }));
  expect.addSnapshotSerializer(replaceProperty('durationMs'));

Real changes
<id>  1 snapshot    a.test.js › totals a cart
    "total": 40 → 45
To accept or reject each change once, run: npx snapsmith review

Unclear
  a.test.js › logs    "Bo" → "Cy"
                      No ready mask makes the runs agree. Try replaceText(), or make the value steady.

Other failures
  a.test.js › breaks    Error: no \\u{7} database
`);

  project.write('terminal.cjs', AS_TERMINAL);
  const onTerminal = (NO_COLOR: string) =>
    project.exec(['-r', './terminal.cjs', CLI, 'doctor'], { NO_COLOR });
  expect(onTerminal('').stdout).toContain('\x1b[1mReal changes');
  const plain = onTerminal('1');
  expect(plain.stdout).not.toContain('\x1b');
  expect(plain.output).toMatch(/\rRunning Jest.*\rRunning the failing tests again.*\r +\r$/s);
});

describe.each<Runner>(['jest30', 'vitest4'])('%s', (runner) => {
  test('exits 0 when no snapshot fails, and passes arguments on without a shell', () => {
    const failing = isJest(runner) ? 'failing' : 'fails';
    const project = new Project(runner, {
      'a.test.js': `
        test('a; $(b) "c"', () => expect(1).toBe(2));
        test.${failing}('a; $(b) "c" known', () => expect(1).toMatchInlineSnapshot('2'));
        test('other', () => expect(1).toMatchInlineSnapshot('2'));`,
    });
    expect(diagnosis(project, ['--', '-t', 'a; \\$\\(b\\) "c"'], 0)).toMatchObject({
      noise: [],
      real: [],
      suggestions: [],
      otherFailures: [{ test: 'a; $(b) "c"' }],
    });
  });

  test('exits 2 with the cause when the tests cannot run', () => {
    const project = new Project(runner);
    const expectCause = (cause: RegExp, args: string[] = []) =>
      expect(doctor(project, args)).toMatchObject({
        status: 2,
        output: expect.stringMatching(cause),
      });
    expectCause(/found no test to run/);
    project.write('a.test.js', "throw new Error('no database');");
    expectCause(/could run no test.*no database/s);
    expectCause(/before it had finished.*noSuchOption/s, ['--', '--noSuchOption']);
  });

  test('Ctrl-C stops the runner, even in an endless loop, and leaves no files', async () => {
    const project = new Project(runner, {
      'a.test.js': `test('hangs', () => {
        require('node:fs').writeFileSync('pid', String(process.pid));
        for (;;);
      });`,
    });
    const TMPDIR = temporaryFolder();
    const env = cleanEnvironment({ TMPDIR });
    const child = spawn(project.node, [CLI, 'doctor'], { cwd: project.root, env });
    const exit = once(child, 'exit');
    while (child.exitCode === null && !(project.exists('pid') && project.read('pid')))
      await sleep(50);
    child.kill('SIGINT');
    expect((await exit)[0]).toBe(130);
    const pid = Number(project.read('pid'));
    for (let tries = 0; tries < 100 && isRunning(pid); tries++) await sleep(50);
    expect(isRunning(pid)).toBe(false);
    expect(fs.readdirSync(TMPDIR).filter((name) => name.startsWith('snapsmith'))).toEqual([]);
  });

  test('ARIA snapshots count as snapshots, and mocks and fake timers do no harm', () => {
    const [entry, environment] = isJest(runner)
      ? ['snapsmith/jest', { testEnvironment: 'jsdom' }]
      : ['snapsmith/vitest', { environment: 'jsdom' }];
    const project = new Project(
      runner,
      {
        'a.test.js': `${prelude('a')}
          test('aria', () => {
            document.body.innerHTML = old ? '<h1>Cart</h1>' : '<h1>Basket</h1>';
            expect(document.body).toMatchAriaSnapshot();
          });
          test('mocked', () => {
            const mocks = globalThis.vi ?? jest;
            mocks.useFakeTimers();
            mocks.spyOn(Math, 'random').mockReturnValue(0);
            if (!old) mocks.spyOn(files, 'writeFileSync');
            expect({ run }).toMatchSnapshot();
          });`,
      },
      { config: { ...setupOption(runner, entry), ...environment } },
    );
    expectStatus(project.test(), 0);
    const { noise, real, otherFailures } = diagnosis(project);
    expect(otherFailures).toEqual([]);
    expect(testsOf(noise)).toEqual(['mocked']);
    expect(real).toMatchObject([
      { test: 'aria', differences: [{ to: expect.stringContaining('Basket') }] },
    ]);
  });
});

function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    // Where no process collects orphans, one that has ended stays listed.
    return (
      process.platform !== 'linux' || !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'))
    );
  } catch {
    return false;
  }
}
