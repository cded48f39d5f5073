// What `review` and the doctor cost beside a warm run. Every test file has a failing snapshot,
// or for `--vary` none. Each project runs in one process, so that all its processor time is counted.
import { spawnSync } from 'node:child_process';
import {
  cleanEnvironment,
  expectStatus,
  isJest,
  Project,
  WITH_BABEL,
} from '../__tests__/support/project';
import type { Runner } from '../__tests__/support/project';
import { median, report } from './measure';

const FILES = 20;
const ROUNDS = 3;
const CLI = 'node_modules/snapsmith/dist/cli.cjs';

const moduleOf = (file: number) =>
  Array.from(
    { length: 300 },
    (_, n) => `exports.f${n} = (a = ${file}) => ({ total: a * ${n}, tags: ['a', 'b'] });`,
  ).join('\n');

const testFile = (file: number, extension: string) => `
const shop = require('./${file}.${extension}');
for (let n = 0; n < 20; n++) {
  test('order ' + n, () => expect({ ...shop['f' + n](), round: n || process.env.ROUND }).toMatchSnapshot());
}`;

const TS_JEST = {
  transform: { '\\.ts$': ['ts-jest', { diagnostics: false, tsconfig: { module: 'commonjs' } }] },
};

test.each<[string, Runner, object, string]>([
  ['Jest with Babel', 'jest30', WITH_BABEL, 'js'],
  ['Jest with ts-jest', 'jest30', TS_JEST, 'ts'],
  ['Vitest', 'vitest4', { pool: 'threads' }, 'js'],
])(
  '%s',
  (title, runner, config, extension) => {
    const project = new Project(
      runner,
      {},
      { config: { ...config, maxWorkers: 1 }, packages: ['ts-jest', 'typescript'] },
    );
    for (let file = 0; file < FILES; file++) {
      project.write(`${file}.${extension}`, moduleOf(file));
      project.write(`${file}.test.${extension}`, testFile(file, extension));
    }
    expectStatus(project.test({ env: { ROUND: '0' } }), 0);

    /** The shell's `times` ends with the user and system time of its children, as in `0m1.5s 0m0.2s`. */
    function processorTime(args: string[], round: number, status: number): number {
      const script = '"$@"; status=$?; times; exit $status';
      const run = spawnSync('sh', ['-c', script, 'sh', project.node, ...args], {
        cwd: project.root,
        env: cleanEnvironment({ ROUND: String(round) }),
        encoding: 'utf8',
      });
      expectStatus({ ...run, output: run.stdout + run.stderr }, status);
      const times = [...run.stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
      return (
        1000 * times.reduce((sum, [, minutes, seconds]) => sum + 60 * +minutes! + +seconds!, 0)
      );
    }

    const plain = isJest(runner)
      ? ['node_modules/jest/bin/jest.js']
      : ['node_modules/vitest/vitest.mjs', 'run'];
    const rounds = Array.from({ length: ROUNDS }, (_, round) => ({
      'a warm run': processorTime(plain, round, 0),
      'doctor --vary': processorTime([CLI, 'doctor', '--vary'], round, 0),
      review: processorTime([CLI, 'review'], round + 1, 1),
      doctor: processorTime([CLI, 'doctor'], round + 1, 1),
      'review --accept all': processorTime([CLI, 'review', '--accept', 'all'], round + 1, 0),
    }));
    const names = Object.keys(rounds[0]!) as (keyof (typeof rounds)[number])[];
    report(
      `${title}, ${FILES} files: processor time`,
      Object.fromEntries(names.map((name) => [name, median(rounds.map((round) => round[name]))])),
    );
  },
  3_600_000,
);
