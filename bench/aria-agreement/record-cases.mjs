// Writes Playwright's snapshot into each of the test suite's rule cases.
import { readFileSync, writeFileSync } from 'node:fs';
import { playwrightSnapshot, withPage } from './browser.mjs';

const file = new URL('../../__tests__/aria/fixtures/rule-cases.json', import.meta.url);
const cases = JSON.parse(readFileSync(file, 'utf8'));
await withPage(async (page) => {
  for (const one of cases) one.expected = await playwrightSnapshot(page, one.html);
});
writeFileSync(file, `${JSON.stringify(cases, null, 2)}\n`);
