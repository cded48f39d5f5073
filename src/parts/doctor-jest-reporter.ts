export { JestReporter as default } from '../cli/sources/in-runner/jest-reporter';
