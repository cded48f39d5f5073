import type { Config } from 'jest';

const config: Config = {
  rootDir: '..',
  testMatch: ['<rootDir>/bench/*.bench.ts'],
  transform: { '\\.tsx?$': ['ts-jest', { tsconfig: '<rootDir>/__tests__/tsconfig.json' }] },
  modulePathIgnorePatterns: ['<rootDir>/dist/.*__mocks__', '<rootDir>/__tests__/released/'],
  testTimeout: 600_000,
};

export default config;
