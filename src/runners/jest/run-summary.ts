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
  ...['runTestsByPath', 'onlyChanged', 'onlyFailures', 'changedSince', 'lastCommit'],
  'collectTests',
];
// These leave no trace in the global config.
const NARROWING_FLAG =
  /^--((select|ignore)-?projects|(test|module)-?path-?ignore-?patterns|test-?(match|regex)|roots)\b/i;

export function summarizeJestRun(config: JestConfig, results: JestResults): RunSummary {
  const isNarrowed =
    NARROWING.some((option) => config[option]) ||
    Boolean(config.testPathPatterns?.patterns.length) ||
    process.argv.some((argument) => NARROWING_FLAG.test(argument));
  const hasFailed = results.numFailedTests + results.numFailedTestSuites > 0;
  return {
    root: config.rootDir,
    isWhole: !isNarrowed && !hasFailed && !results.wasInterrupted,
    testFiles: results.testResults.map(({ testFilePath, testResults }) => ({
      path: testFilePath,
      skipped: testResults
        .filter(({ status }) => status !== 'passed' && status !== 'todo')
        .map(({ fullName }) => fullName),
      todo: testResults.filter(({ status }) => status === 'todo').map(({ fullName }) => fullName),
    })),
  };
}
