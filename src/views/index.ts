export { asciiLayout } from './ascii-layout';
export { asciiTable, type AsciiTableOptions } from './ascii-table';
export { asciiTodo } from './ascii-todo';
export { asciiTree, type AsciiTreeOptions } from './ascii-tree';
export { changesBetween, type ChangesBetweenOptions } from './changes-between';
export { defineView, type ViewDefinition } from './define-view';
