export { applySteps } from '../core/steps';
export { dataSnapshot } from '../matchers/data-snapshot';
