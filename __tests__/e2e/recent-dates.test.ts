import { expectStatus, Project, type Runner } from '../support/project';

// The package loads, and first reads the clock, while the timers are fake.
const testIn = (environment: string) => `/**
 * @jest-environment ${environment}
 * @vitest-environment ${environment}
 */
test('only the real present is masked', () => {
  const real = new Date();
  (globalThis.vi ?? jest).useFakeTimers({ now: Date.UTC(2020, 1, 2) });
  const mask = require('snapsmith').maskDates({ recent: true });
  const kept = [new Date(), new Date(+real + 3_600_000), new Date(+real - 3_600_000)];
  expect(mask.apply([real, real.toUTCString(), ...kept])).toEqual(['[Date]', '[Date]', ...kept]);
});`;

test.each<[Runner, object]>([
  ['jest30', { workerThreads: true, maxWorkers: 2, workerIdleMemoryLimit: '4GB' }],
  ['vitest4', { pool: 'threads' }],
])('%s: recent dates go by the real clock, in workers under fake timers', (runner, config) => {
  const files = { 'node.test.js': testIn('node'), 'dom.test.js': testIn('jsdom') };
  const run = new Project(runner, files, { config }).test({ env: { TZ: 'Asia/Kolkata' } });
  expectStatus(run, 0);
  expect(run.output).toMatch(/Tests:? +2 passed/);
});
