import fs from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { compareRevisions } from '../../../src/cli/sources/git/compare-revisions';
import { GitRepository, snapFile } from '../../support/git-repository';

const compare = ({ root }: GitRepository, request = {}) =>
  compareRevisions({ folder: root, revisions: [], paths: [], include: [], ...request });

const inline = (args: string, above = '') =>
  `${above}\ntest('t', () => expect(a).toMatchInlineSnapshot(${args}));\n`;
const toFile = (path: string, matcher = 'toMatchFileSnapshot') =>
  `test('t', () => expect(a).${matcher}(${path}));\n`;

/** Each way to store the word. Those that start with `computed` can only be named. */
const FORMS: Record<string, (word: string) => Record<string, string | Buffer>> = {
  snap: (word) => ({ 'a.snap': snapFile({ 't 1': word }) }),
  webpack: (word) => ({ '__snapshots__/a.snap.webpack5': snapFile({ 't 1': word }) }),
  resolver: (word) => ({ 'a.storyshot': snapFile({ 't 1': word }) }),
  hint: (word) => ({ 'a.test.js': inline(`\`${word}\`, \`hint\``) }),
  raw: (word) => ({ 'a.test.js': inline(`String.raw\`${word}\``) }),
  dedent: (word) => ({ 'a.test.js': inline(`dedent\`\n  ${word}\n\``) }),
  sum: (word) => ({ 'a.test.js': inline(`'' + '${word}'`) }),
  trim: (word) => ({ 'a.test.js': inline(`\` ${word} \`.trim()`) }),
  cast: (word) => ({ 'a.test.ts': inline(`\`${word}\` as string`) }),
  constant: (word) => ({ 'a.test.js': inline('text', `const text = '${word}';`) }),
  vue: (word) => ({ 'a.vue': `<p />\n<script>${inline(`\`${word}\``)}</script>` }),
  file: (word) => ({ 'a.test.js': toFile("'./out/a.html'"), 'out/a.html': word }),
  code: (word) => ({ 'a.test.js': toFile("join(__dirname, 'a.js')"), 'a.js': word }),
  folder: (word) => ({ 'snapshots/a.txt': word }),
  computedText: (word) => ({ 'a.test.js': inline('text', `let text = '${word}';`) }),
  computedCall: (word) => ({ 'a.test.js': inline(`wrap('${word}')`) }),
  computedPath: (word) => ({ 'a.test.js': toFile('`./${name}.html`'), 'a.html': word }),
  computedImport: (word) => ({
    'a.test.js': inline('e', "import { e } from './e.js';"),
    'e.js': `export const e = '${word}';`,
  }),
  computedSyntax: (word) => ({ 'a.coffee': `expect(a).toMatchInlineSnapshot '${word}'` }),
};

test('whichever snapshots change, each is shown or its file is named, and nothing else is', async () => {
  const forms = Object.keys(FORMS);
  const filesOf = (changed: string[]) =>
    Object.fromEntries(
      forms.flatMap((form) =>
        Object.entries(FORMS[form]!(changed.includes(form) ? `new${form}` : `old${form}`)).map(
          ([path, content]) => [`${form}/${path}`, content],
        ),
      ),
    );
  const repository = new GitRepository().commit(filesOf([]));
  const base = repository.git('rev-parse', 'HEAD').trim();
  const folderOf = ({ file }: { file: string }) => file.split('/')[0];
  const isComputed = (form: string) => form.startsWith('computed');

  const property = fc.asyncProperty(fc.subarray(forms), fc.boolean(), async (changed, commits) => {
    repository.write(filesOf(changed));
    if (commits) repository.commit();
    const revisions = commits ? [base, 'HEAD'] : [base];
    const { snapshots, unreadable } = await compare(repository, { revisions });
    expect(snapshots.map(({ before, after }) => [before, after]).sort()).toEqual(
      changed
        .filter((form) => !isComputed(form))
        .map((form) => [`old${form}`, `new${form}`])
        .sort(),
    );
    expect(unreadable.map(folderOf).sort()).toEqual(changed.filter(isComputed).sort());
  });
  const examples = [[], forms].map((changed): [string[], boolean] => [changed, false]);
  await fc.assert(property, { seed: 1, numRuns: 16, examples });
}, 60_000);

test('a computed path names --include, which then compares the files', async () => {
  const repository = new GitRepository()
    .commit({ 'a.test.js': toFile('file'), 'out/a.html': 'a' })
    .write({ 'out/a.html': 'b', 'main.js': '' });
  expect((await compare(repository)).unreadable).toEqual([
    {
      file: 'a.test.js',
      reason:
        "the path in line 1 is computed, so such files weren't compared (perhaps main.js and 1 more). Name them with --include",
    },
  ]);
  expect(await compare(repository, { include: ['out'] })).toEqual({
    snapshots: [{ file: 'out/a.html', name: 'a.html', before: 'a', after: 'b' }],
    unreadable: [],
  });
});

test('a file snapshot that goes with its test is removed', async () => {
  const repository = new GitRepository()
    .commit({ 'a.test.js': toFile("'a.html'"), 'a.html': 'a' })
    .write({ 'a.test.js': null, 'a.html': null });
  expect((await compare(repository)).snapshots).toEqual([
    { file: 'a.html', name: 'a.html', before: 'a' },
  ]);
});

test('a binary file is given by its size and digest', async () => {
  const repository = new GitRepository()
    .commit({ 'a.test.js': toFile("'a.pdf'", 'toMatchBinaryFile'), 'a.pdf': 'abc' })
    .write({ 'a.pdf': '', 'snapshots/b.png': Buffer.from([0x89, 0xff, 0]) });
  expect((await compare(repository)).snapshots).toMatchObject([
    { before: '3 bytes, sha256 ba7816bf8f01', after: '0 bytes, sha256 e3b0c44298fc' },
    { name: 'b.png', after: expect.stringMatching(/^3 bytes, sha256 \w{12}$/) },
  ]);
});

test('a text that is saved again in another code page is named, and not taken for binary', async () => {
  const repository = new GitRepository()
    .commit({ 'snapshots/a.json': '"Zoë"' })
    .write({ 'snapshots/a.json': Buffer.from('"Zoë"', 'latin1') });
  expect(await compare(repository)).toEqual({
    snapshots: [],
    unreadable: [{ file: 'snapshots/a.json', reason: expect.stringContaining('no text in UTF-8') }],
  });
});

test('GIT_LITERAL_PATHSPECS hides nothing, and holds for the paths that are given', async () => {
  const repository = new GitRepository().write({ '[a].snap': 'a', 'a.snap': 'a' });
  const restore = jest.replaceProperty(process, 'env', {
    ...process.env,
    GIT_LITERAL_PATHSPECS: '1',
  });
  const [all, one] = [
    await compare(repository),
    await compare(repository, { paths: ['[a].snap'] }),
  ];
  restore.restore();
  expect(all.snapshots).toHaveLength(2);
  expect(one.snapshots).toMatchObject([{ file: '[a].snap' }]);
});

test('a submodule that moved is named', async () => {
  const repository = new GitRepository();
  const inner = new GitRepository(fs.mkdtempSync(join(repository.root, 'ui'))).commit();
  const commit = () => inner.git('rev-parse', 'HEAD').slice(0, 12);
  const first = commit();
  repository.git('-c', 'advice.addEmbeddedRepo=false', 'add', '--no-warn-embedded-repo', '.');
  repository.commit();
  expect((await compare(repository)).unreadable).toEqual([]);
  inner.commit({ 'a.snap': 'a' });
  const reasons = async (...revisions: string[]) =>
    (await compare(repository, { revisions })).unreadable.map(({ reason }) => reason);
  expect(await reasons()).toEqual([
    `it is a submodule that changed. Run "snapsmith diff ${first}" in it`,
  ]);
  repository.commit();
  expect(await reasons('HEAD^', 'HEAD')).toEqual([expect.stringContaining(`${first} ${commit()}`)]);
});

test('what is past a limit is named, and the rest is compared', async () => {
  const long = 'a\n'.repeat(300_000);
  const entries = (word: string) =>
    snapFile({ 'long 1': long + word, 'same 1': long, 'short 1': word });
  const repository = new GitRepository()
    .commit({ 'a.snap': entries('a') })
    .write({ 'a.snap': entries('b'), 'snapshots/huge': '', 'video.mp4': '' });
  for (const file of ['snapshots/huge', 'video.mp4'])
    fs.truncateSync(join(repository.root, file), 600e6);
  expect(await compare(repository)).toEqual({
    snapshots: [{ file: 'a.snap', name: 'short 1', before: 'a', after: 'b' }],
    unreadable: [
      { file: 'snapshots/huge', reason: 'it has changed, but is larger than 50 MB' },
      {
        file: 'a.snap',
        reason: expect.stringContaining(
          '"long 1" has changed, but is larger than 3 MB, or has over 100,000 lines',
        ),
      },
    ],
  });
});
