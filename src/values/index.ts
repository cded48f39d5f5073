export { ExcludeFilter, IncludeFilter, NullFilter, UndefinedFilter } from './filters';
export { printDates } from './print-dates';
export { printErrors } from './print-errors';
export { ReplacedRedaction, RoundedRedaction, SortedRedaction, ValueRedaction } from './redactions';
export { removeProperty } from './remove-property';
export { PLACEHOLDER, replaceProperty } from './replace-property';
