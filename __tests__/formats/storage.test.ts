/** Rules reach whatever a format stores. */
import { JSDOM } from 'jsdom';
import {
  ExcludeFilter,
  isDate,
  maskUuids,
  removeProperty,
  ReplacedRedaction,
  replaceProperty,
  replaceText,
  ValueRedaction,
} from '../../src';
import { UUID_A, UUID_B } from '../support/print';
import { storedJson, storedText, validationJson } from '../support/stored';

const { window } = new JSDOM();
const redacted = (value, ...redactions) => storedJson(value, { redactions });
const instance = (name, rest) => ({ $type: 'instance', class: name, ...rest });

class Session {
  #state;
  constructor(state) {
    this.#state = state;
  }
  get token() {
    return this.#state.token;
  }
  get user() {
    return this.#state.user;
  }
}

const PAIRS: [string, string][] = [
  ['authorization', 'Bearer k81'],
  ['x-id', UUID_A],
];
const formData = (Class) => {
  const data = new Class();
  for (const [name, value] of PAIRS) data.append(name, value);
  return data;
};

describe.each([
  ['Headers', () => new Headers(PAIRS)],
  ['URLSearchParams', () => new URLSearchParams(PAIRS)],
  ['FormData', () => formData(FormData)],
  ['URLSearchParams', () => new window.URLSearchParams(PAIRS)],
  ['FormData', () => formData(window.FormData)],
])('the entries of %s', (name, make) => {
  const expected = { sent: instance(name, { values: [['x-id', '[UUID_1]']] }) };

  test.each([
    ['removeProperty', removeProperty('authorization')],
    ['ExcludeFilter', new ExcludeFilter('.sent.authorization')],
  ])('go with %s, and are masked', (_, remove) => {
    const sent = make();
    expect(redacted({ sent }, remove, maskUuids())).toEqual(expected);
    expect(validationJson({ sent }, maskUuids(), (value) => value, remove)).toEqual(expected);
    for (const matcher of ['toYamlSnapshot', 'toMarkdownSnapshot']) {
      const text = storedText({ sent }, { filters: [remove] }, matcher as never);
      expect([text.includes('k81'), text.includes(UUID_A)]).toEqual([false, true]);
    }
    expect([...sent]).toEqual(PAIRS);
  });

  test('can be selected', () => {
    expect(storedJson(make(), { filters: ['.x-id'] })).toEqual(
      instance(name, { values: [PAIRS[1]] }),
    );
  });
});

test('a name that comes twice keeps both values, and a later step can use the methods', () => {
  const query = new URLSearchParams(`id=${UUID_A}&size=9&id=${UUID_B}`);
  expect(
    storedJson(query, { filters: ['.id', '.size'], redactions: [maskUuids()] }).values,
  ).toEqual([
    ['id', '[UUID_1]'],
    ['size', '9'],
    ['id', '[UUID_2]'],
  ]);
  expect(redacted(query, maskUuids(), { apply: (value) => value.get('size') })).toBe('9');
});

test('the headers of a Request', () => {
  const request = new Request('http://localhost/', { headers: PAIRS });
  const { fields } = redacted(request, removeProperty('authorization'));
  expect([fields.method, fields.headers.values]).toEqual(['GET', [PAIRS[1]]]);
});

test('getters, also in a cycle', () => {
  const user = { password: 'x9', session: {} };
  user.session = new Session({ token: 'k81', user });
  expect(
    redacted(user.session, replaceProperty('token', '[T]'), removeProperty('password')),
  ).toEqual(
    instance('Session', {
      fields: { token: '[T]', user: { session: { $type: 'Circular', levelsUp: 2 } } },
    }),
  );
});

test('the getters of an instance that has lost its last property', () => {
  const session = Object.assign(new Session({ token: 'k81', user: 'Ada' }), { secret: 1 });
  expect(redacted(session, removeProperty(['secret', 'token']))).toEqual(
    instance('Session', { fields: { user: 'Ada' } }),
  );
});

