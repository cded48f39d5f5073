export { JestReporter as default } from '../cli/inside/jest-reporter';
