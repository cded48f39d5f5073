// eslint-disable-next-line import-x/no-restricted-paths
import { probeVitest } from '../cli/inside/vitest-probe';

probeVitest();
