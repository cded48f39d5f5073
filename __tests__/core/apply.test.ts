import fc from 'fast-check';
import { createElement } from 'react';
import {
  ExcludeFilter,
  maskDates,
  maskUuids,
  removeProperty,
  replaceProperty,
  replaceText,
  stable,
} from '../../src';
import { applySteps as applyFor } from '../../src/matchers/apply-steps';
import { print, UUID_A } from '../support/print';

const applySteps = (steps, value) => applyFor(steps, value, { matcher: 'toJsonSnapshot' });

const id = replaceProperty('id', '[ID]');

test('printing the applied value and printing with the rule agree, and the input stays', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, null, 'cat', 'a cat'),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('id', 'gone', 'a', '__proto__'), tie('value')),
      fc
        .dictionary(fc.constantFrom('id', 'gone', 'a'), tie('value'))
        .map((d) => new Map(Object.entries(d))),
    ),
  }));
  const rules = fc.constantFrom(
    id,
    removeProperty('gone'),
    replaceText('cat', 'cat!'),
    new ExcludeFilter('.**[-1]'),
  );
  fc.assert(
    fc.property(value, rules, (input, rule) => {
      const before = print(input);
      expect(print(rule.apply(input))).toBe(print(input, [rule]));
      expect(print(input)).toBe(before);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test('what no rule changes is shared', () => {
  const untouched = { list: [new Date(0), Buffer.from('a')] };
  expect((id.apply({ id: 1, untouched }) as { untouched: object }).untouched).toBe(untouched);
});

test('a cycle leads to the copy, so nothing unmasked is within reach', () => {
  const value: Record<string, unknown> = { id: 1 };
  value.self = value;
  const result = id.apply(value) as typeof value;
  expect(result.id).toBe('[ID]');
  expect(result.self).toBe(result);
});

test('instances and Errors keep their class', () => {
  class User {
    id = 1;
  }
  const error = Object.assign(new RangeError(`no ${UUID_A}`, { cause: { id: 2 } }), { code: 4 });
  const [user, copy] = applySteps([id, maskUuids()], [new User(), error]) as [User, typeof error];
  expect(user).toStrictEqual(Object.assign(new User(), { id: '[ID]' }));
  expect(copy).toBeInstanceOf(RangeError);
  expect([copy.message, copy.cause, { ...copy }]).toEqual([
    'no [UUID_1]',
    { id: '[ID]' },
    { code: 4 },
  ]);
});

test('keys and Set members that are masked alike all stay', () => {
  const [a, b] = ['2031-03-01T09:00:00Z', '2031-03-02T09:00:00Z'];
  expect(maskDates().apply([{ [a]: 1, [b]: 2 }, new Set([a, b])])).toEqual([
    { '[Date]': 1, '[Date] (2)': 2 },
    new Set(['[Date]', '[Date] (2)']),
  ]);
});

test('steps run in order, but a mask does not read what its neighbour wrote', () => {
  const first = new ExcludeFilter('[0]');
  expect(applySteps([first, first, { apply: (list) => ({ list }) }], [1, 2, 3])).toEqual({
    list: [3],
  });
  expect(applySteps([maskUuids(), replaceText('1', 'one')], `${UUID_A} 1`)).toBe('[UUID_1] one');
});

test('markup rules reach test-renderer JSON as data', () => {
  const node = { type: 'p', props: { id: ':r3:', className: '_card_9fk2a_4' }, children: null };
  Object.defineProperty(node, '$$typeof', { value: Symbol.for('react.test.json') });
  expect(stable().apply(node)).toEqual({ ...node, props: { id: 'id-1', className: 'card' } });
});

test('private fields stay within reach of a copy', () => {
  class Coded extends Error {
    #code = 'E_NO';
    override get name() {
      return this.#code;
    }
  }
  class Account {
    #plan = 'free';
    id = 1;
    get plan() {
      return this.#plan;
    }
  }
  expect(print(new Coded(UUID_A), [maskUuids()])).toBe('[E_NO: [UUID_1]]');
  const copy = id.apply(new Account()) as Account;
  expect([copy.id, copy.plan]).toEqual(['[ID]', 'free']);
});

test("a React element's props are data", () => {
  const masked = stable().apply(createElement('a', { id: ':r1:' }, UUID_A));
  expect(print(masked)).toBe(print(createElement('a', { id: 'id-1' }, '[UUID_1]')));
});
