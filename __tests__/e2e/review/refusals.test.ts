import {
  expectStatus,
  fixturesIn,
  isJest,
  Project,
  WITH_BABEL,
  type Runner,
} from '../../support/project';
import { diagnosis, stateOf } from '../doctor/support';
import { listing, namesOf, PRELUDE, review, setupOf } from './support';

const TRICKY = PRELUDE + fixturesIn(__dirname)('refused.test.js');

const templates = (heading: string, role: string) => `/** @jest-environment jsdom */
${PRELUDE}
const show = () => {
  document.body.innerHTML = '<h1>' + (old ? 'Cart' : 'Basket') + '</h1><p>Order ' + (old ? 17 : 23) + '</p>';
  return document.body;
};
test('templates', async () => {
  expect(show()).toMatchAriaInlineSnapshot(\`
    - heading "${heading}" [level=1]
    - paragraph: /Order \\\\d+/
  \`);
  expect({ id: 'u' + total, role: kind }).toMatchKeyValueInlineSnapshot(\`
    id=/^u/
    role=${role}
  \`);
  expect(show()).toMatchAriaSnapshot();
  await expect.poll(() => ({ total }), { timeout: 400, interval: 1 }).toMatchKeyValueSnapshot();
});
`;

describe.each<Runner>(['jest30', 'vitest4'])('%s', (runner) => {
  test('keeps patterns, and says why it leaves what moved on, is shared or has no literal', () => {
    const config = { ...setupOf(runner), ...(!isJest(runner) && { retry: 1 }) };
    const files = { 'a.test.js': TRICKY, 'b.test.js': templates('Cart', 'primary') };
    const project = new Project(runner, files, { config: { ...config, ...WITH_BABEL } });
    expectStatus(project.test(), 0);
    const snap = project.read('__snapshots__/a.test.js.snap');
    const file = '__snapshots__/b.test.js.snap';
    const patterns = project.read(file).replace('Order 17', '/Order \\\\d+/');
    project.write(file, patterns);

    const { written, skipped, unwritable, otherFailures } = listing(project, ['--accept', 'all']);
    expect(namesOf(written)).toEqual([
      'fails when retried 1',
      ...Array(4).fill(expect.stringMatching(/^templates/)),
    ]);
    expect(project.read('b.test.js')).toBe(templates('Basket', 'brand'));
    expect(project.read(file)).toBe(patterns.replace('Cart', 'Basket').replace('=40', '=45'));
    expect(Object.fromEntries(skipped!.map(({ name, reason }) => [name, reason]))).toEqual({
      'varies 1': expect.stringMatching(/another text.*snapsmith doctor/),
      'edited meanwhile 1': expect.stringContaining('stored text changed'),
      'row 2 1': expect.stringContaining('"row 1" shares this snapshot, and matches it'),
      'variable 1': expect.stringContaining("isn't a plain literal"),
    });
    expect(unwritable!.at(-1)!.reason).toContain("property matchers don't hold");
    expect(otherFailures).toBeUndefined();
    expect(project.read('a.test.js')).toBe(TRICKY);
    expect(project.read('__snapshots__/a.test.js.snap')).toBe(
      snap.replace('"total": 40', '"total": 45').replace('"mine"', '"edited"'),
    );
  });

  test('keeps two projects apart, and writes what they share only if they agree', () => {
    const project = new Project(runner, {
      'a.test.js': `const changed = !process.getBuiltinModule('node:fs').existsSync('old');
        test('cart', async () => {
          await expect({ total: changed && globalThis.side === 'b' ? 45 : 40 }).toJsonSnapshot();
          expect(changed ? 'both' : 'neither').toMatchSnapshot();
        });`,
      'a.js': "globalThis.side = 'a';",
      'b.js': "globalThis.side = 'b';",
      old: '',
    });
    const projects = ['a', 'b'].map((name) => {
      const [[option, files]] = Object.entries(setupOf(runner)) as [[string, string[]]];
      const setup = { [option]: [...files, `./${name}.js`] };
      const cacheDirectory = project.path('node_modules/.cache');
      return isJest(runner)
        ? { cacheDirectory, ...setup }
        : { test: { name, globals: true, ...setup } };
    });
    project.configure({ projects });
    expectStatus(project.test({ args: ['--maxWorkers=1'] }), 0);
    require('node:fs').rmSync(project.path('old'));
    const [a, b] = isJest(runner) ? ['a.js', 'b.js'] : ['a', 'b'];

    expect(diagnosis(project)).toMatchObject({
      noise: [],
      real: [
        { project: a, snapshot: 'cart 1' },
        { project: b, snapshot: 'cart 1' },
        { project: b, snapshot: 'snapshots/cart', differences: [{ from: '40', to: '45' }] },
      ],
    });
    const { written, skipped } = listing(project, ['--accept', 'all']);
    expect(namesOf(written)).toEqual(['cart 1']);
    expect(skipped).toEqual([
      { file: 'snapshots/cart', name: 'cart', reason: expect.stringContaining(`project "${a}"`) },
    ]);
    expect(project.read('snapshots/cart')).toContain('40');
  });
});

test('without a terminal it lists the changes, and writes only if it knows each id', () => {
  const source = `${PRELUDE}test('cart', () => expect({ total }).toMatchInlineSnapshot(\`\n{\n  "total": 40,\n}\n\`));`;
  const project = new Project('jest30', { 'a.test.js': source });
  const before = stateOf(project);
  const listed = review(project);
  expectStatus(listed, 1);
  expect(listed.stdout).toMatch(/\n +"total": 40 → 45\n.*--accept <id>/s);
  const [id] = /^[\da-f]{8}/m.exec(listed.stdout)!;
  expect(review(project, ['--accept', `${id},ffffffff`])).toMatchObject({
    status: 2,
    stdout: '',
    output: expect.stringMatching(/no change has the id "ffffffff".* Nothing was written/),
  });
  expect(stateOf(project)).toEqual(before);
  expect(review(project, [`--accept=${id}`])).toMatchObject({
    status: 0,
    stdout: '1 accepted. Wrote 1 snapshot in 1 file.\n',
  });
});
