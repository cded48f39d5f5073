// eslint-disable-next-line import-x/no-restricted-paths
export { JestReporter as default } from '../cli/inside/jest-reporter';
