import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { documentOf } from './browser.mjs';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const SETTLING_MS = 450;

/** Renders each demo of each library in Chromium, and freezes it as HTML with its CSS. */
export async function libraryPages(browserPage) {
  const pages = [];
  for (const file of readdirSync(FIXTURES).filter((name) => name.endsWith('.jsx'))) {
    const source = file.replace('.jsx', '');
    const { script, css } = await bundle(file);
    const load = async () => {
      await browserPage.goto('about:blank');
      await browserPage.setContent(documentOf('<div id="root"></div>'));
      if (css) await browserPage.addStyleTag({ content: css });
      await browserPage.addScriptTag({ content: script });
    };
    await load();
    for (const name of await browserPage.evaluate(() => window.demoNames)) {
      await load();
      await browserPage.evaluate((demo) => window.renderDemo(demo), name);
      await browserPage.waitForTimeout(SETTLING_MS);
      const error = await browserPage.evaluate(() => window.demoError);
      if (error) throw new Error(`${source} ${name} doesn't render: ${error}`);
      pages.push({ source, name, html: await browserPage.evaluate(freeze) });
    }
  }
  return pages;
}

async function bundle(file) {
  const contents = `
    import { createRoot } from 'react-dom/client';
    import * as library from './${file}';
    const { demos, wrap = (demo) => demo } = { ...library };
    const onUncaughtError = (error) => (window.demoError = String(error));
    window.demoNames = Object.keys(demos);
    window.renderDemo = (name) =>
      createRoot(document.getElementById('root'), { onUncaughtError }).render(wrap(demos[name]));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: FIXTURES },
    bundle: true,
    minify: true,
    write: false,
    outdir: 'out',
    jsx: 'automatic',
    logLevel: 'error',
  });
  const output = (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text;
  return { script: output('.js'), css: output('.css') };
}

/** Runs in the page. Writes what only lives in memory into the markup. */
function freeze() {
  const textOf = (sheet) => Array.from(sheet.cssRules, (rule) => rule.cssText).join('\n');
  const shadowRoots = [];
  (function settle(root) {
    for (const element of root.querySelectorAll('*')) {
      const tag = element.localName;
      if (tag === 'script') element.remove();
      if (tag === 'style' && !element.textContent) element.textContent = textOf(element.sheet);
      if (tag === 'option') element.toggleAttribute('selected', element.selected);
      if (tag === 'textarea') element.textContent = element.value;
      if (tag === 'input') element.toggleAttribute('checked', element.checked);
      if (tag === 'input' && element.value) element.setAttribute('value', element.value);
      if (element.shadowRoot) shadowRoots.push(settle(element.shadowRoot));
    }
    for (const sheet of root.adoptedStyleSheets) {
      const style = Object.assign(document.createElement('style'), { textContent: textOf(sheet) });
      (root.head ?? root).append(style);
    }
    return root;
  })(document);
  return document.head.innerHTML + document.body.getHTML({ shadowRoots });
}
