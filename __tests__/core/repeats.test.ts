/** Work follows the size of the input and the output, not the number of paths. */
import {
  ExcludeFilter,
  isDate,
  maskUuids,
  removeProperty,
  replaceProperty,
  SortedRedaction,
  ValueRedaction,
} from '../../src';
import { print, UUID_A } from '../support/print';
import { storedJson, validationJson } from '../support/stored';

/** Users who each list all the others. */
function friends(count: number) {
  const users = Array.from({ length: count }, (_, id) => ({ id, at: new Date(0), friends: [{}] }));
  for (const user of users) user.friends = users.filter((other) => other !== user);
  return users[0];
}

function diamonds(count: number) {
  let value: object = { id: UUID_A };
  for (let level = 0; level < count; level++) value = { left: value, right: value };
  return value;
}

const LIMIT = /^snapsmith: .*would repeat over 1,000,000 values.*removeProperty\(\)/;
const dates = new ValueRedaction(isDate, '[Date]');
const cut = replaceProperty('friends', '[F]');
const user = { id: 0, at: '1970-01-01T00:00:00.000Z', friends: '[F]' };

test.each([
  ['alone', [cut], user],
  ['after a mask', [maskUuids(), cut], user],
  ['after a rule that counts', [dates, cut], { ...user, at: '[Date_1]' }],
  ['after a sort', [new SortedRedaction('.**'), cut], user],
  ['by hand', [{ apply: (value) => ({ ...value, friends: '[F]' }) }], user],
  [
    'and numbered',
    [replaceProperty({ property: 'friends', placeholder: '[F]', numbered: true })],
    { ...user, friends: '[F_1]' },
  ],
])('30 friends, cut %s', (_, redactions, stored) => {
  expect(storedJson(friends(30), { redactions })).toEqual(stored);
});

test('apply() keeps the shape of a graph', () => {
  const copy = removeProperty('at').apply(friends(30)) as ReturnType<typeof friends>;
  expect(Object.keys(copy.friends[28])).toEqual(['id', 'friends']);
  expect(copy.friends[28]['friends'][0]).toBe(copy);
  let bottom = maskUuids().apply(diamonds(60)) as object;
  while ('right' in bottom) bottom = bottom.right as object;
  expect(bottom).toEqual({ id: '[UUID_1]' });
});

test('an object that many rows share is numbered at each of them', () => {
  const shop = { opened: new Date(0), tags: Array(220).fill('a') };
  const rows = Array.from({ length: 500 }, () => ({ shop, hash: 1 }));
  const last = storedJson(rows, { redactions: [dates, removeProperty('hash')] })[499];
  expect(last).toEqual({ shop: { ...shop, opened: '[Date_500]' } });
});

test.each([
  ['the default steps', () => storedJson(friends(30))],
  ['no steps', () => storedJson(diamonds(60), { filters: [], redactions: [] })],
  ['a validation file', () => validationJson(friends(30))],
  ['a normalizer', () => validationJson(diamonds(60), (value) => value)],
])('an enormous snapshot is refused with %s', (_, store) => {
  expect(store).toThrow(LIMIT);
});

/** An object that counts how often it is read. */
function counted(reads: { count: number }, value: object) {
  return new Proxy(value, { get: (target, key) => (reads.count++, target[key]) });
}

test('sorting at every depth reads each level a bounded number of times', () => {
  const readsAt = (depth: number) => {
    const reads = { count: 0 };
    let value: unknown[] = [];
    for (let level = 0; level < depth; level++) value = [counted(reads, { value }), 2, 1];
    let sorted = new SortedRedaction('.**').apply(value) as [number, number, { value: never }];
    for (let level = 0; level < depth; level++, sorted = sorted[2].value) {
      if (sorted[0] !== 1 || sorted[1] !== 2) throw new Error(`Level ${level} is not sorted.`);
    }
    return reads.count;
  };
  expect(readsAt(1000) / readsAt(100)).toBeLessThan(12);
});

describe("another serializer's values that lead back to one store", () => {
  class Item {
    constructor(
      public id: number,
      public store: object,
    ) {}
  }
  const itemsOf = (count: number, reads = { count: 0 }) => {
    const store = { secret: 'k81', items: [] as object[] };
    store.items = Array.from({ length: count }, (_, id) => counted(reads, new Item(id, store)));
    return store.items;
  };
  const other = {
    test: (value) => value instanceof Item,
    serialize: ({ id, store }) => `${id}:${store.secret}`,
  };

  test.each([new ExcludeFilter('.**.secret'), new ExcludeFilter('.other'), dates])(
    'are each read a bounded number of times (%#)',
    (rule) => {
      const readsOf = (count: number) => {
        const reads = { count: 0 };
        print(itemsOf(count, reads), [rule, other]);
        return reads.count;
      };
      expect(readsOf(1000) / readsOf(100)).toBeLessThan(12);
    },
  );

  test('lose what a selector names on one path only', () => {
    const text = print(itemsOf(300), [new ExcludeFilter('[200].store.secret'), other]);
    expect(text).toContain('199:k81,\n  200:undefined,\n  201:k81');
  });
});

test('sorting objects that all lead to one another is refused after a few reads for each link', () => {
  const reads = { count: 0 };
  const users = Array.from({ length: 200 }, () => counted(reads, { friends: [] }));
  for (const user of users) user.friends = users.filter((other) => other !== user);
  expect(() => new SortedRedaction('.**').apply(users)).toThrow(
    'would repeat over 1,000,000 values',
  );
  expect(reads.count).toBeLessThan(5 * 200 * 200);
});
