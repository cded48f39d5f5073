export { VitestReporter as default } from '../cli/inside/vitest-reporter';
