/** @jest-environment jsdom */
import { List } from 'immutable';
import { createElement as h } from 'react';
import * as lib from '../../src';
import { ariaTree } from '../../src/aria';
import { countChanges, printWithoutRules } from '../../src/core/print/inspection';
import { partsOf } from '../../src/core/rules/brand';
import type { Rule } from '../../src/core/rules/rule';
import { printer } from '../../src/print';
import { html, UUID_A, UUID_B } from '../support/print';

const { withRules, withoutRules, replaceProperty, maskUuids, maskDates, stripAnsi, stable } = lib;
const DUE = new Date('2031-05-01T00:00:00Z');
const RED = '\x1b[31mred\x1b[39m';
const preset = stable({ edition: 2 });
const plain = printer();
const masked = printer(preset);

describe('withRules', () => {
  test('adds to the registered rules, for its value alone', () => {
    const order = { id: UUID_A, total: 5 };
    expect(masked([withRules(order, replaceProperty('total', 0)), order])).toBe(
      plain([
        { id: '[UUID_1]', total: 0 },
        { id: '[UUID_1]', total: 5 },
      ]),
    );
  });

  test('is asked first, and the nearest wrapper before the others', () => {
    const as = (text) => replaceProperty('a', text);
    const value = withRules({ a: 0, b: withRules({ a: 0 }, as('inner')) }, as('outer'));
    expect(printer(as('registered'))(value)).toBe(plain({ a: 'outer', b: { a: 'inner' } }));
  });

  test('shares numbers with the rest, and between wrappers', () => {
    const own = (id) => withRules(id, maskUuids());
    expect(masked([UUID_A, own(UUID_B), own(UUID_A), UUID_B])).toBe(
      plain(['[UUID_1]', '[UUID_2]', '[UUID_1]', '[UUID_2]']),
    );
    expect(plain([own(UUID_A), own(UUID_B)])).toBe(plain(['[UUID_1]', '[UUID_2]']));
  });

  test('starts its selectors at its value, while those around it go on', () => {
    const order = withRules({ a: 1, b: 2, c: 3 }, new lib.ExcludeFilter('.a'));
    expect(printer(new lib.ExcludeFilter('.order.b'))({ a: 1, order })).toBe(
      plain({ a: 1, order: { c: 3 } }),
    );
    const deep = withRules({ a: { b: 1, c: 2 }, d: { e: 1 } }, new lib.IncludeFilter('.*.b'));
    expect(plain({ deep, x: 1 })).toBe(plain({ deep: { a: { b: 1 } }, x: 1 }));
  });

  test('fails where an IncludeFilter selects nothing, in each wrapper by itself', () => {
    const only = new lib.IncludeFilter('.total');
    const value = [withRules({ total: 1 }, only), withRules({ totl: 1 }, only)];
    const message = /withRules\(\) would store an empty snapshot[^]*The nearest path is \.totl/;
    expect(() => plain(value)).toThrow(message);
    expect(() => preset.apply(value)).toThrow(message);
  });

  test("takes views, printErrors and other people's serializers", () => {
    const rows = [{ id: UUID_A }];
    const table = lib.asciiTable({ edition: 2 });
    expect(masked({ rows: withRules(rows, table) })).toBe(printer(table, preset)({ rows }));
    const error = Object.assign(new Error('no'), { code: 7 });
    expect(plain([withRules(error, lib.printErrors()), error])).toMatch(
      /"code": 7[^]*\[Error: no]/,
    );
    const cents = { test: (v) => typeof v === 'number', print: (v) => `${v}¢` };
    expect(plain([withRules(1, cents), 2])).toBe('[\n  1¢,\n  2,\n]');
  });

  test('prints the styles that its own rule gathers', () => {
    document.head.innerHTML = '<style data-emotion="css">.css-1x2y3z4{color:red;}</style>';
    const [element, rule] = [html('<p class="css-1x2y3z4"></p>'), { edition: 2, styles: 'print' }];
    const expected = printer(lib.maskClassNames(rule as never))({ element });
    expect(expected).toContain('color: red');
    expect(plain({ element: withRules(element, lib.maskClassNames(rule as never)) })).toBe(
      expected,
    );
  });
});

