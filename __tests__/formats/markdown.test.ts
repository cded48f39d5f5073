/** @jest-environment jsdom */
import fc from 'fast-check';
import { marked } from 'marked';
import { formatJson } from '../../src/formats/json';
import { formatMarkdown } from '../../src/formats/markdown';

const table = (...lines: string[]) => `${lines.join('\n')}\n`;

test('gives each object a row', () => {
  const users = [
    { id: 1, name: 'Alice', role: 'admin' },
    { id: 2, name: 'Bob', role: 'viewer' },
  ];
  expect(formatMarkdown(users)).toBe(
    table(
      '| id  | name  | role   |',
      '| --- | ----- | ------ |',
      '| 1   | Alice | admin  |',
      '| 2   | Bob   | viewer |',
    ),
  );
});

test('takes the union of the keys, and leaves cells without a value empty', () => {
  expect(formatMarkdown([{ a: null, b: undefined }, { valueOf: false }])).toBe(
    table(
      '| a   | b   | valueOf |',
      '| --- | --- | ------- |',
      '|     |     |         |',
      '|     |     | false   |',
    ),
  );
});

test.each<[unknown, string[]]>([
  [7, ['value', '7']],
  [
    ['a', 'b'],
    ['value', 'a', 'b'],
  ],
  [[], ['value']],
  [{}, ['value', '{}']],
  [[[1, 2]], ['value', '[1,2]']],
  [{ a: { b: [1] } }, ['a', '{"b":[1]}']],
  [{ at: new Date(0) }, ['at', '1970-01-01T00:00:00.000Z']],
  [{ at: '[Date_1]' }, ['at', '[Date_1]']],
  [[7n], ['value', '{"$type":"bigint","value":"7"}']],
  [new Set([1]), ['value', '{"$type":"Set","values":[1]}']],
  [{ $type: 'Set' }, ['$type', 'Set']],
  [{ 'a|b': 'c\n<i>' }, ['a\\|b', 'c<br>&lt;i&gt;']],
])('%p is one column', (value, cells) => {
  const lines = formatMarkdown(value).trimEnd().split('\n').toSpliced(1, 1);
  expect(lines.map((line) => line.slice(1, -1).trim())).toEqual(cells);
});

test('pads to the display width', () => {
  expect(formatMarkdown([{ a: '用户名' }, { a: '😀' }])).toBe(
    table('| a      |', '| ------ |', '| 用户名 |', '| 😀     |'),
  );
});

test('any text renders as itself, in its own cell', () => {
  const pieces = [...'a1 \n\t|\\*_`~<>&[]()!#-:;用', '<br>', '&amp;', '&#32;', '<!--', '](a)'];
  const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
  fc.assert(
    fc.property(text, text, (key, cell) => {
      document.body.innerHTML = marked.parse(formatMarkdown({ [`k${key}`]: cell, z: 1 })) as string;
      document.querySelectorAll('br').forEach((br) => br.replaceWith('\n'));
      const cells = [...document.querySelectorAll('th, td')];
      expect(cells.map((each) => each.textContent)).toEqual([`k${key}`, 'z', cell, '1']);
      expect(document.querySelector('th *, td *')).toBeNull();
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a DOM element is stored as its HTML', () => {
  const element = Object.assign(document.createElement('p'), { textContent: 'hi' });
  expect(JSON.parse(formatJson(element, 0))).toEqual({
    $type: 'instance',
    class: 'HTMLParagraphElement',
    value: '<p>hi</p>',
  });
});
