import { expectStatus, isJest, Project, type Runner } from '../../support/project';
import { diagnosis, doctor, prelude, runsOf, testsOf } from './support';

describe.each<Runner>(['jest30', 'vitest4'])('%s', (runner) => {
  const name = isJest(runner) ? 'jest' : 'vitest';

  test('a run that compares nothing is no success, and the test script is named', () => {
    const project = new Project(runner, {
      'a.test.js': `beforeEach(() => { throw new Error('no data' + 'base'); });
        test.each([1, 2, 3])('row %i', (n) => expect(n).toMatchSnapshot());`,
      'package.json': JSON.stringify({
        scripts: { test: `NODE_OPTIONS=--experimental-vm-modules ${name} -c unit.js --coverage` },
      }),
    });
    const run = doctor(project);
    expect(run).toMatchObject({ status: 2, stdout: '' });
    expect(run.output).toContain('every test failed before it took one');
    expect(run.output.match(/no database/g)).toHaveLength(1);
    expect(run.output).toMatch(
      /NODE_OPTIONS=--experimental-vm-modules npx snapsmith doctor -- -c unit.js\n$/,
    );

    expect(doctor(project, ['--', '-t', 'no such test'])).toMatchObject({
      status: 2,
      output: expect.stringContaining('left out by a filter'),
    });
  });

  test('--runs takes more samples, whatever the setup does to process.env', () => {
    const replace = "process.env = { NODE_ENV: 'test', PATH: process.env.PATH };";
    const config = { setupFiles: ['./env.js'], globalSetup: './global.js' };
    const project = new Project(
      runner,
      {
        'a.test.js': `${prelude('a')}
          test('coin', () => expect({ side: [0, 1, 2, 2, 3][run] }).toMatchSnapshot());`,
        'env.js': replace,
        'global.js': `${isJest(runner) ? 'module.exports =' : 'export default'} () => { ${replace} };`,
        'processor.js': "module.exports = (r) => (require('fs').writeFileSync('report', ''), r);",
      },
      { config },
    );
    expectStatus(project.test(), 0);
    if (isJest(runner)) project.configure({ ...config, testResultsProcessor: './processor.js' });
    const { noise, real } = diagnosis(project, ['--runs', '3']);
    expect([testsOf(noise), real, runsOf(project, 'a')]).toEqual([['coin'], [], 4]);
    expect(project.exists('report')).toBe(false);
  });
});
