import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { playwrightSnapshot, withPage } from './browser.mjs';
import { libraryPages } from './libraries.mjs';

const here = (path) => join(import.meta.dirname, path);
const RECORDING = here('node_modules/.cache/pages.json');
const GOVUK = here('node_modules/govuk-frontend/dist/govuk');
const GOVUK_PAGES_PER_COMPONENT = 4;

/** Every page with Playwright's snapshot of it. They are recorded once, and then read from disk. */
export async function recordedPages() {
  if (!existsSync(RECORDING)) {
    const pages = await withPage(record);
    mkdirSync(dirname(RECORDING), { recursive: true });
    writeFileSync(RECORDING, JSON.stringify(pages));
  }
  return JSON.parse(readFileSync(RECORDING, 'utf8'));
}

async function record(browserPage) {
  const pages = [
    ...(await libraryPages(browserPage)),
    ...govukPages(),
    ...writtenPages('pages.html'),
    ...writtenPages('harder-pages.html').map((page) => ({ ...page, set: 'harder' })),
  ];
  // A new document, so that no library's custom elements are defined in it.
  await browserPage.goto('about:blank');
  for (const page of pages) {
    page.expected = await playwrightSnapshot(browserPage, page.html);
    page.set ??= setOf(page);
  }
  return pages;
}

/** A hash of its name puts a third of the pages into the set whose differences may be studied. */
function setOf({ source, name }) {
  const [byte] = createHash('sha256').update(`${source} ${name}`).digest();
  return byte % 3 === 0 ? 'tuning' : 'held-out';
}

function govukPages() {
  const css = readFileSync(join(GOVUK, 'govuk-frontend.min.css'), 'utf8');
  return readdirSync(join(GOVUK, 'components')).flatMap((component) => {
    const file = join(GOVUK, 'components', component, 'fixtures.json');
    if (!existsSync(file)) return [];
    const { fixtures } = JSON.parse(readFileSync(file, 'utf8'));
    return fixtures
      .filter(({ hidden }) => !hidden)
      .slice(0, GOVUK_PAGES_PER_COMPONENT)
      .map(({ name, html }) => ({
        source: 'govuk-frontend',
        name: `${component}: ${name}`,
        html: `<style>${css}</style>${html}`,
      }));
  });
}

function writtenPages(file) {
  const text = readFileSync(here(`fixtures/${file}`), 'utf8');
  return Array.from(text.matchAll(/<!-- page: (.+) -->\n(.+)/g), ([, name, html]) => ({
    source: 'model-written',
    name,
    html,
  }));
}
