export { asciiLayout } from './ascii-layout';
export { asciiTable } from './ascii-table';
export { asciiTodo } from './ascii-todo';
export { asciiTree } from './ascii-tree';
export { defineView } from './define-view';
export { changesBetween } from './changes-between';
