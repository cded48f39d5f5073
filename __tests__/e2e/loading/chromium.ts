import fs from 'node:fs';
import { delimiter, join } from 'node:path';
import { Project } from '../../support/project';
import { link } from './support';

const onPath = (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, 'chromium'));
const executablePath = process.env.CHROMIUM ?? onPath.find((file) => fs.existsSync(file));

/** `describe`, or a skipped one that says why. */
export function describeInChromium(title: string, body: () => void): void {
  if (executablePath) return describe(title, body);
  process.stderr.write(`Skipped "${title}": put chromium on PATH, or set CHROMIUM to its file.\n`);
  describe.skip(title, body);
}

const launchOptions = {
  executablePath,
  args: [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ],
};

/** A Vitest project that runs under jsdom, and in Chromium with `--browser.enabled`. */
export function browserProject(files: Record<string, string>, config: object = {}): Project {
  const project = new Project('vitest4', files);
  project.write(
    'vitest.config.mjs',
    `import { playwright } from '@vitest/browser-playwright';
    export default {
      test: {
        ...${JSON.stringify({ globals: true, environment: 'jsdom', ...config })},
        browser: {
          provider: playwright(${JSON.stringify({ launchOptions })}),
          instances: [{ browser: 'chromium' }],
          headless: true,
          screenshotFailures: false,
          viewport: { width: 1024, height: 768 },
        },
      },
    };`,
  );
  return link(project, 'browser', 'vitest', 'jsdom', '@vitest/browser-playwright');
}

export const IN_BROWSER = ['--browser.enabled'];
