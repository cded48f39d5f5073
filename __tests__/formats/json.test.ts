import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { formatJson } from '../../src/formats/json';

const stored = (value) => JSON.parse(formatJson(value, 2));

test('stores ordinary data as JSON.stringify does, with a final newline', () => {
  fc.assert(
    fc.property(fc.json(), fc.integer({ min: 0, max: 10 }), (json, indent) => {
      const value = JSON.parse(json);
      expect(formatJson(value, indent)).toBe(`${JSON.stringify(value, null, indent)}\n`);
    }),
    { seed: 1 },
  );
});

class Point {
  x = 1;
}
class Secret {
  #code = 7;
  toString() {
    return `code ${this.#code}`;
  }
}
class Amount {
  #cents: number;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get negated() {
    return new Amount(-this.#cents);
  }
  get broken() {
    throw new Error('not now');
  }
}
class Refund extends Amount {
  get all() {
    return [this.cents];
  }
}

test.each<[string, unknown, unknown]>([
  [
    'private state behind getters',
    new Refund(7),
    { $type: 'instance', class: 'Refund', fields: { all: [7], cents: 7 } },
  ],
  [
    'a Blob',
    new Blob(['ab'], { type: 'a/b' }),
    { $type: 'instance', class: 'Blob', fields: { size: 2, type: 'a/b' } },
  ],
  [
    'a DOMException',
    new DOMException('m', 'AbortError'),
    { $type: 'Error', name: 'AbortError', message: 'm' },
  ],
  ['a BigInt', 7n, { $type: 'bigint', value: '7' }],
  ['NaN', NaN, { $type: 'number', value: 'Number.NaN' }],
  ['Infinity', Infinity, { $type: 'number', value: 'Number.POSITIVE_INFINITY' }],
  ['-Infinity', -Infinity, { $type: 'number', value: 'Number.NEGATIVE_INFINITY' }],
  ['-0', -0, { $type: 'number', value: '-0' }],
  ['undefined', undefined, { $type: 'undefined' }],
  ['undefined in an array', [undefined, null], [{ $type: 'undefined' }, null]],
  ['a hole', new Array(1), [{ $type: 'undefined' }]],
  ['a Set', new Set([1]), { $type: 'Set', values: [1] }],
  ['a Set of another realm', runInNewContext('new Set([1])'), { $type: 'Set', values: [1] }],
  ['a Map', new Map([['a', 1]]), { $type: 'Map', values: { a: 1 } }],
  ['a Map with other keys', new Map([[1, 2]]), { $type: 'Map', entries: [[1, 2]] }],
  ['a RegExp', /a/g, { $type: 'RegExp', value: '/a/g' }],
  ['a Date', new Date(0), '1970-01-01T00:00:00.000Z'],
  ['an invalid Date', new Date(NaN), { $type: 'Date', value: 'Invalid date' }],
  ['a typed array', new Int8Array([-1]), { $type: 'Int8Array', values: [-1] }],
  ['a Buffer', Buffer.from('a'), { $type: 'Buffer', values: [97] }],
  ['an ArrayBuffer', new ArrayBuffer(1), { $type: 'ArrayBuffer', values: [0] }],
  ['a DataView', new DataView(Uint8Array.of(1, 2).buffer, 1), { $type: 'DataView', values: [2] }],
  ['a function', function named() {}, { $type: 'function', name: 'named' }],
  ['a symbol', Symbol('s'), { $type: 'symbol', description: 's' }],
  ['a symbol key', { [Symbol('s')]: 1 }, { '[Symbol(s)]': 1 }],
  ['a promise', Promise.resolve(), { $type: 'Promise' }],
  ['a boxed number', Object(1), { $type: 'instance', class: 'Number', value: 1 }],
  ['an instance', new Point(), { x: 1 }],
  ['an opaque instance', new Secret(), { $type: 'instance', class: 'Secret', value: 'code 7' }],
  [
    'what toJSON copies',
    {
      a: 1,
      toJSON() {
        return { ...this, b: 2 };
      },
    },
    { a: 1, b: 2 },
  ],
  ['a URL', new URL('https://example.com/a'), 'https://example.com/a'],
  [
    'an iterable',
    new URLSearchParams('a=1'),
    { $type: 'instance', class: 'URLSearchParams', values: [['a', '1']] },
  ],
  [
    'an Error',
    Object.assign(new TypeError('outer', { cause: new Error('inner') }), { code: 3 }),
    {
      $type: 'Error',
      name: 'TypeError',
      message: 'outer',
      code: 3,
      cause: { $type: 'Error', name: 'Error', message: 'inner' },
    },
  ],
  [
    'data that looks like a tag',
    { $type: 'Set', values: [1] },
    { $type: 'Object', values: { $type: 'Set', values: [1] } },
  ],
  ['any other $type', { $type: 'Shop.Order' }, { $type: 'Shop.Order' }],
])('stores %s', (_, value, expected) => {
  expect(stored({ value })).toEqual({ value: expected });
});

test('keeps a __proto__ key', () => {
  expect(formatJson(JSON.parse('{"__proto__":{"a":1}}'), 0)).toBe('{"__proto__":{"a":1}}\n');
});

test('marks a cycle with where it leads, and repeats what is only shared', () => {
  const shared = { n: 1 };
  const root = { child: { links: [] as object[] }, twice: [shared, shared] };
  root.child.links.push(root, root.child);
  expect(stored(root)).toEqual({
    child: {
      links: [
        { $type: 'Circular', levelsUp: 3 },
        { $type: 'Circular', levelsUp: 2 },
      ],
    },
    twice: [{ n: 1 }, { n: 1 }],
  });
});

test('leaves an iterator unread', () => {
  const iterator = [1][Symbol.iterator]();
  formatJson(iterator, 2);
  expect(iterator.next().value).toBe(1);
});

test('refuses more than 500 levels', () => {
  const nested = (depth) => JSON.parse('['.repeat(depth) + ']'.repeat(depth));
  expect(stored(nested(500))).toEqual(nested(500));
  expect(() => formatJson(nested(501), 2)).toThrow('at most 500 levels of nesting');
});
