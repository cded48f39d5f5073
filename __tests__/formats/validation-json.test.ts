import fc from 'fast-check';
import { formatValidationJson } from '../../src/formats/validation-json';

const format = (...args: Parameters<typeof formatValidationJson>) =>
  String(formatValidationJson(...args));

const cyclic: unknown[] = [];
cyclic.push(new Set([cyclic]), cyclic);

test.each<[unknown, unknown]>([
  ['a', { $type: 'string', value: 'a' }],
  [true, { $type: 'boolean', value: true }],
  [null, { $type: 'object', value: null }],
  [1, 1],
  [[new Date(0)], [{ $type: 'Date', value: '1970-01-01T00:00:00.000Z' }]],
  [{ a: undefined }, {}],
  [Object.assign(new Array(2), [undefined]), [{ $type: 'undefined' }, null]],
  [
    [-0, 7n],
    [0, { $type: 'bigint', value: '7' }],
  ],
  [new Map([['a', undefined]]), { $type: 'Map', values: {} }],
  [[new URL('https://example.com')], ['https://example.com/']],
  [
    cyclic,
    [
      { $type: 'Set', values: [{ $type: 'Circular', levelsUp: 2 }] },
      { $type: 'Circular', levelsUp: 1 },
    ],
  ],
])('a validation file stores %p', (value, expected) => {
  expect(JSON.parse(format(value, 2, true))).toEqual(expected);
});

test('stores undefined properties when asked to', () => {
  expect(JSON.parse(format({ a: undefined }, 2, false))).toEqual({
    a: { $type: 'undefined' },
  });
});

test('writes ordinary data exactly as JSON.stringify does', () => {
  const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((code) => String.fromCharCode(code));
  const item = fc.oneof(
    fc.jsonValue({ stringUnit: 'binary-ascii' }),
    fc.jsonValue({ stringUnit: 'binary' }),
    fc.string({ unit: codeUnit }),
    fc.tuple(fc.nat(3000), fc.constantFrom('', '"', 'é')).map(([n, end]) => 'a'.repeat(n) + end),
  );
  fc.assert(
    fc.property(fc.array(item), fc.integer({ min: 1, max: 10 }), (value, indent) => {
      expect(format(value, indent, true)).toBe(`${JSON.stringify(value, null, indent)}\n`);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('writes a value of several megabytes exactly as JSON.stringify does', () => {
  const value = Array.from({ length: 60_000 }, (_, id) => ({
    id,
    ['é'.repeat(id % 7)]: [[`"${id}`]],
  }));
  expect(format(value, 4, true) === `${JSON.stringify(value, null, 4)}\n`).toBe(true);
});
