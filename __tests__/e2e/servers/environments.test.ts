import { expectStatus, Project, type Runner } from '../../support/project';
import { serverFixture } from './stacks';

const TESTS = serverFixture('web-values.test.js');

test.each<[Runner, string[]]>([
  ['jest30', ['node', 'jsdom']],
  ['vitest4', ['node', 'jsdom', 'happy-dom']],
  ['vitest5', ['node']],
])('under %s, web values print alike in %j', (runner, environments) => {
  const pragma = runner === 'jest30' ? '@jest-environment' : '@vitest-environment';
  const files = environments.map((name) => [
    `${name}.test.js`,
    `/** ${pragma} ${name} */\n${TESTS}`,
  ]);
  const project = new Project(runner, Object.fromEntries(files), { packages: ['happy-dom'] });
  expectStatus(project.test({ ci: true }), 0);
});
