export { matchFile, matchRawFile } from '../matchers/match-file';
export { logUsage } from '../files/usage-log';
