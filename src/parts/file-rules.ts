export { applySteps } from '../core/serializer/apply';
export { dataSnapshot } from '../matchers/data-snapshot';
