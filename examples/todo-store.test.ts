import { asciiTodo } from 'snapsmith';

expect.addSnapshotSerializer(asciiTodo());

class TodoStore {
  status = 'loading';
  todos: { text: string; completed: boolean }[] = [];

  load(...texts: string[]) {
    this.status = 'loaded';
    this.todos = texts.map((text) => ({ text, completed: false }));
  }

  complete(index: number) {
    this.todos[index]!.completed = true;
  }
}

test('a todo list from start to finish', () => {
  const store = new TodoStore();
  expect(store).toMatchInlineSnapshot(`Loading...`);

  store.load();
  expect(store).toMatchInlineSnapshot(`No todos`);

  store.load('Todo 1', 'Todo 2');
  store.complete(0);
  expect(store).toMatchInlineSnapshot(`
    Todo 1 ✅
    Todo 2 ❌
  `);
});
