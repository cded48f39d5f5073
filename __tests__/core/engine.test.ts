import { inspect } from 'node:util';
import vm from 'node:vm';
import Immutable from 'immutable';
import { createElement } from 'react';
import {
  combine,
  ExcludeFilter,
  maskDates,
  maskUuids,
  removeProperty,
  replaceProperty,
  replaceText,
} from '../../src';
import { line, print, UUID_A, UUID_B } from '../support/print';

const id = replaceProperty('id', '[ID]');
const numbered = replaceProperty({ property: 'id', placeholder: '[ID]', numbered: true });

class User {
  #role = 'admin';
  id = 7;
  get role() {
    return this.#role;
  }
}

describe('a value stays what it is', () => {
  test.each([
    ['an instance', new User(), 'User {"id": "[ID]"}'],
    ['an Error', Object.assign(new TypeError('bad'), { id: 1 }), '[TypeError: bad]'],
    ['an array', Object.assign([1], { id: 1 }), '[1]'],
    ['a Map', Object.assign(new Map([['id', 1]]), { id: 1 }), 'Map {"id" => "[ID]"}'],
    ['a Set', new Set([{ id: 1 }]), 'Set {{"id": "[ID]"}}'],
    ['a Date', Object.assign(new Date(0), { id: 1 }), '1970-01-01T00:00:00.000Z'],
    ['toJSON', { secret: 1, toJSON: () => ({ id: 1 }) }, '{"id": "[ID]"}'],
    ['a null prototype', Object.assign(Object.create(null), { id: 1 }), '{"id": "[ID]"}'],
    ['__proto__', JSON.parse('{"__proto__": {"id": 1}}'), '{"__proto__": {"id": "[ID]"}}'],
    ['a symbol key', { [Symbol('s')]: { id: 1 } }, '{Symbol(s): {"id": "[ID]"}}'],
    ['a frozen object', Object.freeze({ id: 1 }), '{"id": "[ID]"}'],
    [
      'another realm',
      vm.runInNewContext('[new Map([[{ id: 1 }, 2]])]'),
      '[Map {{"id": "[ID]"} => 2}]',
    ],
    ['a property matcher', { id: expect.any(String) }, '{"id": Any<String>}'],
    ['Immutable.Map', Immutable.Map({ id: 1 }), 'Immutable.Map {"id": "[ID]"}'],
    ['Immutable.List', Immutable.List([{ id: 1 }]), 'Immutable.List [{"id": "[ID]"}]'],
    [
      'Immutable.Record',
      Immutable.Record({ id: 1, n: 2 })(),
      'Immutable.Record {"id": "[ID]", "n": 2}',
    ],
    [
      'React props',
      createElement('a', { id: 'x', on: { id: 1 } }),
      '<a id="[ID]" on={{"id": "[ID]"}} />',
    ],
  ])('%s', (_, value, expected) => {
    expect(line(value, id)).toBe(expected);
  });

  test('removing "length" or "message" leaves arrays and Errors alone', () => {
    const value = { length: 1, list: [1], error: new Error('kept') };
    expect(line(value, removeProperty(['length', 'message']))).toBe(
      '{"error": [Error: kept], "list": [1]}',
    );
  });

  test('cycles are marked and shared references are not', () => {
    const shared = { id: 1 };
    const value: Record<string, unknown> = { a: shared, b: shared };
    value.self = value;
    expect(line(value, id)).toBe('{"a": {"id": "[ID]"}, "b": {"id": "[ID]"}, "self": [Circular]}');
    expect(shared).toEqual({ id: 1 });
  });

  test('a getter that throws can be removed, and fails otherwise', () => {
    const value = {
      get lazy() {
        throw new Error('not loaded');
      },
    };
    expect(line(value, removeProperty('lazy'))).toBe('{}');
    expect(() => line(value, id)).toThrow('not loaded');
  });
});

