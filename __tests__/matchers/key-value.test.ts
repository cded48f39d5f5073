import fc from 'fast-check';
import * as adapter from '../../src/matchers/key-value';

const render = (received) => adapter.render(adapter.capture(received));
const match = (received, stored) =>
  adapter.match(adapter.capture(received), adapter.parseExpected(stored));

describe('rendering', () => {
  test.each([
    [{ name: 'Alice', score: 42 }, 'name=Alice\nscore=42'],
    [{}, ''],
    [new Map([['a', true]]), 'a=true'],
    [{ a: null, b: undefined, c: '', d: -0 }, 'a=null\nb=undefined\nc=\nd=-0'],
    [{ at: new Date(0), bad: new Date(NaN) }, 'at=1970-01-01T00:00:00.000Z\nbad=Invalid Date'],
    [{ query: 'a=b', bin: '/usr/bin' }, 'query=a=b\nbin=/usr/bin'],
    [{ dir: '/tmp/' }, 'dir="/tmp/"'],
    [{ text: 'a\nb=c', pad: ' a', quoted: '"a"' }, 'text="a\\nb=c"\npad=" a"\nquoted="\\"a\\""'],
    [{ 'a=b': 1, '': 2 }, '"a=b"=1\n""=2'],
  ])('%p', (received, text) => {
    expect(render(received)).toBe(text);
  });

  test.each([
    [null, 'needs an object or a Map, but got null'],
    [['a'], 'needs an object or a Map, but got ["a"]'],
    [Promise.resolve({}), 'but got an instance of Promise'],
    [{ user: { id: 1 } }, 'holds primitives and dates, but "user" is an object'],
    [{ run() {} }, 'but "run" is a function'],
    [new Map([[1, 1]]), 'needs strings as keys, but got 1'],
    [{ [Symbol('id')]: 1 }, 'needs strings as keys, but got Symbol(id)'],
  ])('refuses %p', (received, message) => {
    expect(() => render(received)).toThrow(message);
  });
});

describe('matching', () => {
  const stored = 'name=Alice\nscore=/\\d+/';

  test.each([
    [{ name: 'Alice', score: 42 }, true, stored],
    [{ score: 42, name: 'Alice' }, true, stored],
    [{ name: 'Bob', score: 7 }, false, 'name=Bob\nscore=/\\d+/'],
    [{ name: 'Alice', score: 'none' }, false, 'name=Alice\nscore=none'],
    [{ name: 'Alice' }, false, 'name=Alice'],
    [{ name: 'Alice', rank: 1 }, false, 'name=Alice\nrank=1'],
    [{ id: 1, name: 'Alice', age: 3, score: 1 }, false, 'id=1\nname=Alice\nage=3\nscore=/\\d+/'],
  ])('%p', (received, pass, resolved) => {
    expect(match(received, stored)).toEqual({ pass, resolved, expected: stored });
  });

  test('a pattern takes flags and keeps no state', () => {
    const template = adapter.parseExpected('name=/^alice$/gi');
    const pairs = adapter.capture({ name: 'Alice' });
    expect([1, 2].map(() => adapter.match(pairs, template).pass)).toEqual([true, true]);
  });

  test('a stored value that looks like a pattern is not one', () => {
    expect(match({ dir: 'mytmpdir' }, render({ dir: '/tmp/' })).pass).toBe(false);
  });

  test('blank lines, spaces, a BOM and CRLF are free', () => {
    expect(match({ a: 1, b: 2 }, '\uFEFF  a = 1 \r\n\r\n\tb=2\r\n').pass).toBe(true);
  });

  test.each([
    ['a=1\n\nb', 'line 3 of the key-value snapshot, "b". Write it as key=value.'],
    ['=1', 'line 1 of the key-value snapshot, "=1". Write it as key=value.'],
    ['a=1\nb=/(/', 'line 2 of the key-value snapshot, "b=/(/". Invalid regular expression'],
    ['a="1', 'must be one JSON string'],
    ['a=1\na=2', 'line 2 of the key-value snapshot, "a=2". The key "a" is there already.'],
  ])('names the line of %p', (text, message) => {
    expect(() => adapter.parseExpected(text)).toThrow(message);
  });
});

test('a rendered text matches the same pairs and no others', () => {
  const unit = fc.constantFrom(...'ai/\\"= .*\n\r\t\u2028\uFEFF', '\ud800');
  const text = fc.string({ unit, maxLength: 4 });
  const pairs = fc.array(fc.tuple(text, text), { maxLength: 3 }).map((entries) => new Map(entries));
  const property = fc.property(pairs, text, text, (before, newKey, value) => {
    const stored = render(before);
    expect(match(before, stored)).toEqual({ pass: true, resolved: stored, expected: stored });
    for (const key of [...before.keys(), newKey]) {
      const after = new Map(before).set(key, value);
      const { pass, resolved } = match(after, stored);
      expect([pass, resolved]).toEqual([before.get(key) === value, render(after)]);
    }
  });
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
