export { combine } from './core/combine';
export { isDate } from './core/kinds';
export type { Selector } from './core/selector-type';
export type { Serializer } from './core/serializer';
export type { Filter, Redaction } from './core/steps';
export { ExcludeFilter, IncludeFilter, NullFilter, UndefinedFilter } from './values/filters';
export {
  ReplacedRedaction,
  RoundedRedaction,
  SortedRedaction,
  ValueRedaction,
} from './values/redactions';
export { removeProperty } from './values/remove-property';
export { PLACEHOLDER, replaceProperty } from './values/replace-property';
