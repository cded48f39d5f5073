export { probeVitest } from '../cli/sources/in-runner/vitest-probe';
