import { isObject, isPropertyMatcher } from '../core/inspect/kinds';
import { checkOptions } from '../core/options/checks';
import { anEdition, type EditionOption } from '../core/options/edition';
import type { Serializer } from '../core/serializer/serializer';
import { inlineText } from './inline-text';
import { view } from './view';

interface TodoState {
  status: unknown;
  todos: unknown[];
}

function isTodoState(value: unknown): value is TodoState {
  // A matcher in place of the status would turn the whole list into "Unknown status".
  return (
    isObject(value) &&
    'status' in value &&
    Array.isArray(value.todos) &&
    !isPropertyMatcher(value.status)
  );
}

function lineOf(todo: unknown): string {
  if (!isObject(todo) || typeof todo.text !== 'string') return inlineText(todo);
  const { text, completed = false } = todo;
  return `${text} ${typeof completed === 'string' ? completed : completed ? '✅' : '❌'}`;
}

/**
 * Draws `{ status, todos: [{ text, completed }] }`.
 *
 * ```ts
 * asciiTodo();
 * // { status: 'loaded', todos: [{ text: 'Todo 1', completed: true }] } prints Todo 1 ✅
 * ```
 */
export function asciiTodo(options: EditionOption = {}): Serializer {
  checkOptions('asciiTodo', options, { edition: anEdition });
  const render = ({ status, todos }: TodoState): string[] => {
    if (status === 'loading') return ['Loading...'];
    if (status !== 'loaded') return ['Unknown status'];
    return todos.length === 0 ? ['No todos'] : Array.from(todos, lineOf);
  };
  return view('asciiTodo', isTodoState, render, options.edition);
}