test('texts: of toString, a DOM node, a RegExp and a String', () => {
  class Key {
    toString() {
      return UUID_A;
    }
  }
  const node = window.document.createElement('p');
  node.id = UUID_B;
  expect(redacted([new Key(), node, new RegExp(UUID_A), Object(UUID_B)], maskUuids())).toEqual([
    instance('Key', { value: '[UUID_1]' }),
    instance('HTMLParagraphElement', { value: '<p id="[UUID_2]"></p>' }),
    { $type: 'RegExp', value: '/[UUID_1]/' },
    instance('String', { value: '[UUID_2]' }),
  ]);
});

describe('a collection', () => {
  class Bag {
    constructor(public items: unknown[]) {}
    *[Symbol.iterator]() {
      yield* this.items;
    }
  }
  class Queue {
    #items = [{ token: 'k81', id: 1 }];
    token = 'k17';
    name = 'mail';
    *[Symbol.iterator]() {
      yield* this.#items;
    }
  }

  test('whose items are a property goes through each rule once', () => {
    const items = [{ id: '[ID_1]', at: '[Date_1]' }, 'aa'];
    const rules = [new ReplacedRedaction('.**.id', '[ID]'), replaceText(/^a+$/, '$&$&')];
    const bag = new Bag([{ id: 7, at: new Date() }, 'a']);
    expect(storedJson(bag, { filters: rules })).toEqual(
      instance('Bag', { values: items, fields: { items } }),
    );
  });

  test('with its items under a symbol or in a WeakMap keeps them', () => {
    const ITEMS = Symbol('items');
    const hidden = new WeakMap<object, number[]>();
    class List {
      name = 'mail';
      [ITEMS] = [1];
      constructor(private isWeak: boolean) {
        hidden.set(this, [2]);
      }
      *[Symbol.iterator]() {
        yield* this.isWeak ? hidden.get(this)! : this[ITEMS];
      }
    }
    const lists = redacted([new List(false), new List(true)], removeProperty('name'));
    expect(lists.map(({ values }) => values)).toEqual([[1], [2]]);
  });

  test('loses its items with the property that holds them', () => {
    expect(storedText(new Bag(['k81']), { filters: [removeProperty('items')] })).not.toContain(
      'k81',
    );
  });

  test('with private items loses only what is named', () => {
    expect(redacted(new Queue(), removeProperty('token'))).toEqual(
      instance('Queue', { values: [{ id: 1 }], fields: { name: 'mail' } }),
    );
    expect(redacted(new Queue(), removeProperty('name')).values).toEqual([{ token: 'k81', id: 1 }]);
  });
});

test('what a format stores in spite of toJSON', () => {
  const toJSON = () => 'nothing secret';
  const map = Object.assign(new Map([['token', 'k81']]), { toJSON });
  expect(redacted(map, removeProperty('token'))).toEqual({ $type: 'Map', values: {} });
  expect(validationJson({ token: 'k81', toJSON }, removeProperty('token'))).not.toHaveProperty(
    'token',
  );
});

test('the default steps leave getters as the first release stored them', () => {
  const session = new Session({ user: new Date(0) });
  expect(storedJson(session).fields).toEqual({
    token: { $type: 'undefined' },
    user: '1970-01-01T00:00:00.000Z',
  });
  expect(redacted(session, new ValueRedaction(isDate, '[Date]')).fields.user).toBe('[Date_1]');
});

test('a DOM that is too deep to write is refused', () => {
  const node = window.document.createElement('div');
  const overflow = () => 1 + overflow();
  Object.defineProperty(node, 'outerHTML', { get: overflow });
  for (const options of [{}, { redactions: [maskUuids()] }]) {
    expect(() => storedText({ node }, options)).toThrow(/^snapsmith: .*<div> is nested too deeply/);
  }
});
