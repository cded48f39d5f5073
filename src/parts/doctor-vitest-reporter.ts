// eslint-disable-next-line import-x/no-restricted-paths
export { VitestReporter as default } from '../cli/inside/vitest-reporter';
