import fs from 'node:fs';
import { join } from 'node:path';
import { GitRepository, snapFile } from '../support/git-repository';
import { expectStatus, Project, temporaryFolder, type Runner } from '../support/project';

const total = (n: number) => snapFile({ 'totals a cart 1': `{\n  "total": ${n},\n}` });
const edits = (result: { changes: Record<string, string>[] }) =>
  result.changes.map(({ where, from, to }) => `${where} ${from} ${to}`);
const filesOf = (result: { changes: { snapshots: { file: string }[] }[] }) =>
  result.changes.flatMap(({ snapshots }) => snapshots.map(({ file }) => file));

test.each<Runner>(['jest30', 'vitest4'])(
  'reads what %s has written, with the ids of review',
  (runner) => {
    const project = new Project(runner, {
      '.gitignore': 'node_modules',
      'cart.test.js': `
      const cart = { note: 'a \`b\` \${c} \\\\ d\\ne', total: Number(process.env.TOTAL) };
      describe('cart', () => {
        test('stored', () => expect(cart).toMatchSnapshot());
        test('inline', () => {
          expect(cart).toMatchInlineSnapshot();
        });
      });`,
    });
    expectStatus(project.test({ update: true, env: { TOTAL: '40' } }), 0);
    const repository = new GitRepository(project.root).commit();
    const review = project.exec(['node_modules/snapsmith/dist/cli.cjs', 'review', '--json'], {
      TOTAL: '45',
    });
    expectStatus(project.test({ update: true, env: { TOTAL: '45' } }), 0);
    const result = repository.json();
    expect(edits(result)).toEqual(['"total" 40 45']);
    expect(JSON.parse(review.stdout).changes).toEqual(
      result.changes.map(({ id }: { id: string }) => expect.objectContaining({ id })),
    );
    expect(filesOf(result)).toEqual(['__snapshots__/cart.test.js.snap', 'cart.test.js']);
  },
);

test('prints each change once, shows one in full, and sets the exit code on request', () => {
  const repository = new GitRepository().commit({
    'a/cart.test.ts.snap': total(40),
    'b.snap': total(40),
  });
  expect(repository.diff(['--exit-code'])).toMatchObject({
    status: 0,
    stdout: 'No snapshot has changed.\n',
  });
  repository.write({ 'a/cart.test.ts.snap': total(45), 'b.snap': total(45) });
  const { id } = repository.json().changes[0];
  expect(repository.diff()).toMatchObject({
    status: 0,
    stdout: `2 snapshots in 2 files hold 1 change.

${id}  2 snapshots   cart.test.ts › totals a cart, and 1 more
    "total": 40 → 45
`,
  });
  const shown = repository.diff(['--show', id.slice(0, 4), '--exit-code']);
  expect(shown.status).toBe(1);
  expect(shown.stdout).toContain(
    'a/cart.test.ts.snap\n  totals a cart 1\nb.snap\n  totals a cart 1',
  );
  expect(repository.diff(['--markdown']).stdout).toContain('```diff\n"total": 40 → 45\n```');
  expect(filesOf(repository.json([], 'a'))).toEqual(['cart.test.ts.snap', '../b.snap']);
  expect(filesOf(repository.json(['--', '.'], 'a'))).toEqual(['cart.test.ts.snap']);
});

test('takes revisions as git diff does', () => {
  const repository = new GitRepository().write({ 'a.snap': total(1) });
  expect(repository.json().added).toMatchObject([{ file: 'a.snap', name: 'totals a cart 1' }]);
  repository.commit().git('branch', 'topic');
  repository.commit({ 'a.snap': total(2) }).git('switch', '--quiet', 'topic');
  repository.commit({ 'a.snap': total(3) }).write({ 'a.snap': total(4) });
  const between = (...args: string[]) => edits(repository.json(args)).join();
  expect(between()).toBe('"total" 3 4');
  expect(between('main')).toBe('"total" 2 4');
  expect(between('main', 'HEAD')).toBe('"total" 2 3');
  expect(between('main..')).toBe('"total" 2 3');
  expect(between('main...HEAD')).toBe('"total" 1 3');
});

