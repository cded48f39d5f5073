import { ReplacedRedaction } from '../../src';

const mark = (selector, value) => new ReplacedRedaction(selector, 'X', false).apply(value);

test.each([
  ['.', { a: 1 }, 'X'],
  ['.a', { a: 1, b: { a: 2 } }, { a: 'X', b: { a: 2 } }],
  ['["odd \\"key\\""]', { 'odd "key"': 1 }, { 'odd "key"': 'X' }],
  ['.名前', { 名前: 1 }, { 名前: 'X' }],
  ['[3]', [0, 1, 2, 3, 4], [0, 1, 2, 'X', 4]],
  ['[-1]', [0, 1], [0, 'X']],
  ['[-3]', [0, 1], [0, 1]],
  ['[1:3]', [0, 1, 2, 3], [0, 'X', 'X', 3]],
  ['[:-1]', [0, 1], ['X', 1]],
  ['[]', [0, 1], ['X', 'X']],
  ['.a[*]', { a: [0, 1] }, { a: ['X', 'X'] }],
  ['[]', { a: 1 }, { a: 1 }],
  ['.*', { a: 1, b: [2] }, { a: 'X', b: 'X' }],
  ['.s[].t', { s: [{ t: 1, u: 2 }] }, { s: [{ t: 'X', u: 2 }] }],
  ['.**.uid', { uid: 1, a: [{ b: { uid: 2 } }] }, { uid: 'X', a: [{ b: { uid: 'X' } }] }],
  [
    '.a.**.b.c',
    { a: { b: { b: { c: 1 } } }, b: { c: 2 } },
    { a: { b: { b: { c: 'X' } } }, b: { c: 2 } },
  ],
  [
    '.hash',
    [{ hash: 1, a: { hash: 2 } }, [{ hash: 3 }]],
    [{ hash: 'X', a: { hash: 2 } }, [{ hash: 3 }]],
  ],
  ['.a.b', { a: [{ b: 1 }] }, { a: [{ b: 1 }] }],
  ['.a', new Map([['a', 1]]), new Map([['a', 'X']])],
])('%s on %j', (selector, value, expected) => {
  expect(mark(selector, value)).toEqual(expected);
});

test.each([
  ['', 1],
  ['id', 1],
  ['.a..b', 4],
  ['.a.', 4],
  ['.a[x]', 4],
  ['.a[1', 5],
  ['.a b', 3],
  ['["open]', 2],
  ['.***', 4],
])('%j is refused at character %i', (selector, position) => {
  expect(() => new ReplacedRedaction(selector, 'X')).toThrow(
    `at character ${position}.\n\n  ${selector}\n  ${' '.repeat(position - 1)}^`,
  );
});
