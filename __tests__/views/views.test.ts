import { createElement } from 'react';
import {
  asciiLayout,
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

const lines = (value, ...serializers) => print(value, serializers).split('\n');
const todos = [
  { text: 'Todo 1', completed: true },
  { text: 'Todo 2', completed: false },
];

describe('asciiTodo', () => {
  test.each([
    ['loading', todos, ['Loading...']],
    ['loaded', todos, ['Todo 1 ✅', 'Todo 2 ❌']],
    ['loaded', [], ['No todos']],
    ['failed', todos, ['Unknown status']],
  ])('%s %#', (status, list, expected) => {
    expect(lines({ status, todos: list }, asciiTodo())).toEqual(expected);
  });

  test.each([{ status: 'loaded' }, { todos }, { status: 'loaded', todos: 3 }, null])(
    'does not claim %j',
    (value) => {
      expect(asciiTodo().test(value)).toBe(false);
    },
  );

  test('indents inside a larger value', () => {
    expect(lines([{ state: { status: 'loaded', todos } }], asciiTodo())).toEqual([
      '[',
      '  {',
      '    "state": Todo 1 ✅',
      '    Todo 2 ❌,',
      '  },',
      ']',
    ]);
  });
});

describe('defineView', () => {
  class Job {
    #tries = 2;
    constructor(public id) {}
    get tries() {
      return this.#tries;
    }
  }
  const view = defineView({
    test: (value) => value instanceof Job,
    render: (job) => [`${job.id} ×${job.tries}`],
  });

  test('draws the masked value, with numbers running through the snapshot', () => {
    expect(line([UUID_A, new Job(UUID_B), new Job(UUID_A)], view, maskUuids())).toBe(
      '["[UUID_1]", [UUID_2] ×2, [UUID_1] ×2]',
    );
  });

  test('shows a property matcher', () => {
    expect(line(new Job(expect.any(String)), view)).toBe('Any<String> ×2');
  });

  test('steps aside where a rule has removed what it needs', () => {
    expect(line({ status: 'loaded', todos: [] }, asciiTodo(), removeProperty('todos'))).toBe(
      '{"status": "loaded"}',
    );
  });

  test('refuses a drawing that is not lines', () => {
    expect(() => print(1, [defineView({ test: () => true, render: () => 5 as never })])).toThrow(
      'the render function of defineView() gave 5. Return an array of strings, one a line.',
    );
  });
});

describe('asciiLayout', () => {
  const tabs = (size, ...list) => ({ type: 'tabs', size, tabs: list });

  test('draws rows, columns and tabs', () => {
    const column = {
      type: 'column',
      size: 50,
      children: [
        tabs(30, { name: 'Module1' }, { name: 'Module2', active: true }),
        tabs(70, { name: 'Module3', active: true, focused: true }),
      ],
    };
    expect(
      lines(
        { type: 'row', children: [column, tabs(50, { name: 'Module4', active: true })] },
        asciiLayout(),
      ),
    ).toEqual([
      'row',
      '| column (50%)',
      '| | [Module1, Module2*]  (30%)',
      '| | [Module3**]  (70%)',
      '| [Module4*]  (50%)',
    ]);
  });

  test('leaves a row with a node that it could not show', () => {
    const value = { type: 'row', children: [{ type: 'image' }] };
    expect(print(value, [asciiLayout()])).toBe(print(value));
  });
});

describe('asciiTable', () => {
  test('aligns CJK and emoji', () => {
    expect(
      lines(
        [
          { name: '山田', n: 1 },
          { name: '👩‍💻', extra: null },
        ],
        asciiTable(),
      ),
    ).toEqual([
      '| name | n | extra |',
      '| ---- | - | ----- |',
      '| 山田 | 1 |       |',
      '| 👩‍💻   |   | null  |',
    ]);
  });

  test('values that differ give cells that differ, each on one line', () => {
    const values = [
      1,
      '1',
      1n,
      '1n',
      null,
      'null',
      undefined,
      '',
      ' ',
      'a|b',
      'a\nb',
      [],
      '[]',
      {},
      new Set([1]),
      new Set([2]),
      new Date(0),
      new Date(0).toISOString(),
    ];
    const rows = lines(
      values.map((value) => ({ value })),
      asciiTable(),
    ).slice(2);
    expect([rows.length, new Set(rows).size]).toEqual([values.length, values.length]);
  });

  test('takes columns and a test, and survives a cycle', () => {
    const row: Record<string, unknown> = { id: 1, hidden: 2 };
    row.self = row;
    const table = asciiTable({ columns: ['self', 'id'], test: (rows) => rows[0].id === 1 });
    expect(lines([row], table).at(-1)).toBe('| [Circular] | 1  |');
    expect(line([{ id: 2 }], table)).toBe('[{"id": 2}]');
  });

  test.each([[[]], [[1]], [[{ a: 1 }, null]], [[{}]], [[new Date(0)]]])(
    'does not claim %j',
    (value) => {
      expect(asciiTable().test(value)).toBe(false);
    },
  );
});

test('asciiTree draws box lines and survives a cycle', () => {
  const root = { name: 'src', items: [{ name: 'a', items: [{ name: 'b\nc' }] }] as object[] };
  root.items.push(root);
  const tree = asciiTree<typeof root>({
    test: (value) => Object(value).name === 'src',
    label: (node) => node.name,
    children: (node) => node.items as never,
  });
  expect(lines(root, tree)).toEqual([
    'src',
    '├── a',
    '│   └── b',
    '│       c',
    '└── src [Circular]',
  ]);
});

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
