import { probeJest } from '../cli/sources/in-runner/jest-probe';

probeJest();
