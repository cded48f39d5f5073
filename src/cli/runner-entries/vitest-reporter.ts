export { VitestReporter as default } from '../sources/in-runner/vitest-reporter';
