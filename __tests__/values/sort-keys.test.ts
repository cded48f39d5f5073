import { combine, maskUuids, sortKeys } from '../../src';
import { formatJson } from '../../src/formats/json';
import { formatYaml } from '../../src/formats/yaml';
import { UUID_A, UUID_B } from '../support/print';

const json = (value, rule = sortKeys()) => formatJson(rule.apply(value), 0).trim();

describe('sortKeys', () => {
  test('sorts by code unit at any depth, and leaves items and the input alone', () => {
    const value = { b: [{ z: 1, Z: 2 }, 0], a: new Map(Object.entries({ y: 1, x: 2 })) };
    expect(json(value)).toBe('{"a":{"$type":"Map","values":{"x":2,"y":1}},"b":[{"Z":2,"z":1},0]}');
    expect(Object.keys(value)).toEqual(['b', 'a']);
    expect(formatYaml(sortKeys().apply({ b: 1, a: 2 }), 2)).toBe('a: 2\nb: 1\n');
  });

  test('sorts instances, errors and what toJSON returns', () => {
    class Point {
      y = 1;
      x = 2;
    }
    expect(json(new Point())).toBe('{"x":2,"y":1}');
    expect(json({ toJSON: () => ({ b: 1, a: 2 }) })).toBe('{"a":2,"b":1}');
    expect(json(Object.assign(new Error('no', { cause: 0 }), { b: 1, a: 2 }))).toBe(
      '{"$type":"Error","name":"Error","message":"no","a":2,"b":1,"cause":0}',
    );
  });

  test('loses no key, and follows no cycle', () => {
    const value = JSON.parse('{"b":1,"__proto__":2,"10":3,"9":4}');
    value.a = value;
    expect(json(value)).toBe(
      '{"9":4,"10":3,"__proto__":2,"a":{"$type":"Circular","levelsUp":1},"b":1}',
    );
  });

  test('lets a getter read private state', () => {
    const totals = new WeakMap();
    const value = {
      b: 1,
      get a() {
        return totals.get(this);
      },
    };
    totals.set(value, 2);
    expect(json(value)).toBe('{"a":2,"b":1}');
  });

  test('lets no masked key decide the order', () => {
    expect(json({ [UUID_A]: 'first', [UUID_B]: 'second' }, combine(sortKeys(), maskUuids()))).toBe(
      '{"[UUID_1]":"first","[UUID_2]":"second"}',
    );
  });
});
