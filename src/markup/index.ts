export { collapseRepeats, type CollapseRepeatsOptions } from './collapse-repeats';
export { maskClassNames, type MaskClassNamesOptions } from './mask-class-names';
export { maskGeneratedIds, type MaskGeneratedIdsOptions } from './mask-generated-ids';
export { maskTestIds, type MaskTestIdsOptions } from './mask-test-ids';
export { printReactElements } from './print-react-elements';
export { removeAttributes } from './remove-attributes';
export {
  removeFrameworkAttributes,
  type RemoveFrameworkAttributesOptions,
} from './remove-framework-attributes';
export { unwrapElements } from './unwrap-elements';
