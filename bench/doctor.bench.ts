// The doctor's own time: that of the whole command, less the time in which a runner was running.
// It works during the runs too, so its processor time is reported as well.
import { performance } from 'node:perf_hooks';
import { expectStatus, Project, WITH_BABEL, type Runner } from '../__tests__/support/project';
import { median, report } from './measure';

const SNAPSHOTS = 1000;
const ROUNDS = 3;

const testFile = (tests: number) => `
const { randomUUID } = require('node:crypto');
for (let n = 0; n < ${tests}; n++) {
  test('order ' + n, () => {
    expect({
      id: randomUUID(),
      createdAt: new Date(),
      durationMs: Math.random(),
      customer: { id: randomUUID(), name: 'Ada ' + n, roles: ['buyer', 'admin'] },
      items: [1, 2, 3].map((at) => ({ sku: 'sku-' + at, count: at, price: 10 * at })),
      total: n % 10 === 0 && !process.env.STORING ? 45 : 40,
    }).toMatchSnapshot();
  });
}`;

const STOPWATCH = `
const processes = require('node:child_process');
const { spawn } = processes;
let running = 0;
processes.spawn = (...args) => {
  const start = performance.now();
  return spawn(...args).on('exit', () => (running += performance.now() - start));
};
process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  const times = { runs: running, processor: (user + system) / 1000 };
  require('node:fs').writeFileSync('times.json', JSON.stringify(times));
});`;

const TIMED_DOCTOR = ['-r', './stopwatch.cjs', 'node_modules/snapsmith/dist/cli.cjs', 'doctor'];

test.each<[Runner, number]>([
  ['jest30', 50],
  ['vitest4', 50],
  ['jest30', 1],
])('1,000 failing snapshots in %s, %i files', (runner, files) => {
  const project = new Project(runner, { 'stopwatch.cjs': STOPWATCH }, { config: WITH_BABEL });
  for (let file = 0; file < files; file++)
    project.write(`${file}.test.js`, testFile(SNAPSHOTS / files));
  expectStatus(project.test({ env: { STORING: '1' } }), 0);

  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    const run = project.exec(TIMED_DOCTOR);
    const whole = performance.now() - start;
    expect(run.stdout).toContain('1000 snapshots fail. 900 differ only by noise; 100 have real');
    const times: { runs: number; processor: number } = JSON.parse(project.read('times.json'));
    return { ...times, own: whole - times.runs };
  });
  report(`snapsmith doctor, 1,000 failing snapshots in ${runner}, ${files} file(s)`, {
    'the two runs': median(rounds.map(({ runs }) => runs)),
    "the doctor's own work, outside them": median(rounds.map(({ own }) => own)),
    'its processor time, during them too': median(rounds.map(({ processor }) => processor)),
  });
});

test('a table of timings, and one ten times as long', () => {
  function processorTimeFor(rows: number): number {
    const project = new Project('jest30', {
      'stopwatch.cjs': STOPWATCH,
      'a.test.js': `test('timings', () => {
        const entries = Array.from({ length: ${rows} }, (_, row) => ['case' + row, Math.random()]);
        expect({ timings: Object.fromEntries(entries) }).toMatchSnapshot();
      });`,
    });
    expectStatus(project.test(), 0);
    const run = project.exec(TIMED_DOCTOR);
    expect(run.stdout).toContain("new ReplacedRedaction('.timings.*'");
    return JSON.parse(project.read('times.json')).processor;
  }
  report("The doctor's processor time for one snapshot", {
    '2,800 noisy keys': processorTimeFor(2800),
    '28,000': processorTimeFor(28_000),
  });
});
