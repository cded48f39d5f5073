import { expectStatus, type Runner } from '../../support/project';
import { serverFixture, serverProject } from './stacks';

const tests = serverFixture('credentials.test.js');

test.each<[Runner, string]>([
  ['jest30', '2'],
  ['vitest4', '3'],
])('under %s, edition %s writes no credential of Express or supertest', (runner, EDITION) => {
  const project = serverProject(runner, { 'credentials.test.js': tests });
  expectStatus(project.test({ env: { EDITION } }), 0);
  const stored = project.read('__snapshots__/credentials.test.js.snap');
  expect(stored.split('\n').filter((line) => line.includes('s3cr3t'))).toEqual([]);
  const snapshots = stored.split('exports[').slice(1);
  expect(snapshots.filter((one) => !one.includes('[SECRET]') || one.length > 3000)).toEqual([]);
  expectStatus(project.test({ ci: true, env: { EDITION } }), 0);
});
