export { JestReporter as default } from '../sources/in-runner/jest-reporter';
