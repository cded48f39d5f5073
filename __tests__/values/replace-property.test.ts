import { PLACEHOLDER, removeProperty, replaceProperty } from '../../src';
import { line } from '../support/print';

const numbered = (property) => replaceProperty({ property, placeholder: '[ID]', numbered: true });

test('the default placeholder stands for any value', () => {
  expect(PLACEHOLDER).toBe('[SNAPSHOT_PLACEHOLDER]');
  expect(line({ a: undefined, b: { c: 1 } }, replaceProperty(['a', 'b']))).toBe(
    `{"a": "${PLACEHOLDER}", "b": "${PLACEHOLDER}"}`,
  );
});

test.each([/^id/, /id/g, /id/y])('%s matches every time', (property) => {
  expect(line([{ id: 1, id2: 1, n: 1 }, { id: 1 }], removeProperty({ property }))).toBe(
    '[{"n": 1}, {}]',
  );
});

test('a placeholder function gets the value and its path', () => {
  const value = { users: [{ 'odd key': { id: 4 } }] };
  expect(replaceProperty('id', (id, path) => `${id} at ${path}`).apply(value)).toEqual({
    users: [{ 'odd key': { id: '4 at .users[0]["odd key"].id' } }],
  });
});

describe('numbered', () => {
  test('follows printed order and restarts with each snapshot', () => {
    const serializer = numbered('id');
    expect(line({ z: { id: 'x' }, id: 'y', a: { id: 'x' } }, serializer)).toBe(
      '{"a": {"id": "[ID_1]"}, "id": "[ID_2]", "z": {"id": "[ID_1]"}}',
    );
    expect(line({ id: 'y' }, serializer)).toBe('{"id": "[ID_1]"}');
  });

  test('rules with one placeholder share their numbers', () => {
    expect(line({ a: 1, b: 2, c: 1 }, numbered('a'), numbered(['b', 'c']))).toBe(
      '{"a": "[ID_1]", "b": "[ID_2]", "c": "[ID_1]"}',
    );
  });

  test('objects are equal by content, and those that show none are not taken for equal', () => {
    class Opaque {
      #value = Math.random();
      valueOf() {
        return this.#value;
      }
    }
    const ids = [
      1,
      '1',
      new Date(5),
      new Date(5),
      { a: 1 },
      { a: 1 },
      { a: 1n },
      new Opaque(),
      new Opaque(),
    ];
    expect(
      line(
        ids.map((id) => ({ id })),
        numbered('id'),
      )
        .match(/\d/g)!
        .join(''),
    ).toBe('123344567');
  });
});

test.each([
  ['a predicate', (value) => typeof value === 'string'],
  ['a RegExp', /u/g],
  ['a matcher', expect.any(String)],
])('when, as %s, lets a value that fails it show', (_, when) => {
  const value = [{ id: 'u1' }, { id: 'u2' }, { id: null }];
  expect(line(value, replaceProperty({ property: 'id', placeholder: 'X', when }))).toBe(
    '[{"id": "X"}, {"id": "X"}, {"id": null}]',
  );
  expect(line(value, removeProperty({ property: 'id', when }))).toBe('[{}, {}, {"id": null}]');
});

test('plain data prints as with snapshot-serializers', () => {
  const peer = require('snapshot-serializers');
  const users = [
    { id: 1, dateJoined: null, password: 'x', tags: [{ id: undefined, n: 2 }], at: new Date(0) },
    {},
  ];
  const setUp = (from) => [
    from.replaceProperty({ property: 'id' }),
    from.replaceProperty({ property: /^date/, placeholder: '' }),
    from.removeProperty({ property: ['password', 'token'] }),
  ];
  expect(line(users, ...setUp({ replaceProperty, removeProperty }))).toBe(
    line(users, ...setUp(peer)),
  );
});

test('removeProperty takes a list and several arguments alike', () => {
  const value = { a: 1, b: 2, myToken: 3, kept: 4 };
  expect(removeProperty('a', 'b', /Token$/).apply(value)).toEqual({ kept: 4 });
  expect(removeProperty(['a', 'b'], /Token$/).apply(value)).toEqual({ kept: 4 });
  expect(() => removeProperty('a', { when: /x/ } as never)).toThrow(
    'removeProperty() needs "property" to be a key, a list of keys or a RegExp, but got ["a", an object].',
  );
});
