export { hookIntoJest } from '../sources/in-runner/jest-hooks';
