// Libraries whose ids differ on React 18, and the releases of jest-styled-components that go with it.
import { join } from 'node:path';
import { bundle } from '../../packages/components/bundle.cjs';
import { expectStatus, fixturesIn, Project, REPOSITORY } from '../../support/project';

const fixture = (name) => ({ [name]: fixturesIn(__dirname)(`react-18/${name}`) });

test.each(['fluent', 'arco', 'blueprint'])(
  '%s is steady, and its changes are caught',
  async (stack) => {
    const config = { testEnvironment: 'jsdom' };
    const project = new Project('jest30', fixture('stacks.test.js'), { config });
    await bundle(
      [stack],
      project.path('stacks.cjs'),
      join(REPOSITORY, '__tests__/packages/react18'),
    );
    expectStatus(project.test({ args: ['--silent'] }), 0);
  },
);

test.each([
  ['7.0', 'react18', /class="sc style-\w{7}"/],
  ['7.4', 'components', /color: blue;[^]*class="c0"/],
])('beside jest-styled-components %s, no raw hash is left', (_, folder, second) => {
  const names = ['react', 'react-dom', 'styled-components', 'jest-styled-components'];
  const project = new Project('jest30', fixture('styled.test.js'), {
    config: { testEnvironment: 'jsdom', snapshotSerializers: ['snapsmith/serializers/stable-3'] },
    packages: names.map((name) => `${folder}:${name}`),
  });
  expectStatus(project.test(), 0);
  const stored = {};
  new Function('exports', project.read('__snapshots__/styled.test.js.snap'))(stored);
  expect(stored).toEqual({
    'a label: first 1': expect.stringMatching(/\.c0 \{\s+color: red;[^]*class="c0"/),
    'a label: second 1': expect.stringMatching(second),
    'a label: string 1': expect.stringMatching(/class="sc style-\w{7}"/),
  });
  expectStatus(project.test({ ci: true, env: { EARLIER: '3' } }), 0);
  expect(project.test({ ci: true, env: { COLOR: 'green' } }).output).toContain(
    '2 snapshots failed',
  );
});
