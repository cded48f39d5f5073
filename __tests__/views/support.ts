import { print } from '../support/print';

export const lines = (value, ...serializers) => print(value, serializers).split('\n');
export const todos = [
  { text: 'Todo 1', completed: true },
  { text: 'Todo 2', completed: false },
];
