// eslint-disable-next-line import-x/no-restricted-paths
import { probeJest } from '../cli/inside/jest-probe';

probeJest();
