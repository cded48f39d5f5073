/** @jest-config-loader-options {"transpileOnly": true} */
import type { Config } from 'jest';

// The build bundles these ES modules; tests of the source have to compile them.
const ES_MODULES =
  'string-width|strip-ansi|ansi-regex|get-east-asian-width|css-what|htmlparser2|entities|dom(?:handler|utils|elementtype|-serializer)';

// The folders whose tests start a real runner or compiler on the built package.
const WITH_BUILD = 'e2e|types|packages';

// These need a browser, the registry, or real libraries from `__tests__/packages`.
const WITH_LIBRARIES = [
  'e2e/component-stacks*',
  'e2e/doctor/real-stacks*',
  'e2e/html-libraries*',
  'e2e/install*',
  'e2e/libraries/**/*',
  'e2e/loading/{browser,mock-fs,other-runners}',
  'e2e/servers/*',
  'packages/**/*',
].map((files) => `**/__tests__/${files}.test.{ts,tsx}`);

// Each use of a global leaves Jest's sandbox, unless it is handed to the module. That spares
// formats/yaml.test.ts a tenth of its time. No test fakes these.
const sandboxInjectedGlobals =
  'Array BigInt Boolean Error JSON Map Math Number Object Reflect RegExp Set String Symbol WeakMap'.split(
    ' ',
  );

export const shared: Config = {
  transform: { '\\.(tsx?|js)$': ['ts-jest', { tsconfig: '<rootDir>/__tests__/tsconfig.json' }] },
  transformIgnorePatterns: [`/node_modules/(?!(${ES_MODULES})/)`, '<rootDir>/dist/'],
  modulePathIgnorePatterns: [
    '<rootDir>/.*/fixtures/.*package.json',
    '<rootDir>/dist/.*__mocks__',
    // Or Jest would call the release's snapshots obsolete, and -u would delete them.
    '<rootDir>/__tests__/released/',
  ],
  moduleNameMapper: { '^yaml$': '<rootDir>/node_modules/yaml/dist/index.js' },
  testPathIgnorePatterns: ['/node_modules/', '/fixtures/', '<rootDir>/examples/config/'],
};

const config: Config = {
  testTimeout: 180_000,
  maxWorkers: '100%',
  projects: [
    {
      ...shared,
      displayName: 'unit',
      sandboxInjectedGlobals,
      testMatch: ['<rootDir>/__tests__/**/*.test.{ts,tsx}'],
      testPathIgnorePatterns: [
        ...shared.testPathIgnorePatterns!,
        `<rootDir>/__tests__/(${WITH_BUILD})/`,
      ],
    },
    {
      ...shared,
      displayName: 'e2e',
      sandboxInjectedGlobals,
      testMatch: [
        `<rootDir>/__tests__/(${WITH_BUILD})/**/*.test.{ts,tsx}`,
        ...WITH_LIBRARIES.map((files) => `!${files}`),
      ],
    },
    { ...shared, displayName: 'libraries', testMatch: WITH_LIBRARIES },
    {
      ...shared,
      displayName: 'examples',
      testMatch: ['<rootDir>/examples/**/*.test.{ts,tsx}'],
      setupFilesAfterEnv: ['<rootDir>/dist/jest.cjs'],
    },
    '<rootDir>/examples/config',
  ],
};

export default config;
