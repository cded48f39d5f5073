import type { Config } from 'jest';
import { shared } from '../jest.config';

const config: Config = {
  ...shared,
  rootDir: '..',
  testMatch: ['<rootDir>/bench/*.bench.ts'],
  testTimeout: 600_000,
};

export default config;
