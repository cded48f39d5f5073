import { decode, undoResaving } from '../../src/files/stored-text';

const matches = (stored, received, isRaw = true) =>
  undoResaving(decode(Buffer.from(stored)), received, isRaw) === received;
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['CRLF', 'é\r\nb\r\n'],
  ['mixed line ends', 'é\r\nb\n'],
  ['a BOM', '\ufeffé\nb\n'],
  ['UTF-16 LE', utf16('é\r\nb\r\n')],
  ['UTF-16 BE', utf16('é\nb\n').swap16()],
  ['no final newline', 'é\r\nb'],
  ['one more final newline', 'é\nb\n\n'],
])('a file with %s still matches', (_, stored) => {
  expect(matches(stored, 'é\nb\n')).toBe(true);
  expect(matches(stored, 'e\nb\n')).toBe(false);
});

test.each([
  ['a\n', 'a'],
  ['', ''],
  ['a\r\nb\r\n', 'a\r\nb\n'],
  ['a\r\nb', 'a\r\nb\r\n'],
  ['a\r\nb\r\n', 'a\r\nb'],
  ['\ufeffa\n', '\ufeffa'],
])('%j matches %j', (stored, received) => {
  expect(matches(stored, received)).toBe(true);
});

test.each([
  ['a', 'a '],
  ['a', '\na'],
  ['a', 'a\n\n'],
  ['a\tb', 'a b'],
  ['', 'a'],
  ['a\nb', 'a\r\nb'],
  ['a\n', 'a\r\n'],
  ['a\nb', 'a\rb'],
  ['a', '\ufeffa'],
])('%j does not match %j', (stored, received) => {
  expect(matches(stored, received)).toBe(false);
});

test('final newlines never count in JSON, YAML or Markdown', () => {
  expect(matches('{}\n\n\n\n', '{}\n', false)).toBe(true);
});
