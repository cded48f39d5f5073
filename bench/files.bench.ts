import fs from 'node:fs';
import { expectStatus } from '../__tests__/support/project';
import { LIBRARIES, projectWith, storeSnapshots } from './cronn-project';
import { median, report } from './measure';

const RUNS = 9;

// Only the time inside the assertions counts, with whatever they load on first use.
// The peer rewrites its output files on each run, so the figures depend on whether they exist.
const TIMED = `
import fs from 'node:fs';
const times = [];
function timed(value) {
  const start = performance.now();
  expect(value).toMatchJsonFile();
  times.push(performance.now() - start);
}
afterAll(() => fs.writeFileSync(expect.getState().testPath + '.times', JSON.stringify(times)));
const record = (id) => ({
  id, name: 'User ' + id, email: 'user' + id + '@example.com', active: id % 2 === 0,
  createdAt: new Date(id * 1e9), tags: ['a', 'b', 'c'], address: { city: 'Bonn', zip: '53' + id },
});`;

const FILES = {
  'large.test.js': `${TIMED}
    const records = Array.from({ length: 2000 }, (_, id) => record(id));
    test('large', () => { for (let round = 0; round < 41; round++) timed(records); });`,
  'small.test.js': `${TIMED}
    for (let id = 0; id < 500; id++) test('small ' + id, () => timed(record(id)));`,
};

/** Medians over runs in which the contenders take turns. */
function reportTurns(contenders: Record<string, () => Record<string, number>>): void {
  const names = Object.keys(contenders);
  const samples: Record<string, Record<string, number[]>> = {};
  for (let run = 0; run < RUNS; run++) {
    for (const name of run % 2 ? names.toReversed() : names) {
      for (const [title, time] of Object.entries(contenders[name]!())) {
        ((samples[title] ??= {})[name] ??= []).push(time);
      }
    }
  }
  for (const [title, times] of Object.entries(samples)) {
    report(title, Object.fromEntries(names.map((name) => [name, median(times[name]!)])));
  }
}

test.each(['kept', 'removed'])('toMatchJsonFile, with the output folder %s', (output) => {
  const contenders = LIBRARIES.toReversed().map((library) => {
    const project = projectWith(library, FILES);
    storeSnapshots(project);
    const timesOf = (name): number[] => JSON.parse(project.read(`${name}.test.js.times`));
    const measure = () => {
      if (output === 'removed') fs.rmSync(project.path('data/test/output'), { recursive: true });
      expectStatus(project.test({ ci: true, args: ['--no-file-parallelism'] }), 0);
      const [first, ...later] = timesOf('large');
      return {
        [`2,000 records, first call, output ${output}`]: first!,
        ...(output === 'kept' && { '2,000 records, later calls': median(later) }),
        [`500 small files, output ${output}`]: timesOf('small').reduce((a, b) => a + b),
      };
    };
    return [library, measure];
  });
  reportTurns(Object.fromEntries(contenders));
});
