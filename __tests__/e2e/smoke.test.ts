import { ALL_RUNNERS, Project, expectStatus, isJest } from '../support/project';

test.each(ALL_RUNNERS)('the setup entry loads in %s', (runner) => {
  const config = isJest(runner)
    ? { setupFilesAfterEnv: ['snapsmith/jest'] }
    : { setupFiles: ['snapsmith/vitest'] };
  const files = { 'a.test.js': `test('a', () => expect(1).toMatchSnapshot());` };
  const project = new Project(runner, files, { config });
  expectStatus(project.test(), 0);
  expect(project.read('__snapshots__/a.test.js.snap')).toContain('exports[`a 1`] = `1`;');
});
