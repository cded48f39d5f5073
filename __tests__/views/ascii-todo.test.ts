import { asciiTodo } from '../../src';
import { lines, todos } from './support';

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
