import type { RunSummary } from '../../files/obsolete';

/** The fields of Jest's global config that can narrow a run. */
export interface JestConfig {
  rootDir: string;
  testPathPatterns?: { patterns: string[] };
  [option: string]: unknown;
}

export interface JestResults {
  numFailedTests: number;
  numFailedTestSuites: number;
  wasInterrupted: boolean;
  testResults: { testFilePath: string; testResults: { fullName: string; status: string }[] }[];
}

const NARROWING = [
  ...['testPathPattern', 'testNamePattern', 'shard', 'filter', 'findRelatedTests'],
  ...[
    'runTestsByPath',
    'onlyChanged',
    'onlyFailures',
    'changedSince',
    'lastCommit',
    'collectTests',
  ],
];

export function summarizeJestRun(config: JestConfig, results: JestResults): RunSummary {
  const isNarrowed =
    NARROWING.some((option) => config[option]) ||
    Boolean(config.testPathPatterns?.patterns.length) ||
    // Jest applies these before it builds the config.
    process.argv.some((argument) => /^--(select|ignore)-?projects/i.test(argument));
  const hasFailed = results.numFailedTests + results.numFailedTestSuites > 0;
  return {
    root: config.rootDir,
    isWhole: !isNarrowed && !hasFailed && !results.wasInterrupted,
    testFiles: results.testResults.map(({ testFilePath, testResults }) => ({
      path: testFilePath,
      skipped: testResults
        .filter(({ status }) => status !== 'passed' && status !== 'todo')
        .map(({ fullName }) => fullName),
    })),
  };
}
