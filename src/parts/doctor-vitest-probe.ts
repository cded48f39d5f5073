// eslint-disable-next-line import-x/no-restricted-paths
export { probeVitest } from '../cli/inside/vitest-probe';
