import { failuresOf, fileProject } from '../../support/file-project';
import { expectStatus } from '../../support/project';
import { link } from './support';

test.each(['jest30', 'vitest4'] as const)('%s: mock-fs does not reach the store', (runner) => {
  const source = `PRELUDE
    const mock = require('mock-fs');
    beforeEach(() => mock({ '/only/mocked.txt': 'mocked' }));
    afterEach(() => mock.restore());
    test('a', async () => {
      await expect({ total: process.env.TOTAL }).toYamlSnapshot();
      expect(process.env.TOTAL).toMatchTextFile();
    });
    test('the mock stays in place', async () => {
      await expect(1).toJsonSnapshot();
      expect(fs.readFileSync('/only/mocked.txt', 'utf8')).toBe('mocked');
    });`;
  const project = link(fileProject(runner, { 'a.test.js': source }), 'mock-fs', 'mock-fs');
  expectStatus(project.test({ env: { TOTAL: 'one' } }), 0);
  expect(project.read('snapshots/a')).toBe('total: one\n');
  const { failures } = failuresOf(project, { env: { TOTAL: 'two' } });
  expect(Object.keys(failures)).toEqual(['a']);
  expect(failures.a![0]).toMatch(/- total: one\n.*\+ total: two/);
});
