import { describeDifference } from '../../src/files/diff';

const diff = (expected, actual) => describeDifference(expected, actual).split('\n').slice(3);
const numbered = (count, change: (line: string, index: number) => string = String) =>
  Array.from({ length: count }, (_, index) => `${change(`n${index + 1}`, index)}\n`).join('');

test('shows each change with its line number and three lines around it', () => {
  const changed = numbered(50_000, (line) => (line === 'n5' || line === 'n40000' ? 'x' : line));
  expect(diff(numbered(50_000), changed)).toEqual([
    ...['@@ line 2 @@', '  n2', '  n3', '  n4', '- n5', '+ x', '  n6', '  n7', '  n8'],
    ...['@@ line 39997 @@', '  n39997', '  n39998', '  n39999', '- n40000', '+ x'],
    ...['  n40001', '  n40002', '  n40003'],
  ]);
});

test('shortens a diff in which every second line changed', () => {
  const lines = diff(
    numbered(50_000),
    numbered(50_000, (line, index) => (index % 2 ? `${line}!` : line)),
  );
  expect(lines.slice(0, 5)).toEqual(['@@ line 1 @@', '  n1', '- n2', '+ n2!', '  n3']);
  expect(lines.length).toBeLessThan(100);
  expect(lines.at(-1)).toBe('… shortened: 50000 lines are stored, and 50000 were received.');
});

test('shows both sides where no line is left', () => {
  expect(diff(numbered(100), numbered(60).toUpperCase())).toEqual(
    expect.arrayContaining(['- n1', '- … and 60 more lines', '+ N1', '+ … and 20 more lines']),
  );
});

test('cuts a long line around its first change', () => {
  const [a, b] = ['a'.repeat(100), 'b'.repeat(99)];
  const line = (middle) => `${a.repeat(50)}${middle}${b.repeat(50)}`;
  expect(diff(line('1'), line('2')).slice(1)).toEqual([`- …${a}1${b}…`, `+ …${a}2${b}…`]);
});

test.each([
  ['a b  ', '+ a b··'],
  ['a\tb', '+ a→b'],
  ['a b\r', '+ a b␍'],
  ['a\u00a0b', '+ a\\u{a0}b'],
  ['a b\u200b', '+ a b\\u{200b}'],
  ['\x1b[1ma b', '+ \\u{1b}[1ma b'],
])('shows what is invisible in %j', (actual, line) => {
  expect(diff('a b', actual).slice(1)).toEqual(['- a b', line]);
});

test('tells two spellings of an accent apart', () => {
  expect(diff('\u00e9', 'e\u0301').slice(1)).toEqual(['- \\u{e9}', '+ e\\u{301}']);
});
