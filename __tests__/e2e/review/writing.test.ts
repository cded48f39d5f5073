import { ALL_RUNNERS, expectStatus, fixturesIn, isJest, Project } from '../../support/project';
import { stateOf } from '../doctor/support';
import { CHANGED, idOf, listing, namesOf, PRELUDE, setupOf } from './support';

const STORED = PRELUDE + fixturesIn(__dirname)('stored.test.js');

const KNOWN = `
(test.failing ?? test.fails)('known', () => { expect({ kind }).toMatchInlineSnapshot('0'); throw 1; });`;

const inline = (kind: string, added = '') =>
  `\ufeff${PRELUDE}
// toMatchInlineSnapshot(\`primary\`) é
const late = (): void => expect({ kind }).toMatchInlineSnapshot(\`
  {
    "kind": "${kind}",
  }
\`);
test('inline', async () => {
  expect({ kind, total }).toMatchInlineSnapshot(\`
    {
      "kind": "primary",
      "total": 40,
    }
  \`);
  await expect(Promise.resolve({ id: 1, kind }))
    .resolves
    .toMatchInlineSnapshot(
      { id: expect.any(Number) /* } */ },
      \`
        {
          "id": Any<Number>,
          "kind": "${kind}",
        }
      \`,
    );
  late();
  expect(1).toMatchInlineSnapshot('1'); if (!old) expect('fresh').toMatchInlineSnapshot(${added});
});
for (const n of [1, 2]) test('same text ' + n, () => {
\texpect({ kind }).toMatchInlineSnapshot(\`
{
  "kind": "${kind}",
}
\`);
});
`.replaceAll('\n', '\r\n');

const TYPES = `module.exports = { process: (code) => ({ code: code.replace('(): void', '()      ') }) };`;

describe.each(ALL_RUNNERS)('%s', (runner) => {
  test('writes the snapshots whose changes are all accepted, and not a byte else', () => {
    const transform = isJest(runner) && { transform: { '\\.ts$': './types.cjs' } };
    const project = new Project(
      runner,
      { 'stored.test.js': STORED, 'inline.test.ts': inline('primary'), 'types.cjs': TYPES },
      { config: { ...setupOf(runner), ...transform } },
    );
    expectStatus(project.test({ args: ['stored'] }), 0);
    // Vitest 5 takes no snapshot in a test that is expected to fail.
    if (runner !== 'vitest5') project.write('stored.test.js', STORED + KNOWN);
    project.write('new.test.js', `test('first', () => expect({ a: 1 }).toMatchSnapshot());`);
    const snap = project.read('__snapshots__/stored.test.js.snap');
    const before = stateOf(project);

    const found = listing(project);
    expect(stateOf(project)).toEqual(before);
    expect(found).toMatchObject({
      changes: [
        { from: '40', to: '45', snapshots: { length: 3 } },
        { from: expect.stringContaining('primary'), snapshots: { length: 12 } },
      ],
      added: { length: 3 },
      removed: [],
      renamed: [],
    });
    expect([found.unwritable, found.otherFailures]).toEqual([undefined, undefined]);

    const ids = [idOf(found, 'brand'), ...found.new!.map(({ id }) => id)];
    const { written, heldBack, skipped } = listing(project, ['--accept', ids.join()]);
    expect([written!.length, skipped]).toEqual([12, []]);
    expect(namesOf(heldBack)).toEqual(['a 2 2', 'held', 'inline 1']);
    expect(heldBack![0]!.by).toEqual([idOf(found, '45')]);

    expect(project.read('inline.test.ts')).toBe(inline('brand', '`"fresh"`'));
    expect(project.read('__snapshots__/stored.test.js.snap')).toBe(
      snap
        .replace(/"kind": "primary",\n(?! {2}"total")/g, '"kind": "brand",\n')
        .replace('exports[`obsolete', () =>
          [
            'exports[`a 10 1`] = `',
            '[',
            '  "\\`\\\\\\${new}\\`",',
            ']',
            '`;',
            '',
            'exports[`obsolete',
          ].join('\n'),
        ),
    );
    expect(project.read('__snapshots__/new.test.js.snap')).toBe(
      `${snap.split('\n')[0]}\n\nexports[\`first 1\`] = \`\n{\n  "a": 1,\n}\n\`;\n`,
    );
    expect(project.read('snapshots/accepted')).toBe('{\n  "kind": "brand"\n}\n');
    expect(project.read('printed.txt')).toBe('{\n  "kind": "brand",\n}');
    expect(stateOf(project)['snapshots/held']).toBe(before['snapshots/held']);

    // With the total as it was, the three that were held back still hold the old kind.
    project.write('stored.test.js', `${STORED}test.skip('obsolete', () => {});`);
    for (const file of ['stored.test.js', 'inline.test.ts']) {
      project.write(
        file,
        project.read(file).replaceAll('{ kind, total }', "{ kind: 'primary', total: 40 }"),
      );
    }
    const run = project.test({ env: CHANGED });
    expectStatus(run, 0);
    expect(run.output).not.toMatch(/\d (snapshots? )?written/);
  });
});
