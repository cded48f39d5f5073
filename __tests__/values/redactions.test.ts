import {
  ExcludeFilter,
  IncludeFilter,
  isDate,
  maskUuids,
  ReplacedRedaction,
  RoundedRedaction,
  SortedRedaction,
  ValueRedaction,
} from '../../src';
import { line, UUID_A, UUID_B } from '../support/print';

test.each([
  [
    new ValueRedaction(isDate, '[Date]'),
    { a: new Date(0), b: [new Date(0)] },
    { a: '[Date_1]', b: ['[Date_2]'] },
  ],
  [
    new ValueRedaction((path) => path === '.u[1].id', '[ID]', false),
    { u: [{ id: 1 }, { id: 2 }] },
    { u: [{ id: 1 }, { id: '[ID]' }] },
  ],
  [new ValueRedaction((path, value) => path === '.' && value === 5, 'five'), 5, 'five_1'],
  [
    new ReplacedRedaction('[].token', '[TOKEN]'),
    [{ token: 'a' }, { token: 'a' }],
    [{ token: '[TOKEN_1]' }, { token: '[TOKEN_2]' }],
  ],
  [new ReplacedRedaction('.a', '<A>'), { a: {} }, { a: '<A_1>' }],
  [
    new SortedRedaction('.tags'),
    { tags: ['banana', 'apple', 'cherry'] },
    { tags: ['apple', 'banana', 'cherry'] },
  ],
  [new SortedRedaction('.'), [10, 9, -1, 2n], [-1, 2n, 9, 10]],
  [new SortedRedaction('.'), ['é', 'a', 'Z'], ['Z', 'a', 'é']],
  [
    new SortedRedaction('.'),
    [{ n: 10 }, { n: 9, m: 1 }, { n: 9 }],
    [{ n: 9, m: 1 }, { n: 9 }, { n: 10 }],
  ],
  [new SortedRedaction('.', (item) => -item.n), [{ n: 1 }, { n: 2 }], [{ n: 2 }, { n: 1 }]],
  [
    new SortedRedaction('.', 'n'),
    [
      { a: 1, n: 2 },
      { a: 3, n: 1 },
      { a: 2, n: 1 },
    ],
    [
      { a: 2, n: 1 },
      { a: 3, n: 1 },
      { a: 1, n: 2 },
    ],
  ],
  [
    new SortedRedaction('.**'),
    [
      [2, 3],
      [4, 1],
    ],
    [
      [1, 4],
      [2, 3],
    ],
  ],
  [new SortedRedaction('.a'), { a: 'ba', b: [2, 1] }, { a: 'ba', b: [2, 1] }],
  [
    new RoundedRedaction('[]', 2),
    [0.1 + 0.2, 1.005, -1.005, -1e-9, 1e300, NaN, '1.234'],
    [0.3, 1.01, -1.01, 0, 1e300, NaN, '1.234'],
  ],
  [new RoundedRedaction('[]', 1), Float64Array.of(0.26), Float64Array.of(0.3)],
])('case %#, applied and as a serializer', (redaction, value, expected) => {
  const before = line(value);
  expect(redaction.apply(value)).toEqual(expected);
  expect(line(value, redaction)).toBe(line(expected));
  expect(line(value)).toBe(before);
});

test('isDate takes a value, or a path and a value', () => {
  expect([isDate(new Date()), isDate('.a', new Date()), isDate('2031'), isDate('.a', 1)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(['a', new Date(0)].filter(isDate)).toEqual([new Date(0)]);
});

test('noise does not decide the sorted order', () => {
  const sorted = (first, second) =>
    line(
      [
        { id: first, name: 'b' },
        { id: second, name: 'a' },
      ],
      new SortedRedaction('.'),
      maskUuids(),
    );
  const expected = '[{"id": "[UUID_1]", "name": "a"}, {"id": "[UUID_2]", "name": "b"}]';
  expect([sorted(UUID_A, UUID_B), sorted(UUID_B, UUID_A)]).toEqual([expected, expected]);
});

test('a sorted array may contain itself', () => {
  const list: unknown[] = [2, 1];
  list.push(list);
  expect(line(list, new SortedRedaction('.**'))).toBe('[1, 2, [Circular]]');
});

test.each([[[1, 2, 3]], [[3, 2, 1]], [[2, 3, 1]]])('an index selector sees %j sorted', (list) => {
  const sorted = new SortedRedaction('.');
  expect(line(list, sorted, new ExcludeFilter('[0]'))).toBe('[2, 3]');
  expect(line(list, sorted, new IncludeFilter('[0]'))).toBe('[1]');
});

test("a selector can name an Error's message", () => {
  const value = { e: new Error('secret'), n: 1 };
  expect(line(value, new ReplacedRedaction('.e.message', 'X', false))).toBe(
    '{"e": [Error: X], "n": 1}',
  );
  expect(line(value, new IncludeFilter('.e.message'))).toBe('{"e": [Error: secret]}');
});

test('a typed array that cannot hold a replacement becomes an array', () => {
  expect(new ReplacedRedaction('[0]', 300).apply(Uint8Array.of(1, 2))).toEqual([300, 2]);
});