describe('withoutRules', () => {
  test('switches one factory off inside a preset, and keeps the others', () => {
    const output = `${RED} ${UUID_A}`;
    expect(masked([withoutRules(output, stripAnsi), output])).toBe(
      plain([`${RED} [UUID_1]`, 'red [UUID_1]']),
    );
    expect(plain(withoutRules(withRules(output, preset), stripAnsi))).toBe(`"${RED} [UUID_1]"`);
  });

  test('takes a preset for the factories in it', () => {
    const print = printer(preset, replaceProperty('n', 0));
    expect(print(withoutRules({ id: UUID_A, n: 1 }, stable))).toBe(plain({ id: UUID_A, n: 0 }));
  });

  test('keeps rules off a part, its keys and the property that holds it', () => {
    const print = printer(preset, lib.removeProperty('due'));
    const part = { [UUID_A]: 1 };
    expect(print({ [UUID_B]: withoutRules(part), due: withoutRules(DUE) })).toBe(
      plain({ '[UUID_1]': part, due: DUE }),
    );
  });

  test('leaves only the rules of a withRules right beside it', () => {
    const [value, expected] = [[UUID_A, DUE], plain([UUID_A, '[Date]'])];
    expect(masked(withRules(withoutRules(value), maskDates()))).toBe(expected);
    expect(masked(withoutRules(withRules(value, maskDates())))).toBe(expected);
  });

  test('tells the views apart', () => {
    const [rows, state] = [[{ a: 1 }], { status: 'loading', todos: [] }];
    const print = printer(lib.asciiTable(), lib.asciiTodo());
    expect(print(withoutRules({ rows, state }, lib.asciiTable))).toBe(
      printer(lib.asciiTodo())({ rows, state }),
    );
  });

  test('knows the rules of every factory that needs no argument by its name', () => {
    const presets = ['stable', 'commandOutput'];
    const made = Object.entries(lib).flatMap(([name, factory]) => {
      if (name === 'readResponse') return [];
      try {
        return (partsOf((factory as () => unknown)()) ?? []).map((rule) => [
          name,
          (rule as Rule).name,
        ]);
      } catch {
        return [];
      }
    });
    expect(made.length).toBeGreaterThan(40);
    expect(made.filter(([name, rule]) => name !== rule && !presets.includes(name!))).toEqual([]);
  });

  test('knows ariaTree, which comes from another entry', () => {
    const heading = html('<h1>Hi</h1>');
    expect(printer(ariaTree())(withoutRules(heading, ariaTree))).toBe(plain(heading));
  });
});

