import { probeJest } from '../cli/inside/jest-probe';

probeJest();
