import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { maskHashes, readFolder } from '../../src';
import { print } from '../support/print';
import { temporaryFolder } from '../support/project';

function folderOf(files: Record<string, string | Buffer>) {
  const root = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), content);
  }
  return root;
}

const drawn = (root, options?) => print(readFolder(root, options), [maskHashes()]);
const data = (root, options?) => JSON.stringify(maskHashes().apply(readFolder(root, options)));

test('prints the tree, then each text file under its name', () => {
  const root = folderOf({
    'src/a.js': 'if (a) {\n\n  b("c");\n}\n',
    '.keep': '',
    'run.sh': 'echo',
    'logo.png': Buffer.from([0]),
  });
  fs.mkdirSync(join(root, 'out'));
  fs.chmodSync(join(root, 'run.sh'), 0o755);
  fs.symlinkSync('..', join(root, 'src/up'));
  expect(drawn(pathToFileURL(root))).toBe(`Folder {
  .keep (empty)
  logo.png (1 byte, sha256 6e34 0b9c ffb3 7a98 9ca5 44e6 bb78 0a2c)
  out/
  run.sh (executable, no final newline)
  src/
    a.js
    up -> ..

  "run.sh":
    echo
  "src/a.js":
    if (a) {

      b("c");
    }
}`);
  expect(JSON.parse(data(root))).toEqual({
    '.keep': '',
    'logo.png': { size: 1, digest: 'sha256 6e34 0b9c ffb3 7a98 9ca5 44e6 bb78 0a2c' },
    'out/': {},
    'run.sh': { executable: true, text: 'echo' },
    'src/a.js': 'if (a) {\n\n  b("c");\n}\n',
    'src/up': { link: '..' },
  });
});

test('the order follows the masked names, then the masked content', () => {
  const build = (first, second, target = first) =>
    folderOf({
      [`index-${first}.js`]: 'one\n',
      [`index-${second}.js`]: 'two\n',
      'page.html': `<script src="index-${target}.js">\n`,
    });
  const [low, high] = ['BQx3kP9a', 'Zk7pW2mC'];
  expect(drawn(build(high, low))).toContain('"index-[HASH_1].js":\n    one');
  for (const show of [drawn, data]) {
    expect(show(build(high, low))).toBe(show(build(low, high)));
    expect(show(build(high, low))).not.toBe(show(build(high, low, low)));
  }
});

test.each([
  ['CRLF', Buffer.from('thé\r\nb\r\n')],
  ['UTF-8 with BOM', Buffer.from('\ufeffthé\nb\n')],
  ['UTF-16LE', Buffer.from('\ufeffthé\nb\n', 'utf16le')],
  ['UTF-16BE', Buffer.from('\ufeffthé\nb\n', 'utf16le').swap16()],
  ['no final newline', Buffer.from('thé\nb')],
])('a file with %s reads like a clean one, and the tree says so', (note, content) => {
  expect(drawn(folderOf({ a: content }))).toBe(
    `Folder {\n  a (${note})\n\n  "a":\n    thé\n    b\n}`,
  );
});

test('mixed line ends, blank last lines and odd names stay distinct', () => {
  expect(drawn(folderOf({ a: 'a\r\nb\n\n', 'b (empty)': 'c\n' }))).toBe(
    'Folder {\n  a\n  "b (empty)"\n\n  "a":\n    a␍\n    b\n\n  "b (empty)":\n    c\n}',
  );
});

test.each([
  ['*.map', ['a.js', 'lib/a.js']],
  ['a.js', ['.a.map', 'lib/a.map']],
  ['/a.js', ['.a.map', 'lib/a.js', 'lib/a.map']],
  ['lib/', ['.a.map', 'a.js']],
  [
    ['lib/*.js', /^\./],
    ['a.js', 'lib/a.map'],
  ],
])('ignore: %p', (ignore, kept) => {
  const root = folderOf({ 'a.js': '', '.a.map': '', 'lib/a.js': '', 'lib/a.map': '' });
  expect(Object.keys(JSON.parse(data(root, { ignore })))).toEqual(kept);
});

test('what would check nothing is an error', () => {
  const root = folderOf({ a: '' });
  expect(() => readFolder(join(root, 'b'))).toThrow(`${join(root, 'b')}: there is no such folder`);
  expect(() => readFolder(join(root, 'a'))).toThrow('it is a file');
  expect(() => readFolder(temporaryFolder())).toThrow('it is empty');
  expect(() => readFolder(root, { ignore: '*' })).toThrow('"ignore" leaves nothing');
  expect(() => readFolder(root, { ignore: '!a' })).toThrow('Name only what goes');
  expect(() => readFolder('')).toThrow('needs "path" to be the path or file URL of a folder');
});

test('a name that is not UTF-8 is refused as such', () => {
  const root = folderOf({ a: '' });
  fs.writeFileSync(Buffer.from(`${root}/th\xe9`, 'latin1'), '');
  expect(() => readFolder(root)).toThrow('is not UTF-8');
  expect(data(root, { ignore: 'th*' })).toBe('{"a":""}');
});

test('a folder past a limit is refused, unless ignore brings it below', () => {
  const many = Array.from({ length: 2000 }, (_, index) => [`many/${index}`, '']);
  const root = folderOf({ a: '', big: '', ...Object.fromEntries(many) });
  fs.truncateSync(join(root, 'big'), 10_000_001);
  expect(() => readFolder(root)).toThrow('limit of 10 MB at big. Leave some out with "ignore"');
  expect(() => readFolder(root, { ignore: 'big' })).toThrow('limit of 2000 entries at many/');
  expect(data(root, { ignore: ['big', 'many'] })).toBe('{"a":""}');
});
