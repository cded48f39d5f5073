// Renders real component libraries in Jest, as usual and with each planted change. Then in Vitest:
// in the opposite order, and each component after a render with other styles.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, STACKS } from '../packages/components/bundle.cjs';
import { expectStatus, Project, REPOSITORY, temporaryFolder } from '../support/project';

const CHANGES = ['text', 'attribute', 'style', 'link'];

const testFile = (bundled, order, changes) => `
const { appendFileSync } = require('node:fs');
const { printShadowRoots } = require('snapsmith');
const { stacks } = require(${JSON.stringify(bundled)});
expect.addSnapshotSerializer(printShadowRoots());

for (const [stack, { components, libraries, render }] of Object.entries(stacks).${order}()) {
  for (const component of components.${order}()) {
    for (const change of ${JSON.stringify(changes)}) {
      test([stack, component, change].join('/'), async () => {
        const { subject, html, element, unmount } = await render(component, change);
        expect(subject).toMatchSnapshot();
        expect(html()).toMatchSnapshot();
        const record = { stack, component, libraries, html: element.outerHTML };
        if (change === 'none') appendFileSync('rendered', JSON.stringify(record) + '\\n');
        await unmount();
      }, 60_000);
    }
  }
}`;

function run(runner, source, config) {
  const snapshotSerializers = ['snapsmith/serializers/stable-3'];
  const files = { 'stacks.test.js': source };
  const project = new Project(runner, files, { config: { snapshotSerializers, ...config } });
  expectStatus(project.test({ update: true, args: ['--silent'] }), 0);
  const snapshots = {};
  new Function('exports', project.read('__snapshots__/stacks.test.js.snap'))(snapshots);
  const lines = project.read('rendered').trim().split('\n');
  return { snapshots, rendered: lines.map((line) => JSON.parse(line)) };
}

describe.each(['React', 'Vue', 'Svelte', 'Angular', 'Lit'])('%s', (framework) => {
  const stacks = STACKS.filter((name) => name.startsWith(`${framework.toLowerCase()}-`));
  let first, second;

  beforeAll(async () => {
    const bundled = join(temporaryFolder(), 'stacks.cjs');
    await bundle(stacks, bundled);
    first = run('jest30', testFile(bundled, 'slice', ['none', ...CHANGES]), {
      testEnvironment: 'jsdom',
    });
    second = run('vitest4', testFile(bundled, 'toReversed', ['style', 'none']), {
      environment: 'jsdom',
    });
  }, 400_000);

  test('the docs list the libraries that are rendered here', () => {
    const docs = readFileSync(join(REPOSITORY, 'docs/serializers/markup.md'), 'utf8');
    const listed = new RegExp(`^\\| With ${framework} +\\| (.*?) +\\|`, 'm').exec(docs)?.[1];
    const rendered = new Set(first.rendered.flatMap(({ libraries }) => libraries));
    expect(listed?.split(', ').sort()).toEqual([...rendered].sort());
  });

  describe.each(stacks)('%s', (stack) => {
    const renderedIn = ({ rendered }) => rendered.filter((record) => record.stack === stack);
    /** Each component's snapshot as a DOM, and as a string. */
    const snapshotsIn = ({ snapshots }, change) =>
      renderedIn(first).flatMap(({ component }) =>
        ['DOM', 'string'].map((form, index) => ({
          name: `${component} as a ${form}`,
          text: snapshots[`${stack}/${component}/${change} ${index + 1}`].trim(),
        })),
      );

    test('has several components, and is noisy without the masks', () => {
      expect(renderedIn(first).length).toBeGreaterThan(1);
      expect(renderedIn(second).reverse()).not.toEqual(renderedIn(first));
    });

    test('is steady', () => {
      expect(snapshotsIn(second, 'none')).toEqual(snapshotsIn(first, 'none'));
      expect(snapshotsIn(second, 'style')).toEqual(snapshotsIn(first, 'style'));
    });

    test.each(CHANGES)('fails for a changed %s', (change) => {
      const usual = snapshotsIn(first, 'none');
      const missed = snapshotsIn(first, change)
        .filter(({ text }, index) => text === usual[index].text)
        .map(({ name }) => name);
      // A string has nothing of a shadow root in it.
      expect(missed.filter((name) => framework !== 'Lit' || name.endsWith('DOM'))).toEqual([]);
    });
  });
});
