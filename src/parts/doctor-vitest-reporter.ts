export { VitestReporter as default } from '../cli/sources/in-runner/vitest-reporter';
