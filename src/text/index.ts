export { maskDates } from './mask-dates';
export { maskPaths } from './mask-paths';
export { maskUuids } from './mask-uuids';
export { normalizeWhitespace } from './normalize-whitespace';
export { replaceText } from './replace-text';
export { stripAnsi } from './strip-ansi';