describe('at any depth', () => {
  const tagged = {
    test: (value) => value?.tag === 'box',
    print: (box, print) => `Box(${print(box.content)}, ${print(box.other)})`,
  };
  const mockCalledWith = (...args) => {
    const mock = jest.fn();
    mock(...args);
    return mock;
  };
  const HOLDERS = {
    'a list': (part, other) => [[part], other],
    'a Map': (part, other) =>
      new Map([
        [part, part],
        [other, other],
      ]),
    'a Set': (part, other) => new Set([part, other]),
    'the result of toJSON': (part, other) => ({ toJSON: () => ({ part, other }) }),
    'a React prop': (part, other) => h('a', { title: part, lang: other }),
    'a React child': (part, other) => h('a', null, part, h('b', null, other)),
    'an Immutable list': (part, other) => List([part, other]),
    "a mock's call": mockCalledWith,
    "another serializer's value": (content, other) => ({ tag: 'box', content, other }),
  };
  const PARTS = { string: UUID_A, Date: DUE, object: { at: DUE, ids: [UUID_A] } };

  describe.each(Object.entries(HOLDERS))('in %s', (_, hold) => {
    test.each(Object.entries(PARTS))('a wrapped %s prints as it would alone', (_, part) => {
      const expected = printer(tagged)(hold(part, '[UUID_1]'));
      expect(printer(preset, tagged)(hold(withoutRules(part), UUID_B))).toBe(expected);
      expect(printer(tagged, preset)(hold(withoutRules(part), UUID_B))).toBe(expected);
      expect(printer(tagged)(hold(withRules(part), '[UUID_1]'))).toBe(expected);
    });
  });

  test('an element, and HTML in a string', () => {
    const source = '<label for=":r1:">a</label>';
    expect(masked([withoutRules(html(source), lib.maskGeneratedIds), withoutRules(source)])).toBe(
      plain([html(source), source]),
    );
    expect(plain(withRules(source, preset))).toBe('"<label for="id-1">a</label>"');
  });

  test('a row of a view', () => {
    const table = lib.asciiTable();
    expect(printer(table, preset)([{ id: UUID_B }, withoutRules({ id: UUID_A })])).toBe(
      printer(table)([{ id: '[UUID_1]' }, { id: UUID_A }]),
    );
  });

  test('a cell of a view', () => {
    const table = lib.asciiTable();
    const rows = [{ id: withoutRules(UUID_A) }, { id: UUID_A }];
    expect(printer(table, preset)(rows)).toBe(printer(table)([{ id: UUID_A }, { id: '[UUID_1]' }]));
  });

  test('around and inside changesBetween', () => {
    const expected = printer(maskDates())(lib.changesBetween([UUID_A], [UUID_B]));
    expect(masked(withoutRules(lib.changesBetween([UUID_A], [UUID_B])))).toBe(expected);
    expect(masked(lib.changesBetween(withoutRules([UUID_A]), withoutRules([UUID_B])))).toBe(
      expected,
    );
  });

  test('a cycle that leads through a wrapper', () => {
    const node: Record<string, unknown> = { id: UUID_A };
    node.self = withoutRules(node);
    expect(masked(node)).toBe('{\n  "id": "[UUID_1]",\n  "self": [Circular],\n}');
    const copy = preset.apply(node) as typeof node;
    expect(copy.self).toBe(copy);
  });

  test('apply() gives plain data, also of an object that stands inside and outside', () => {
    const user = { id: UUID_A, n: 1 };
    const value = [user, withoutRules(user), withRules(user, replaceProperty('n', 0))];
    expect(preset.apply(value)).toStrictEqual([
      { id: '[UUID_1]', n: 1 },
      user,
      { id: '[UUID_1]', n: 0 },
    ]);
  });
});

test.each([
  [() => withRules(1, maskDates as never), 'such as maskUuids() with its parentheses'],
  [() => withoutRules(1, stripAnsi() as never), 'as in withoutRules(value, stripAnsi)'],
  [() => withoutRules(1, () => preset), 'needs factories of snapsmith, but got a function'],
  [() => withoutRules(1, undefined as never), 'but got undefined'],
  [() => withRules(Promise.resolve()), 'Write withRules(await promise, …)'],
  [() => Reflect.get(withRules(new Error('a', { cause: 1 })), 'message'), 'Catch the error'],
  [() => JSON.stringify(withRules({})), "printer() of 'snapsmith/print'"],
  [() => plain({ ...withRules([1]) }), 'Spread first, then wrap'],
])('misuse %# says what to write', (use, advice) => {
  expect(use).toThrow(advice);
});

describe('for review', () => {
  const value = { a: `${UUID_A} ${UUID_B}`, b: withRules({ n: 1 }, replaceProperty('n')), c: RED };

  test('a print without any rule', () => {
    expect(printWithoutRules(() => masked(value))).toBe(plain({ ...value, b: { n: 1 } }));
    expect(masked(UUID_A)).toBe('"[UUID_1]"');
  });

  test('the count of what each factory changed', () => {
    expect(Object.fromEntries(countChanges(() => masked(value)))).toEqual({
      maskUuids: 2,
      replaceProperty: 1,
      stripAnsi: 1,
    });
  });
});
