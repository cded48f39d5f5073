import { probeJest } from '../sources/in-runner/jest-probe';

probeJest();
