export { probeVitest } from '../sources/in-runner/vitest-probe';
