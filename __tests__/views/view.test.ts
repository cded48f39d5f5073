import { createElement } from 'react';
import {
  asciiTable,
  asciiTodo,
  asciiTree,
  collapseRepeats,
  defineView,
  maskDates,
  maskUuids,
  removeProperty,
  ReplacedRedaction,
} from '../../src';
import { line, print, UUID_A, UUID_B } from '../support/print';
import { lines, todos } from './support';

describe('a view with other rules', () => {
  test('sees instances, not their toJSON, and what their getters keep', () => {
    const done = new WeakMap();
    class Todo {
      text = UUID_A;
      get completed() {
        return done.get(this);
      }
      toJSON() {
        return { text: this.text };
      }
    }
    const todo = new Todo();
    done.set(todo, true);
    expect(line({ status: 'loaded', todos: [todo] }, asciiTodo(), maskUuids())).toBe('[UUID_1] ✅');
  });

  test('a table masks what toJSON returns, and a shared row by its own path', () => {
    const row = { cell: { toJSON: () => ({ id: UUID_A, password: 1 }) }, n: 1 };
    const rules = [
      maskUuids(),
      removeProperty('password'),
      new ReplacedRedaction('[1].n', 'X', false),
    ];
    expect(lines([row, row], asciiTable(), ...rules).slice(2)).toEqual([
      '| {id: "[UUID_1]"} | 1 |',
      '| {id: "[UUID_1]"} | X |',
    ]);
  });

  test('lookups by a masked key still find their value', () => {
    class Team {
      #names = new Map([[UUID_A, 'Ada']]);
      lead = { id: UUID_A };
      roles = new Map([[this.lead, 'chair']]);
      nameOf(id) {
        return this.#names.get(id);
      }
    }
    const view = defineView({
      test: (value) => value instanceof Team,
      render: (team) => [`${team.nameOf(team.lead.id)}, ${team.roles.get(team.lead)}`],
    });
    expect(line(new Team(), view, maskUuids())).toBe('Ada, chair');
  });

  test('numbers only what it draws', () => {
    const rows = [{ id: UUID_A, ref: UUID_B }];
    expect(lines(rows, asciiTable({ columns: ['ref'] }), maskUuids()).at(-1)).toBe('| [UUID_1] |');
  });

  test('reads no more of a web of objects than it draws', () => {
    const items = Array.from({ length: 40 }, () => ({ name: UUID_A, peers: [] as object[] }));
    for (const item of items) item.peers = items;
    const tree = asciiTree({
      test: (value) => value?.items,
      label: (node) => node.name,
      children: (node) => node.items,
    });
    const drawn = lines({ name: 'all', items }, tree, maskUuids(), collapseRepeats({ keep: 1 }));
    expect([drawn.length, drawn.at(-1)]).toEqual([41, '└── [UUID_1]']);
  });

  test('a table leaves a cell to the serializer that claims it', () => {
    const sizes = {
      test: (value) => value instanceof Set,
      serialize: (set) => `${set.size} members`,
    };
    const row = { a: new Set([1]), b: createElement('b', { id: UUID_A }) };
    expect(lines([row], asciiTable(), sizes, maskUuids()).at(-1)).toBe(
      '| 1 members | <b id="[UUID_1]" /> |',
    );
  });

  test('says so when a mask makes it fail', () => {
    const year = defineView({ test: (value) => value?.at, render: ({ at }) => [at.getFullYear()] });
    expect(() => print({ at: new Date() }, [year, maskDates()])).toThrow(
      'a view failed on the masked value: at.getFullYear is not a function. Masks apply before it draws',
    );
  });
});

describe('a nested view of several lines', () => {
  const state = { status: 'loaded', todos };

  test('starts on a line of its own in edition 2', () => {
    const value = { rows: [{ id: 1 }], byName: new Map([['a', state]]) };
    expect(lines(value, asciiTable({ edition: 2 }), asciiTodo({ edition: 2 }))).toEqual([
      '{',
      '  "byName": Map {',
      '    "a" =>',
      '      Todo 1 ✅',
      '      Todo 2 ❌,',
      '  },',
      '  "rows":',
      '    | id |',
      '    | -- |',
      '    | 1  |,',
      '}',
    ]);
  });

  test('follows its key in edition 1', () => {
    expect(lines({ state }, asciiTodo())).toEqual([
      '{',
      '  "state": Todo 1 ✅',
      '  Todo 2 ❌,',
      '}',
    ]);
  });

  test.each([[state], [[state]], [{ one: { status: 'loading', todos } }]])(
    'prints alike in both where it has no key, or one line: %#',
    (value) => expect(lines(value, asciiTodo({ edition: 2 }))).toEqual(lines(value, asciiTodo())),
  );
});
