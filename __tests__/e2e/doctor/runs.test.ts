import { expectStatus, isJest, Project, type Runner } from '../../support/project';
import { CLI, diagnosis, doctor, prelude, testsOf } from './support';

describe.each<Runner>(['jest30', 'vitest4'])('%s', (runner) => {
  test('only the last attempt counts, though the doctor has already studied an earlier one', () => {
    const source = `${prelude('a')}
      globalThis.vi ?? jest.retryTimes(1);
      let attempts = 0;
      test('retried', async () => {
        const isLast = old || ++attempts === 2;
        expect({ n: isLast ? 0 : 1 }).toMatchSnapshot();
        expect({ total: old ? 40 : isLast ? 45 : run }).toMatchSnapshot();
        for (let n = 0; n < 60; n++) expect({ run }).toMatchSnapshot();
        await new Promise((resolve) => setTimeout(resolve, 300));
        if (!isLast) throw new Error('once more');
      });`;
    const config = isJest(runner) ? {} : { retry: 1 };
    const project = new Project(runner, { 'a.test.js': source }, { config });
    expectStatus(project.test(), 0);
    const { noise, real } = diagnosis(project);
    expect(real).toMatchObject([{ differences: [{ path: '.total', from: '40', to: '45' }] }]);
    expect(noise).toHaveLength(60);
  });

  test('the second run waits for the next second where a snapshot shows this one', () => {
    // The doctor's own clock is ahead, so that the wait outlasts the runner's start.
    const project = new Project(runner, {
      'a.test.js': `test('at', () => {
        const at = process.env.SECOND && Math.max(process.env.SECOND, Math.floor(Date.now() / 1000));
        expect({ at: at || 1 }).toMatchSnapshot();
      });`,
      'clock.cjs': `
        const second = (process.env.SECOND = Math.floor(Date.now() / 1000) + 5);
        Date.now = () => 1000 * second;`,
    });
    expectStatus(project.test(), 0);
    const run = project.exec(['-r', './clock.cjs', CLI, 'doctor', '--json']);
    expect(testsOf(JSON.parse(run.stdout).noise)).toEqual(['at']);
  });
});

test("Vitest's browser mode is refused before a test runs, with the remedy", () => {
  const project = new Project('vitest4', {
    'a.test.js': "test('a', () => require('node:fs').writeFileSync('ran', ''));",
    // No browser is installed here, so the mode is turned on once Vitest has read its config.
    'browser.config.mjs': `export default {
      test: { globals: true },
      plugins: [{ name: 'on', configureVitest: ({ project }) => { project.config.browser.enabled = true; } }],
    };`,
  });
  expect(doctor(project, ['--', '--config', 'browser.config.mjs'])).toMatchObject({
    status: 2,
    output:
      "snapsmith: the doctor can't watch tests in a browser. Choose the other projects with -- --project <name>.\n",
  });
  expect(project.exists('ran')).toBe(false);
});
