/** @jest-environment jsdom */
import {
  asciiTodo,
  changesBetween,
  maskDates,
  maskUuids,
  printRawStrings,
  sortKeys,
  stable,
} from '../../src';
import { html, print, UUID_A, UUID_B } from '../support/print';
import { lines } from './support';

const numbers = (changes = {}) =>
  Object.assign(
    Array.from({ length: 12 }, (_, at) => at),
    changes,
  );

test('only the changed lines print, with context, and whichever serializer is registered', () => {
  expect(
    lines(changesBetween(numbers(), numbers({ 2: 'a', 9: 'b' }), { context: 1 }), asciiTodo()),
  ).toEqual([
    '…',
    '    1,',
    '-   2,',
    '+   "a",',
    '    3,',
    '…',
    '    8,',
    '-   9,',
    '+   "b",',
    '    10,',
    '…',
  ]);
});

test('the masks come first, and both sides share their numbers', () => {
  const order = (id, at) => ({ at: new Date(at), id });
  const shown = (after) =>
    lines(changesBetween(order(UUID_A, 1), after, { context: 0 }), maskDates(), maskUuids());
  expect(shown(order(UUID_A, 2))).toEqual(['No changes']);
  expect(shown(order(UUID_B, 2))).toEqual([
    '…',
    '-   "id": "[UUID_1]",',
    '+   "id": "[UUID_2]",',
    '…',
  ]);
});

test('DOM states inside an object print alike, whoever prints the object', () => {
  const changes = changesBetween(html('<p>a</p>'), html('<p>b</p>'));
  for (const serializer of [stable(), asciiTodo()]) {
    expect(print({ changes }, [serializer])).toBe(
      '{\n  "changes": Changes [\n      <p>\n    -   a\n    +   b\n      </p>\n  ],\n}',
    );
  }
});

test('two texts are compared without their quotes, but a text differs from a number', () => {
  expect(lines(changesBetween('a\nb', 'a\nb\nc'), stable())).toEqual(['  a', '  b', '+ c']);
  expect(lines(changesBetween('1', 1), stable())).toEqual(['- "1"', '+ 1']);
});

test('one live object on both sides is refused', () => {
  const node = html('<p></p>');
  expect(() => changesBetween(node, node)).toThrow(/same object twice.*cloneNode\(true\)/);
});

test('without a serializer of ours it fails, and says what to register', () => {
  expect(() => print(changesBetween(1, 2))).toThrow(
    "Register one, such as 'snapsmith/serializers/stable-3'",
  );
});

test('a text keeps its own quotes, also where it prints raw', () => {
  const changes = changesBetween('"a\nb"', 'a\nb');
  for (const serializer of [stable(), printRawStrings()]) {
    expect(lines(changes, serializer)).toEqual(['- "a', '- b"', '+ a', '+ b']);
  }
});

test('a Proxy that refuses `in`, or answers yes to all, is no such value', () => {
  const refuse = () => {
    throw new Error('no such key');
  };
  const value = [
    new Proxy({ a: 1 }, { has: refuse }),
    new Proxy(
      { a: 1 },
      {
        has: () => true,
        get: (target, key) => (String(key).includes('snapsmith.drawing') ? refuse : target[key]),
      },
    ),
  ];
  expect(print(value, [stable({ edition: 2 }), sortKeys()])).toBe(print(value));
});
