import { formatValidationJson } from '../../src/formats/validation-json';
import { normalize } from '../../src/formats/normalize';

const stored = (value, ...normalizers) =>
  JSON.parse(formatValidationJson(normalize(value, normalizers, true), 2, true).toString());

test('visits each node, parent first, with its key or index', () => {
  const value = { list: [1], map: new Map([['k', 2]]), set: new Set([3]), absent: undefined };
  const seen: unknown[] = [];
  stored(value, (node, context) => (seen.push([node, context]), node));
  expect(seen).toEqual([
    [value, {}],
    [value.list, { key: 'list' }],
    [1, { index: 0 }],
    [value.map, { key: 'map' }],
    [2, { key: 'k' }],
    [value.set, { key: 'set' }],
    [3, { index: 0 }],
  ]);
});

test('goes on into what a normalizer returned', () => {
  const expand = (node) => (node === 'pair' ? [1, 2] : node);
  const double = (node) => (typeof node === 'number' ? node * 2 : node);
  expect(stored({ a: 'pair' }, expand, double)).toEqual({ a: [2, 4] });
});

test('keeps each member of a Set that became equal', () => {
  const mask = (node) => (typeof node === 'number' ? '[N]' : node);
  expect(stored(new Set([1, 2]), mask)).toEqual({ $type: 'Set', values: ['[N]', '[N]'] });
});

test('reaches into errors and instances', () => {
  class User {
    id = 'x';
  }
  const mask = (node) => (node === 'x' ? '[X]' : node);
  expect(stored([new User(), new Error('x')], mask)).toEqual([
    { id: '[X]' },
    { $type: 'Error', name: 'Error', message: '[X]' },
  ]);
});

test('shows a value that a normalizer forgot to return', () => {
  const forgetful = (node) => (node === 1 ? undefined : node);
  expect(stored({ a: 1 }, forgetful)).toEqual({ a: { $type: 'undefined' } });
});

test('marks a cycle although a normalizer copies each object', () => {
  const node: { self?: object } = {};
  node.self = node;
  expect(stored(node, (object) => ({ ...object }))).toEqual({
    self: { $type: 'Circular', levelsUp: 1 },
  });
});

test('reaches into iterables, getters and instances with a tag of their own', () => {
  class Tagged {
    id = 'x';
    get [Symbol.toStringTag]() {
      return 'Tagged';
    }
  }
  class Hidden {
    get id() {
      return 'x';
    }
  }
  const mask = (node) => (node === 'x' ? '[X]' : node);
  expect(stored([new Tagged(), new Hidden(), new URLSearchParams('id=x')], mask)).toEqual([
    { id: '[X]' },
    { $type: 'instance', class: 'Hidden', fields: { id: '[X]' } },
    { $type: 'instance', class: 'URLSearchParams', values: [['id', '[X]']] },
  ]);
});

test('a normalizer that changes nothing changes no tagged value', () => {
  const value = [
    new Date(0),
    /a/,
    Buffer.from('a'),
    Object('a'),
    new WeakMap(),
    new Blob([]),
    new DOMException('m'),
    [1].values(),
  ];
  expect(stored(value, (node) => node)).toEqual(
    JSON.parse(formatValidationJson(value, 2, true).toString()),
  );
});
