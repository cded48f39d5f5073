// The doctor's own time: that of the whole command, less the time in which a runner was running.
import { performance } from 'node:perf_hooks';
import { expectStatus, Project, type Runner } from '../__tests__/support/project';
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
process.on('exit', () => require('node:fs').writeFileSync('running', String(running)));`;

test.each<[Runner, number]>([
  ['jest30', 50],
  ['vitest4', 50],
  ['jest30', 1],
])('1,000 failing snapshots in %s, %i files', (runner, files) => {
  const project = new Project(runner, { 'stopwatch.cjs': STOPWATCH });
  for (let file = 0; file < files; file++)
    project.write(`${file}.test.js`, testFile(SNAPSHOTS / files));
  expectStatus(project.test({ env: { STORING: '1' } }), 0);

  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    const run = project.exec([
      '-r',
      './stopwatch.cjs',
      'node_modules/snapsmith/dist/cli.cjs',
      'doctor',
    ]);
    const whole = performance.now() - start;
    expect(run.stdout).toContain('1000 snapshots fail. 900 differ only by noise; 100 have real');
    const runs = Number(project.read('running'));
    return { runs, own: whole - runs };
  });
  const [runs, own] = [median(rounds.map((r) => r.runs)), median(rounds.map((r) => r.own))];
  report(`snapsmith doctor, 1,000 failing snapshots in ${runner}, ${files} file(s)`, {
    'the two runs': runs,
    "the doctor's own work": own,
  });
});
