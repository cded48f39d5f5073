export { probeVitest } from '../cli/inside/vitest-probe';
