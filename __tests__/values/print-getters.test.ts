import { Readable } from 'node:stream';
import { Record } from 'immutable';
import { JSDOM } from 'jsdom';
import { maskUuids, printErrors, printGetters, removeProperty } from '../../src';
import { line, UUID_A } from '../support/print';

const getters = (value, ...more) => line(value, printGetters(), ...more);

class Box {
  #content;
  constructor(content) {
    this.#content = content;
  }
  get content() {
    return Array.isArray(this.#content) ? [...this.#content] : this.#content;
  }
  get _inner() {
    return 1;
  }
}

test('public getters, also inherited ones, print with the properties', () => {
  class Parcel extends Box {
    to = 'Ada';
    get weight() {
      return 2;
    }
  }
  expect(line(new Box(5))).toBe('Box {}');
  expect(getters(new Parcel(5))).toBe('Parcel {"content": 5, "to": "Ada", "weight": 2}');
});

test('other rules reach them, and the instance is not changed', () => {
  const box = Object.freeze(new Box(UUID_A));
  expect(getters(box, maskUuids())).toBe('Box {"content": "[UUID_1]"}');
  expect(getters(box, removeProperty('content'))).toBe('Box {}');
  expect({ ...(printGetters().apply(box) as object) }).toEqual({ content: UUID_A });
});

test('apply() gives a value whose getters survive the copy made for property matchers', () => {
  expect(printGetters().apply(Object.assign(new Box(5), { id: 1 }))).toMatchInlineSnapshot(
    { id: expect.any(Number) },
    `
    {
      "content": 5,
      "id": Any<Number>,
    }
  `,
  );
});

test('a getter that throws or rejects shows that', () => {
  class Closed {
    get size() {
      throw new RangeError('closed');
    }
    get ready() {
      return Promise.reject(new Error('never'));
    }
  }
  expect(getters(new Closed())).toBe(
    'Closed {"ready": Promise {}, "size": "[throws RangeError: closed]"}',
  );
});

test('getters that make new objects for ever end at maxDepth', () => {
  class Count {
    constructor(public n) {}
    get next() {
      return [new Count(this.n + 1)];
    }
  }
  expect(getters(new Count(0))).toContain('Count {"n": 3, "next": "[past maxDepth]"}');
  expect(line(new Count(0), printGetters({ maxDepth: 1 }))).toBe(
    'Count {"n": 0, "next": [Count {"n": 1, "next": "[past maxDepth]"}]}',
  );
});

test('objects that exist are followed to any depth, and a cycle is marked', () => {
  let nested: unknown = 'core';
  for (let depth = 0; depth < 20; depth++) nested = new Box(depth % 2 ? [nested] : nested);
  expect(getters(nested)).toContain('"core"');
  const items: Box[] = [];
  items.push(new Box(items));
  expect(getters(items[0])).toBe('Box {"content": [[Circular]]}');
});

test("an error's getters print where its properties do", () => {
  class HttpError extends Error {
    get status() {
      return 404;
    }
  }
  expect(getters(new HttpError('no'))).toBe('[Error: no]');
  expect(getters(new HttpError('no'), printErrors())).toBe(
    'Error {"message": "no", "status": 404}',
  );
});

test('built-ins, DOM nodes and values with a form of their own are left alone', () => {
  const { document } = new JSDOM('<p class="a">b</p>').window;
  const paragraph = document.querySelector('p')!;
  const values = [
    new Map([[1, 2]]),
    new URL('https://example.com'),
    new URLSearchParams('a=1'),
    new AbortController(),
    new TextDecoder(),
    new Intl.Locale('en'),
    new Readable(),
    Buffer.from('a'),
    paragraph,
    paragraph.classList,
    Record({ a: 1 })(),
    expect.any(String),
    Object.assign(new Box(1), { toJSON: () => 'box' }),
  ];
  for (const value of values) expect(getters(value)).toBe(line(value));
});
