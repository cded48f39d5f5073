import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** jsdom's window has this size, so both sides see the same media queries. */
export const VIEWPORT = { width: 1024, height: 768 };

export function launchOptions() {
  const onPath = process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium'));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Put chromium on PATH, or set CHROMIUM to its file.');
  return {
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  };
}

/** Calls `use` with a page that can load nothing. */
export async function withPage(use) {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: VIEWPORT });
    await page.route('**/*', (route) => route.abort());
    return await use(page);
  } finally {
    await browser.close();
  }
}

export const documentOf = (html) => `<!doctype html><html><head></head><body>${html}`;

export async function playwrightSnapshot(page, html) {
  await page.setContent(documentOf(html), { waitUntil: 'domcontentloaded' });
  return page.locator('body').ariaSnapshot();
}
