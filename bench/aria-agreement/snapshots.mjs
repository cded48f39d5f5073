// Counts the pages on which ariaSnapshot() prints exactly what Playwright prints.
import { parseArgs } from 'node:util';
import { createPatch } from 'diff';
import { ariaSnapshot } from '../../dist/aria.mjs';
import { withBody } from './environments.mjs';
import { recordedPages } from './pages.mjs';

const { values } = parseArgs({
  options: {
    set: { type: 'string', default: 'held-out' },
    environment: { type: 'string', default: 'jsdom' },
    differences: { type: 'boolean', default: false },
  },
});

const counts = {};
for (const { source, name, html, expected, set } of await recordedPages()) {
  if (set !== values.set) continue;
  const actual = withBody(values.environment, html, ariaSnapshot);
  const count = (counts[source] ??= { pages: 0, exact: 0 });
  count.pages++;
  if (actual === expected) count.exact++;
  else if (values.differences) {
    console.log(createPatch(`${source} ${name}`, `${expected}\n`, `${actual}\n`));
  }
}

const sum = (key) => Object.values(counts).reduce((total, count) => total + count[key], 0);
const percent = ((100 * sum('exact')) / sum('pages')).toFixed(1);
console.table(counts);
console.log(
  `${values.set}, ${values.environment}: ${sum('exact')} of ${sum('pages')} (${percent}%)`,
);
