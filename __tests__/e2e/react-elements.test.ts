import { expectStatus, fixturesIn, Project, type Runner } from '../support/project';

const source = fixturesIn(__dirname)('markup/react-19.test.js');

test.each<Runner>(['jest29', 'jest30.0', 'jest30'])(
  'the elements of React 19 print in %s as printer() has them',
  (runner) => {
    const config = { snapshotSerializers: ['snapsmith/serializers/stable-3'] };
    const project = new Project(runner, { 'a.test.js': source }, { config });
    // Jest 29's own folder has React 18.
    for (const name of ['react', 'react-test-renderer']) {
      const main = JSON.stringify(require.resolve(name));
      project.write(`node_modules/${name}/index.js`, `module.exports = require(${main});`);
    }
    expectStatus(project.test(), 0);
    const stored = project.read('__snapshots__/a.test.js.snap');
    expect(stored).toMatch(/icon=\{\s*<Icon\s+id="id-1"\s+name="mail"\s+\/>/);
    expect(stored).toContain(`\`\n${project.read('printed')}\n\``);
    expectStatus(project.test({ ci: true, env: { ICON: 'phone' } }), 1);
  },
);
