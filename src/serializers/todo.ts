import { asciiTodo } from '../views/ascii-todo';

const serializer = asciiTodo();

export const { test, serialize } = serializer;
export default serializer;
