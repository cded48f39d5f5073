import { join } from 'node:path';
import { failuresOf } from '../../support/file-project';
import { expectStatus, REPOSITORY, type Project } from '../../support/project';
import { browserProject, describeInChromium, IN_BROWSER } from './chromium';
import { CONFIG_MODULES, fixture } from './support';

const STACKS = [
  'react-emotion',
  'react-styled-components',
  'react-jss',
  'react-mui',
  'svelte-plain',
];

describeInChromium("Vitest's browser mode", () => {
  describe('with the snapshots that jsdom wrote', () => {
    let project: Project;
    beforeAll(() => {
      project = browserProject(
        {
          'portable.test.js': fixture('portable.test.js'),
          'config-modules.js': `${CONFIG_MODULES.map((name, n) => `import m${n} from '${name}';`).join('')}
            export default { ${CONFIG_MODULES.map((name, n) => `'${name}': m${n}`)} };`,
          'components.test.js': fixture('components.test.js'),
          'setup.js': 'globalThis.SC_DISABLE_SPEEDY = true;',
        },
        { setupFiles: ['./setup.js'], testTimeout: 60_000 },
      );
      const bundler = JSON.stringify(join(REPOSITORY, '__tests__/packages/components/bundle.cjs'));
      const bundling = `require(${bundler}).bundle(${JSON.stringify(STACKS)}, path.resolve('stacks.txt'))`;
      expectStatus(project.exec(['-e', bundling]), 0);
      expectStatus(project.test(), 0);
    });

    test('every entry and config module, real components and their style digests print the same', () => {
      const stored = project.read('__snapshots__/portable.test.js.snap');
      for (const text of ['"<root>/src/a.ts"', '[UUID_1]', '| 日本語 |', '- textbox "名前": Ada'])
        expect(stored).toContain(text);
      expect(project.read('__snapshots__/components.test.js.snap')).toMatch(
        /class="sc style-[\da-z]{7} active"/,
      );
      const run = project.test({ ci: true, args: IN_BROWSER });
      expectStatus(run, 0);
      expect(run.output).toMatch(/Test Files +2 passed/);
      expect(run.output).toContain('chromium');
      expect(run.output).not.toContain('externalized');
    });

    test('a new style is caught', () => {
      const args = ['components', ...IN_BROWSER];
      const changed = project.test({ ci: true, args, env: { VITE_CHANGE: 'style' } });
      expect(changed.output).toMatch(/Tests +(\d+) failed \(\1\)/);
      expect(changed.output).toMatch(/Snapshots +\d+ failed/);
    });
  });

  test('the config takes our modules, and the matchers work or say why not', () => {
    const project = browserProject(
      {
        'a.test.js': fixture('browser-matchers.test.js'),
        'b.test.js': `test('masked', () => expect({ id: crypto.randomUUID(), total: 5 }).toMatchSnapshot());`,
      },
      { setupFiles: ['snapsmith/vitest'], snapshotSerializers: ['snapsmith/serializers/stable-2'] },
    );
    expectStatus(project.test({ args: IN_BROWSER }), 0);
    expect(project.read('a.test.js')).toContain('toMatchKeyValueInlineSnapshot(`score=42`)');
    expect(project.read('__snapshots__/a.test.js.snap')).toContain('`"A"`');
    expect(project.read('__snapshots__/b.test.js.snap')).toContain('"id": "[UUID_1]"');

    project.write(
      'a.test.js',
      project.read('a.test.js').replace('() => ({ score: 42', '() => ({ score: 43'),
    );
    project.write('b.test.js', project.read('b.test.js').replace('5', '6'));
    const { failures } = failuresOf(project, { ci: true, args: IN_BROWSER });
    expect(Object.keys(failures).sort()).toEqual(['masked', 'polled']);
  });
});
