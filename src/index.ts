export { combine } from './core/combine';
export { isDate } from './core/kinds';
export type { Selector } from './core/selector-type';
export type { Serializer } from './core/serializer';
export type { Filter, Redaction } from './core/steps';
export { resolveNameAsFile, resolveNameAsFileSuffix } from './files/resolvers';
export { collapseRepeats } from './markup/collapse-repeats';
export { maskClassNames } from './markup/mask-class-names';
export { maskGeneratedIds } from './markup/mask-generated-ids';
export { maskTestIds } from './markup/mask-test-ids';
export { removeAttributes } from './markup/remove-attributes';
export { removeFrameworkAttributes } from './markup/remove-framework-attributes';
export { unwrapElements } from './markup/unwrap-elements';
export { stable } from './presets/stable';
export { ExcludeFilter, IncludeFilter, NullFilter, UndefinedFilter } from './values/filters';
export { maskDates } from './values/mask-dates';
export { maskPaths } from './values/mask-paths';
export { maskUuids } from './values/mask-uuids';
export { normalizeWhitespace } from './values/normalize-whitespace';
export { printDates } from './values/print-dates';
export { printErrors } from './values/print-errors';
export {
  ReplacedRedaction,
  RoundedRedaction,
  SortedRedaction,
  ValueRedaction,
} from './values/redactions';
export { removeProperty } from './values/remove-property';
export { PLACEHOLDER, replaceProperty } from './values/replace-property';
export { replaceText } from './values/replace-text';
export { stripAnsi } from './values/strip-ansi';
export { asciiLayout } from './views/ascii-layout';
export { asciiTable } from './views/ascii-table';
export { asciiTodo } from './views/ascii-todo';
export { asciiTree } from './views/ascii-tree';
export { defineView } from './views/define-view';