test('exits with 2 and the reason when it cannot run', () => {
  const repository = new GitRepository().commit({ 'a.snap': total(1) });
  for (const [args, reason] of [
    [['nowhere'], 'git knows no revision "nowhere"'],
    [['a.snap'], 'A path goes after "--"'],
    [['HEAD..--output=made'], 'git knows no revision "--output=made"'],
    [['--', 'typo'], 'neither side has a file at "typo"'],
    [['--show', 'ffff'], 'no change has the id "ffff"'],
    [['--json', '--markdown'], 'either --json or --markdown'],
  ] as [string[], string][]) {
    expect(repository.diff(args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  }
  expect(repository.git('status', '--short')).toBe('');
  fs.rmSync(join(repository.root, '.git'), { recursive: true });
  expect(repository.diff().stderr).toContain("run it inside a repository's working tree");
});

test('counts added, removed and renamed snapshots apart', () => {
  const inline = (...texts: string[]) =>
    `test('t', () => {${texts.map((text) => `expect(0).toMatchInlineSnapshot(\`${text}\`);`).join('')}});`;
  const result = new GitRepository()
    .commit({
      'a.snap': snapFile({ 'gone 1': '1', 'old name 1': '2' }),
      'old.snap': snapFile({ 'moves 1': '3', 'moves and changes 1': 'n: 4' }),
      'i.test.js': inline('6', '7'),
    })
    .write({
      'a.snap': snapFile({ 'new 1': '9', 'new name 1': '2' }),
      'old.snap': null,
      'new.snap': snapFile({ 'moves 1': '3', 'moves and changes 1': 'n: 5' }),
      'i.test.js': inline('8', '6', '7'),
    })
    .json();
  const id = expect.stringMatching(/^\w{8}$/);
  expect({ ...result, changes: edits(result) }).toEqual({
    changes: ['n 4 5'],
    added: [
      { id, file: 'a.snap', name: 'new 1', text: '9' },
      { id, file: 'i.test.js', name: 't 1', text: '8' },
    ],
    removed: [{ id, file: 'a.snap', name: 'gone 1', text: '1' }],
    warnings: [],
    renamed: [
      { file: 'new.snap', name: 'moves 1', was: { file: 'old.snap', name: 'moves 1' } },
      { file: 'a.snap', name: 'new name 1', was: { file: 'a.snap', name: 'old name 1' } },
    ],
  });
});

test('finds file snapshots in the default folders, in the index and by --include', () => {
  const covered = [
    'app/data/test/validation/a.json',
    'app/kept/b.txt',
    'src/__snapshots__/out.js',
    'src/snapshots/c',
  ];
  const all = [...covered, 'golden/d.html', 'package.json', 'node_modules/x/e.snap'];
  const files = (n: number) => Object.fromEntries(all.map((name) => [name, `n: ${n}\n`]));
  const index = { 'app/.snapsmith-files.json': '{ "b.test.ts": { "kept/b.txt": "b" } }' };
  const repository = new GitRepository().commit({ ...files(1), ...index }).write(files(2));
  expect(filesOf(repository.json())).toEqual(covered);
  for (const glob of ['*.html', 'golden/**', './golden/*.html', 'golden']) {
    expect(filesOf(repository.json(['--include', glob])).sort()).toEqual(
      [...covered, 'golden/d.html'].sort(),
    );
  }
});

test('reads files however they are saved and named', () => {
  const saved = {
    'crlf.snap': total(45).replaceAll('\n', '\r\n'),
    'cr.snap': total(45).replaceAll('\n', '\r'),
    'bom.snap': `\ufeff${total(45)}`,
    'utf16.snap': Buffer.from(`\ufeff${total(45)}`, 'utf16le'),
    '-ü "[a]" $(b)\n*.snap': total(45),
  };
  const old = Object.fromEntries(
    [...Object.keys(saved), 'same.snap'].map((name) => [name, total(40)]),
  );
  const resaved = { 'same.snap': `\ufeff${total(40).replaceAll('\n', '\r\n')}` };
  const result = new GitRepository()
    .commit(old)
    .write({ ...saved, ...resaved })
    .json();
  expect(edits(result)).toEqual(['"total" 40 45']);
  expect(filesOf(result)).toEqual(Object.keys(saved).sort());
});

test('names the files that it cannot read, and executes none', () => {
  const repository = new GitRepository();
  const [made, outside] = [join(repository.root, 'made'), join(temporaryFolder(), 'outside')];
  const code = `require('fs').writeFileSync(${JSON.stringify(made)}, '')`;
  repository
    .commit({ 'code.snap': total(1), 'conflict.snap': total(1), 'good.snap': total(1) })
    .write({
      'code.snap': `${total(1)}${code};`,
      'code.test.js': `expect(1).toMatchInlineSnapshot(\`\${${code}}\`);`,
      'conflict.snap': total(1).replace(
        '  "total": 1,',
        '<<<<<<< HEAD\n2\n=======\n3\n>>>>>>> topic',
      ),
      'good.snap': total(2),
      'latin1.snap': Buffer.from(snapFile({ 'é 1': '1' }), 'latin1'),
    });
  fs.writeFileSync(outside, 'private');
  fs.symlinkSync(outside, join(repository.root, 'link.snap'));
  const result = repository.json();
  expect(filesOf(result)).toEqual(['good.snap']);
  expect(result.unreadable).toEqual([
    { file: 'code.snap', reason: 'line 8 holds something other than a snapshot' },
    { file: 'code.test.js', reason: 'the snapshot in line 1 has code in it' },
    { file: 'conflict.snap', reason: 'it has conflict markers, from line 5' },
    { file: 'latin1.snap', reason: expect.stringContaining('no text in UTF-8') },
    { file: 'link.snap', reason: expect.stringContaining('symbolic link') },
  ]);
  expect(repository.diff(['--exit-code', '--', 'conflict.snap'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('conflict.snap: it has conflict markers'),
  });
  const statusOf = (file: string) => repository.diff(['--fail-on-warning', '--', file]).status;
  expect(['conflict.snap', 'code.snap'].map(statusOf)).toEqual([1, 0]);
  expect(fs.existsSync(made)).toBe(false);
});

