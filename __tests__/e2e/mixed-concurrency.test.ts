import { expectStatus, fixturesIn, Project } from '../support/project';

// Jest 30.0 and 30.1 run concurrent tests beside the ordinary ones.
test.each(['jest29', 'jest30.0', 'jest30'] as const)(
  '%s: each assertion belongs to its own test',
  (runner) => {
    const source = fixturesIn(__dirname)('mixed-concurrency.test.js');
    const config = { setupFilesAfterEnv: ['snapsmith/jest'] };
    const project = new Project(runner, { 'a.test.js': source }, { config });
    const run = project.test({ args: ['--json'] });
    expectStatus(run, 1);
    const { assertionResults } = JSON.parse(run.stdout).testResults[0];
    expect(
      Object.fromEntries(assertionResults.map(({ title, status }) => [title, status])),
    ).toEqual({
      ordinary: 'failed',
      quick: 'passed',
      slow: 'passed',
    });
    for (const name of ['ordinary', 'quick', 'slow'])
      expect(project.read(`snapshots/${name}`)).toBe(`"${name}"\n`);
  },
);
