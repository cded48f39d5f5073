export { collapseRepeats } from './collapse-repeats';
export { maskClassNames } from './mask-class-names';
export { maskGeneratedIds } from './mask-generated-ids';
export { maskTestIds } from './mask-test-ids';
export { removeAttributes } from './remove-attributes';
export { removeFrameworkAttributes } from './remove-framework-attributes';
export { unwrapElements } from './unwrap-elements';