test('warns at the top of every report, and repeats no credential', () => {
  const secret = 'a1B2c3D4'.repeat(4);
  const repository = new GitRepository().commit({ 'a.snap': total(40) });
  repository.write({ 'a.snap': total(41) });
  expect(repository.diff(['--fail-on-warning']).status).toBe(0);
  repository.write({
    'a.snap': total(NaN),
    'b.snap': snapFile({ 'signs in 1': `"Bearer ${secret}"` }),
  });
  const { warnings, added } = repository.json();
  expect(warnings).toEqual([
    { kind: 'nan', file: 'a.snap', name: 'totals a cart 1', text: '"total": NaN,' },
    { kind: 'credential', file: 'b.snap', name: 'signs in 1', text: expect.any(String) },
  ]);
  const [text, markdown, shown] = [
    ['--fail-on-warning'],
    ['--markdown'],
    ['--show', added[0].id],
  ].map((args) => repository.diff(args));
  expect([text!.status, markdown!.status]).toEqual([1, 0]);
  for (const report of [text!, markdown!])
    expect(report.stdout).toMatch(/^.*\n\n\W*Warnings[^]*NaN/);
  expect(shown!.stdout).toMatch(/\+ "Bearer \[CREDENTIAL_\w{8}\]"\n\nb.snap › signs in 1/);
  expect(JSON.stringify([warnings, added, text, markdown, shown])).not.toContain('B2c3');
});
