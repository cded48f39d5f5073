import { VIEWPORT, launchOptions } from './browser.mjs';

export default {
  testMatch: 'verdicts.mjs',
  outputDir: 'node_modules/.cache/playwright',
  updateSnapshots: 'none',
  reporter: 'list',
  timeout: 0,
  use: { launchOptions: launchOptions(), viewport: VIEWPORT, offline: true },
};
