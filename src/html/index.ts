export { htmlStrings, type HtmlStringsOptions } from './html-strings';
export { printFormState } from './print-form-state';
export { printShadowRoots } from './print-shadow-roots';
export { printWrappers } from './print-wrappers';