describe('several serializers', () => {
  test('all apply, and on one key the first asked wins', () => {
    const value = { id: 1, password: 2 };
    expect(line(value, id, replaceProperty('id', 'late'), removeProperty('password'))).toBe(
      '{"id": "[ID]"}',
    );
    expect(line(value, removeProperty('id'), id)).toBe('{"password": 2}');
    expect(line(value, combine(replaceProperty('id', 'early'), id))).toBe(
      '{"id": "early", "password": 2}',
    );
  });

  test('a rule that names a property goes before one that names a kind of value', () => {
    const value = { at: new Date(), id: UUID_A };
    expect(line(value, maskDates(), maskUuids(), id, removeProperty('at'))).toBe('{"id": "[ID]"}');
  });

  test('other rules apply inside what a placeholder function returns, but not its own', () => {
    const wrap = replaceProperty('id', (value) => ({ id: value, password: 1 }));
    expect(line({ id: 5 }, wrap, removeProperty('password'))).toBe('{"id": {"id": 5}}');
  });

  test('combine takes only serializers', () => {
    expect(() => combine(id, maskUuids as never)).toThrow(
      'combine() needs "serializers[1]" to be a serializer, such as maskUuids() with its parentheses, but got a function.',
    );
  });
});

describe("other people's serializers", () => {
  class Box {
    #content;
    constructor(content) {
      this.#content = content;
    }
    static plugin = {
      test: (value) => value instanceof Box,
      serialize: (box, config, indentation, depth, refs, printer) =>
        `Box<${box.#content.map((part) => printer(part, config, indentation, depth + 1, refs)).join('|')}>`,
    };
  }
  const forUsers = (serialize) => ({ test: (value) => value instanceof User, serialize });

  test.each([
    ['before', [Box.plugin, numbered]],
    ['after', [numbered, Box.plugin]],
    ['combined with', [combine(Box.plugin, numbered)]],
  ])('asked %s ours, they print masked parts with one run of numbers', (_, serializers) => {
    const box = new Box([{ id: 'a' }, { id: 'b' }, { id: 'a' }]);
    expect(line(box, ...serializers)).toBe(
      'Box<{"id": "[ID_1]"}|{"id": "[ID_2]"}|{"id": "[ID_1]"}>',
    );
  });

  test('they read masked own properties, and private fields still work', () => {
    expect(
      line(
        [new User()],
        id,
        forUsers((user) => `${user.role} ${user.id}`),
      ),
    ).toBe('[admin [ID]]');
  });

  test('what they read masked and then print is not masked twice', () => {
    const spread = forUsers((user, ...rest) => rest.pop()({ ...user }, ...rest));
    const user = Object.assign(new User(), { pet: 'cat' });
    expect(line(user, numbered, replaceText('cat', 'cat!'), spread)).toBe(
      '{"id": "[ID_1]", "pet": "cat!"}',
    );
  });

  test('one that cannot work with a placeholder gets the real value', () => {
    expect(
      line(
        new User(),
        id,
        forUsers((user) => user.id.toFixed(1)),
      ),
    ).toBe('7.0');
  });

  test('what they read deep inside is masked, and the rest is the real thing', () => {
    const labels = new WeakMap();
    const user = Object.assign(new User(), {
      team: { at: new Date().toISOString(), password: 1 },
      tag: {},
    });
    labels.set(user.tag, 'known');
    const plugin = forUsers((value) => `${JSON.stringify(value.team)} ${labels.get(value.tag)}`);
    expect(line(user, removeProperty('password'), maskDates(), plugin)).toBe(
      '{"at":"[Date]"} known',
    );
  });

  test('a part that they print keeps its own path', () => {
    const user = Object.assign(new User(), { a: { b: { id: 1, n: 2 } } });
    const plugin = forUsers((value, ...rest) => rest.pop()(value.a.b, ...rest));
    expect(line(user, new ExcludeFilter('.id'), plugin)).toBe('{"id": 1, "n": 2}');
    expect(line(user, new ExcludeFilter('.a.b.id'), plugin)).toBe('{"n": 2}');
  });

  test('one that uses util.inspect sees the masks', () => {
    expect(
      line(
        new User(),
        id,
        forUsers((value) => inspect(value)),
      ),
    ).toBe("User { id: '[ID]' }");
  });

  describe('with a stand-in', () => {
    const run = (fields, draw, ...rules) => {
      const plugin = {
        test: (value) => value?.own === true,
        serialize: (value, config, indentation, depth, refs, printer) =>
          draw(value, (part) => printer(part, config, indentation, depth, refs)),
      };
      return line({ own: true, ...fields }, ...rules, maskUuids(), maskDates(), plugin);
    };

    test('a selector applies once to what they copy and print', () => {
      const draw = (value, print) => print({ rows: [...value.rows] });
      expect(run({ rows: [1, 2, 3] }, draw, new ExcludeFilter('.rows[0]'))).toBe(
        '{"rows": [2, 3]}',
      );
    });

    test("an array's other properties are there", () => {
      const list = Object.assign([UUID_A], { total: 5 });
      expect(run({ list }, (value) => `${value.list[0]} ${value.list.total}`)).toBe('[UUID_1] 5');
    });

    test('what they change in it is printed', () => {
      const draw = ({ user }, print) => {
        delete user.secret;
        return print(Object.assign(user, { total: 40 }));
      };
      expect(run({ user: { id: UUID_A, secret: 1 } }, draw)).toBe(
        '{"id": "[UUID_1]", "total": 40}',
      );
    });

    test('util.inspect sees true numbers, at any depth', () => {
      const draw = (value) => inspect(value.list);
      expect(run({ list: [UUID_A, { id: UUID_B }] }, draw)).toBe(
        "[ '[UUID_1]', { id: '[UUID_2]' } ]",
      );
    });

    test('Dates stay Dates until they are printed', () => {
      const draw = ({ from, to }, print) => `${to - from} ms to ${print(to)}`;
      expect(run({ from: new Date(0), to: new Date(5) }, draw)).toBe('5 ms to "[Date]"');
    });

    test('a part that cannot be read does no harm while they leave it alone', () => {
      const { proxy, revoke } = Proxy.revocable({}, {});
      revoke();
      expect(run({ proxy, odd: Object.create(Map.prototype) }, () => 'ok')).toBe('ok');
    });

    test('their guard against re-entry holds', () => {
      const busy = new Set();
      const wrap = {
        test: (value) => value?.id !== undefined && !busy.has(value),
        serialize: (value, ...rest) => (busy.add(value), `W${rest.pop()(value, ...rest)}`),
      };
      expect(line({ id: UUID_A }, maskUuids(), wrap)).toBe('W{"id": "[UUID_1]"}');
    });
  });

  test('their own cycle check works', () => {
    const user = Object.assign(new User(), { friend: {} });
    user.friend = user;
    const plugin = forUsers((value, config, indentation, depth, refs, printer) =>
      refs.includes(value)
        ? 'me'
        : `${value.id} > ${printer(value.friend, config, indentation, depth, [...refs, value])}`,
    );
    expect(line(user, id, plugin)).toBe('[ID] > me');
  });

  test('one for Dates wins over maskDates only if it is asked first', () => {
    const years = {
      test: (v) => v instanceof Date,
      serialize: (date) => `y${date.getUTCFullYear()}`,
    };
    expect(line([new Date(0)], years, maskDates())).toBe('[y1970]');
    expect(line([new Date(0)], maskDates(), years)).toBe('["[Date]"]');
  });

  test('ours with a narrower test applies only where that test holds', () => {
    const narrowed = { ...id, test: (value) => value instanceof User };
    expect(line({ id: 1, user: new User() }, narrowed, removeProperty('x'))).toBe(
      '{"id": 1, "user": User {"id": "[ID]"}}',
    );
  });

  test('a selector does not take a part that they print for the root', () => {
    expect(line(new Box([{ id: 1 }]), Box.plugin, new ExcludeFilter('.id'))).toBe('Box<{"id": 1}>');
  });
});

describe('depth', () => {
  const nest = (levels) => {
    let value: object = { id: 1 };
    for (let level = 1; level < levels; level++) value = [value];
    return value;
  };

  test("goes beyond that of the runner's printer", () => {
    expect(() => print(nest(10_000), [], { min: true })).toThrow(RangeError);
    expect(print(nest(10_000), [id], { min: true })).toBe(
      `${'['.repeat(9999)}{"id": "[ID]"}${']'.repeat(9999)}`,
    );
  });

  test('past the limit is a clear error', () => {
    const message = /nested too deeply to print \(the limit is 10000 levels.*Snapshot a part/;
    expect(() => print(nest(10_001), [id])).toThrow(message);
    expect(() => id.apply(nest(100_000))).toThrow(message);
  });
});
